# SPDX-License-Identifier: GPL-3.0-or-later
"""A periodic image exists only beyond its own patch.

The vessel is an L. Its foot, from x = 10 to 20 mm, has a cyclic floor and
ceiling 10 mm apart. Its leg, from x = 0 to 10 mm, is 30 mm tall, so the images
of its floor and of what lies there would fall within it.
"""

import numpy as np
import pytest

from ingredients import D, hard_spheres, soft_spheres
from injection_cases import gaps, injector
from ladenfoam import Particles
from ladenfoam.dictionary import render
from ladenfoam.surfaces import quadrilateral, write_stl
from ways import also

CONTACTS = pytest.mark.parametrize("contact", [
    soft_spheres(), hard_spheres()], ids=lambda contact: contact["type"])
FALL = (0, 0, -1)


def write_vessel(case, duration):
    case.write_controls(duration / 2, 2)
    corners = [
        (x, y, z) for z in (0, 10, 30) for y in (0, 10) for x in (0, 10, 20)]

    def block(first, layers):
        base = first + np.array([0, 1, 4, 3])
        return (f"hex {render([*base, *base + 6])} (2 2 {layers})"
                " simpleGrading (1 1 1)")

    def cyclic(other, face):
        return {"type": "cyclic", "neighbourPatch": other, "faces": [face]}

    case.write_mesh({
        "scale": D, "vertices": corners,
        "blocks": [block(0, 2), block(1, 2), block(6, 4)],
        "defaultPatch": {"name": "vessel", "type": "wall"},
        "boundary": [
            "low {", cyclic("high", (1, 4, 5, 2)), "}",
            "high {", cyclic("low", (7, 8, 11, 10)), "}"]})


@also("two_ranks+restart")
@pytest.mark.parametrize("contact", [
    soft_spheres(), hard_spheres(), {"type": "none"}], ids=lambda c: c["type"])
def test_a_sphere_passes_the_images_of_floor_shelf_and_sphere(case, contact):
    write_vessel(case, 0.02)
    write_stl(case.path / "shelf.stl", D * quadrilateral(
        [(0, 0, 3), (9.9, 0, 3), (9.9, 10, 3), (0, 10, 3)]))
    case.write_particles(
        Particles(D * np.array([(9.4, 3, 25), (4, 7, 25)]), D, FALL),
        Particles(D * np.array([(9.4, 3, 0.6)]), D), contact=contact,
        walls={"shelf": {"type": "surface", "file": '"shelf.stl"'}})
    case.solve("granularFoam")
    assert case.cloud()["position"][:, 2] == pytest.approx(
        D * np.array([5, 5, 0.6]))


@also("two_ranks")
@CONTACTS
def test_spheres_still_collide_through_the_patch(case, contact):
    write_vessel(case, 0.002)
    case.write_particles(
        Particles([(15 * D, 5 * D, 1.2 * D)], D, FALL),
        Particles([(15 * D, 5 * D, 9.7 * D)], D), contact=contact)
    case.solve("granularFoam")
    assert case.cloud()["U"][:, 2] == pytest.approx((-0.05, -0.95), abs=0.01)


@also("two_ranks")
def test_a_lattice_fills_the_whole_leg(case):
    write_vessel(case, 1e-9)
    case.write_particles(injection={"bed": injector(
        "lattice", spacing=2 * D, region={
            "type": "box", "min": (0, 0, 0), "max": (0.01, 0.01, 0.03)})})
    case.solve("granularFoam")
    assert len(case.cloud()["id"]) == 5 * 5 * 15


@also("two_ranks")
def test_a_random_fill_is_even_and_overlaps_nowhere(case):
    write_vessel(case, 1e-9)
    case.write_particles(
        contact=soft_spheres(),
        injection={"bed": injector("random", solidFraction=0.35)})
    case.solve("granularFoam")
    cloud = case.cloud()
    assert gaps(cloud).min() > -1e-6 * D
    assert np.mean(cloud["position"][:, 2] > 10 * D) == pytest.approx(
        0.5, abs=0.04)
    in_foot = cloud["position"][:, 0] > 10 * D
    foot = {name: cloud[name][in_foot] for name in ("position", "d")}
    assert gaps(foot, (0, 0, 10 * D)).min() > -1e-6 * D
