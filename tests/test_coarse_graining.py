# SPDX-License-Identifier: GPL-3.0-or-later
"""A parcel behaves as the particles that it stands for."""

import numpy as np
import pytest

from ingredients import D, DOWN, MASS, PERIODIC, WATER, drag, soft_spheres
from ladenfoam import Box, Particles
from refusals import assert_refused


def write_fall(case, factor, **entries):
    case.write_controls(5e-3, 60, gravity=DOWN)
    case.write_mesh(Box((0.02, 0.02, 0.2), (2, 2, 10)))
    case.write_fluid(WATER)
    case.write_particles(
        Particles([(0.01, 0.01, 0.19)], factor * D), coupling="oneWay",
        coarseGraining=factor,
        **{"forces": drag("SchillerNaumann"), **entries})


def test_a_parcel_falls_as_its_particles_do(case):
    write_fall(case, 3)
    case.solve("dpmFilteredFoam")
    speed = -case.cloud()["U"][0, 2]
    assert speed * (1 + 0.15 * (speed * D / 1e-6) ** 0.687) == pytest.approx(
        1.5 * 9.81 * D ** 2 / 18e-6, rel=2e-3)


@pytest.mark.parametrize("spring", [
    {"collisionTime": 3e-4}, {"collisionTime": None, "k": 100},
    {"collisionTime": None, "normal": "Hertz"}])
def test_a_collision_is_the_same_in_diameters(new_case, spring):
    """Half way through it, so that both overlap and speed tell."""
    found = []
    for factor in 1, 2:
        case, size = new_case(), factor * D
        case.write_controls(factor * 1e-4)
        case.write_mesh(Box([6 * size] * 3, [2] * 3))
        case.write_particles(
            Particles(
                size * np.array([(2.5, 3, 3), (3.5, 3, 3)]), size,
                [(0.1, 0, 0), (-0.1, 0, 0)]),
            coarseGraining=factor,
            materials={"glass": {"E": 1e7, "nu": 0.3}},
            contact=soft_spheres(surfaceEnergy=0.01, **spring))
        case.solve("granularFoam")
        cloud = case.cloud()
        found.append(
            [1 - np.ptp(cloud["position"][:, 0]) / size, cloud["U"][0, 0]])
    assert found[0][0] > 1e-3
    assert found[1] == pytest.approx(found[0], rel=1e-6)


@pytest.mark.parametrize("amount", [{"count": 800}, {"mass": 800 * MASS}])
def test_an_injector_keeps_its_mass(case, amount):
    case.write_controls(1e-5)
    case.write_mesh(Box([0.02] * 3, [2] * 3, PERIODIC))
    case.write_particles(coarseGraining=2, injection={"all": {
        "type": "random", "material": "glass", "diameter": D, **amount}})
    case.solve("granularFoam", 2)
    assert case.cloud()["d"] == pytest.approx([2 * D] * 100)


@pytest.mark.parametrize("factor, forces, phrase", [
    (0.5, {}, "at least 1"), (2, {"MagnusLift": {}}, "MagnusLift")])
def test_refusals(case, factor, forces, phrase):
    write_fall(case, factor, forces=forces)
    assert_refused(case, "dpmFilteredFoam", "coarseGraining", phrase)
