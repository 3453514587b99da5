# SPDX-License-Identifier: GPL-3.0-or-later
"""Injectors fill a closed surface's inside, and keep out of a solid wall."""

import numpy as np
import pytest

from fill_shapes import ONE, cuboid, surface, torus
from ingredients import D, MASS, nearest_image
from injection_cases import (
    assert_same_particles, box_region, fill, gaps, injector, wall_gaps,
)
from ladenfoam import Box, Particles
from ladenfoam.surfaces import tube
from refusals import assert_refused, write_decomposed_box

L = 12 * D
CUBE = Box([L] * 3, (4, 4, 4))
PLANE = Box((3 * L, D, 3 * L), (6, 1, 6), {"y": "empty"})
BLOCK = cuboid([4] * 3, [8] * 3)


def rod(**entries):
    return {
        "type": "cylinder", "point1": (L / 2, 0, L / 2),
        "point2": (L / 2, L, L / 2), "radius": 3 * D, **entries}


def outside_block(cloud, centre=(6 * D,) * 3, period=1):
    """The distance of each sphere from a cube of four diameters."""
    offset = nearest_image(cloud["position"] - centre, period)
    beyond = np.maximum(np.abs(offset) - 2 * D, 0)
    return np.linalg.norm(beyond, axis=1) - D / 2


def test_torus_holds_two_packs_alike_on_any_ranks(new_case):
    clouds = []
    for ranks in (1, 2):
        case = new_case()
        region = surface(case, torus(7, 3, 60))
        clouds.append(fill(
            case, Box([2 * L] * 3, (4, 4, 4), origin=[-L] * 3), ranks=ranks,
            first=injector("random", solidFraction=0.25, region=region),
            second=injector("random", solidFraction=0.2, region=region))[1])
    assert_same_particles(*clouds)
    x, y, z = clouds[0]["position"].T / D
    faceting = np.sinc(2 / 60) ** 2
    assert len(x) == pytest.approx(
        0.45 * faceting * 2 * np.pi ** 2 * 7 * 9 * D ** 3 / ONE, abs=2)
    assert np.hypot(np.hypot(x, y) - 7, z).max() < 2.51
    assert gaps(clouds[0]).min() > 0


def test_hollow_surface_on_the_boundary_leaves_its_cavity_empty(case):
    region = surface(case, np.concatenate([cuboid([0] * 3, [12] * 3), BLOCK]))
    _, cloud = fill(
        case, CUBE, bed=injector("random", solidFraction=0.5, region=region))
    assert len(cloud["d"]) == pytest.approx(
        0.5 * (12 ** 3 - 4 ** 3) * D ** 3 / ONE, abs=1)
    assert outside_block(cloud).min() > 0
    assert wall_gaps(cloud, 0, L).min() > 0


def test_lattice_touches_a_surface_in_single_precision(case):
    region = surface(case, cuboid([1.1] * 3, [10.1] * 3))
    _, cloud = fill(
        case, CUBE, bed=injector("lattice", spacing=D, region=region))
    assert len(cloud["d"]) == 9 ** 3
    assert wall_gaps(cloud, 1.1 * D, 10.1 * D).min() > -1e-6 * D


def test_planar_mesh_takes_the_sections_of_open_tubes(case):
    _, cloud = fill(
        case, PLANE,
        walls={"core": surface(
            case, tube(5, 0, 1, 90) + (18, 0, 18), "core", solid=True)},
        bed=injector("random", solidFraction=0.4, region=surface(
            case, tube(15, 0, 1, 90) + (18, 0, 18))))
    radius = np.hypot(*(cloud["position"][:, ::2] / D - 18).T)
    area = np.pi * (15 ** 2 - 5 ** 2) * np.sinc(2 / 90)
    assert len(radius) == pytest.approx(0.4 * area * D ** 3 / ONE, abs=1)
    assert 5.49 < radius.min() and radius.max() < 14.5


def test_solid_walls_stay_empty_and_take_no_share(new_case):
    clouds = []
    for ranks in (1, 2):
        case = new_case()
        log, cloud = fill(
            case, Box((2 * L, L, L), (5, 3, 3)), ranks=ranks,
            walls={
                "rod": rod(solid=True),
                "block": surface(case, BLOCK + (12, 0, 0), solid=True)},
            bed=injector("random", solidFraction=0.45))
        assert "Warning" not in log
        clouds.append(cloud)
    assert_same_particles(*clouds)
    volume = (2 * 12 ** 3 - 4 ** 3 - np.pi * 9 * 12) * D ** 3
    assert len(cloud["d"]) == pytest.approx(0.45 * volume / ONE, abs=1)
    assert np.hypot(*(cloud["position"][:, ::2] - L / 2).T).min() > 3.5 * D
    assert outside_block(cloud, (18 * D, 6 * D, 6 * D)).min() > 0


@pytest.mark.parametrize("solid, count", [
    (None, 216), (False, 216), (True, 208)])
def test_only_an_unmarked_wall_warns_of_what_it_holds(case, solid, count):
    log, cloud = fill(
        case, CUBE, ranks=2 if solid is None else 1,
        walls={"block": surface(case, BLOCK, solid=solid)},
        bed=injector("lattice", spacing=2 * D))
    assert len(cloud["d"]) == count
    assert log.count("8 particles are inside the closed wall block") == (
        solid is None)
    assert ("'solid true'" in log) == (solid is None)
    assert ("8 more sites are inside a solid wall" in log) == (solid is True)


def test_solid_wall_counts_where_it_has_moved_and_while_it_acts(case):
    # It travels two and a half periods, and then lies across the cyclic patch.
    case.write_controls(1e-3, 3)
    case.write_mesh(Box([L] * 3, (4, 4, 4), {"x": "cyclic"}))
    case.write_particles(
        walls={
            "block": surface(case, BLOCK, solid=True, motion={
                "velocity": (2.5 * L / 2e-3, 0, 0), "endTime": 2e-3}),
            "gone": rod(solid=True, endTime=1e-3),
            "late": rod(solid=True, startTime=1)},
        injection={
            "bed": injector("random", solidFraction=0.3, startTime=2e-3)})
    case.solve("granularFoam")
    cloud = case.cloud()
    assert len(cloud["d"]) == pytest.approx(
        0.3 * (12 ** 3 - 4 ** 3) * D ** 3 / ONE, abs=1)
    assert outside_block(cloud, (0, 6 * D, 6 * D), L).min() > 0
    assert outside_block(cloud).min() < 0


@pytest.mark.parametrize("solid", [True, None])
def test_inflow_passes_by_a_solid_wall_on_its_patch(case, solid):
    case.write_controls(1e-3, 4)
    case.write_mesh(CUBE)
    case.write_particles(
        walls={"rod": rod(solid=solid)}, injection={"feed": injector(
            "patch", patch="yMin", speed=1, massFlowRate=30 * MASS / 1e-3)})
    log = case.solve("granularFoam").log
    radius = np.hypot(*(case.cloud()["position"][:, ::2] - L / 2).T)
    assert len(radius) == 120
    assert (radius.min() > 3.5 * D) == (solid is True)
    assert log.count("inside the closed wall rod") == (solid is None)


@pytest.fixture(scope="module")
def meshed(new_case):
    case = write_decomposed_box(new_case(), CUBE)
    surface(case, BLOCK[1:], "open")
    surface(case, BLOCK, "block")
    return case


def stl(name, **entries):
    return {"type": "surface", "file": f'"{name}.stl"', "scale": D, **entries}


def pack(region):
    return {"injection": {"bed": injector("random", count=5, region=region)}}


REFUSED = {
    "open region": (pack(stl("open")), [
        "bed/region/file", "open.stl", "not closed", "3 edges", "Close the"]),
    "open wall": ({"walls": {"a": stl("open", solid=True)}}, [
        "walls/a/file", "not closed", " 0.004", "remove 'solid true'"]),
    "millimetres": (pack(stl("block", scale=1)), ["bed/region", "scale"]),
    "no file": (pack(stl("absent")), ["region/file", "constant/triSurface"]),
    "plane": ({"walls": {"a": {
        "type": "plane", "point": (0, 0, 0), "normal": (0, 0, 1),
        "solid": True}}}, ["walls/a/solid", "closed surface"]),
    "open tube": ({"walls": {"a": rod(
        solid=True, ends="open", point2=[L / 2] * 3)}},
        ["walls/a/ends open", "ends closed"]),
    "no room": ({
        "walls": {"a": stl("block", solid=True)},
        **pack(box_region([4.5] * 3, [7.5] * 3))},
        ["bed/count", "solid false"]),
}


@pytest.mark.parametrize("name", REFUSED)
def test_refusal(box, name):
    entries, phrases = REFUSED[name]
    box.write_particles(**entries)
    assert_refused(box, "granularFoam", "particleProperties", *phrases)


def test_listed_particle_in_a_solid_wall_is_refused_by_its_row(box):
    box.write_particles(
        Particles([[D] * 3, [6 * D] * 3], D),
        walls={"block": stl("block", solid=True)})
    assert_refused(
        box, "granularFoam", "group0.csv, row 3", "walls/block/solid true",
        ranks=2)
