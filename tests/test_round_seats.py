# SPDX-License-Identifier: GPL-3.0-or-later
"""Surfaces from CAD: their facets must not matter, nor their precision."""

import numpy as np
import pytest

from ingredients import DOWN, G, GLASS, hard_spheres, soft_spheres
from ladenfoam import Box, Particles
from ladenfoam.surfaces import quadrilateral, revolved, write_stl
from ladenfoam.tables import wall_forces

BALL = 4e-3
WEIGHT = GLASS * np.pi / 6 * BALL ** 3 * G
HOLE = 1.5e-3
STIFFNESS = 2000
SEATS = {"cone": [(0, -0.01), (0.01, 0)], "hole": [(HOLE, 0), (0.01, 0)]}
LINEAR = soft_spheres(collisionTime=None, k=STIFFNESS, e=0.5, mu=0.3)


def touching_height(seat, facets):
    """Of the centre. A facet's middle is nearer the axis than its corners."""
    inward = np.cos(np.pi / facets)
    if seat == "cone":
        return BALL / 2 * np.hypot(1, inward) / inward - 0.01
    return np.sqrt((BALL / 2) ** 2 - (HOLE * inward) ** 2)


def drop(case, seat, facets, contact, start=(2e-4, 1.3e-4, 2.5e-3), **entries):
    case.write_controls(0.01, 200, gravity=DOWN)
    case.write_mesh(Box((0.04,) * 3, (4,) * 3, origin=(-0.02,) * 3))
    write_stl(case.path / "seat.stl", revolved(SEATS[seat], facets))
    case.write_particles(
        Particles([start], BALL), contact=contact,
        walls={"seat": {"type": "surface", "file": '"seat.stl"'}}, **entries)
    case.solve("granularFoam")
    return case.cloud()


def assert_seated(cloud, seat, facets, speed=1e-3, off=0.01):
    assert np.linalg.norm(cloud["U"]) < speed
    assert cloud["position"][0] == pytest.approx(
        (0, 0, touching_height(seat, facets)), abs=off * BALL)


@pytest.mark.parametrize("facets", [8, 13, 20, 32, 64, 96, 180, 360])
@pytest.mark.parametrize("seat", SEATS)
def test_a_sphere_comes_to_rest_in_a_seat(case, seat, facets):
    assert_seated(drop(case, seat, facets, LINEAR), seat, facets)
    assert wall_forces(case)["seat_Fz"][-1] == pytest.approx(-WEIGHT, rel=1e-3)


@pytest.mark.parametrize("contact", [
    {"e": 0.1}, {"e": 0.8}, {"tangential": "history"},
    {"tangential": "history", "e": 0.2, "mu": 0.9, "rollingFriction": 0.1},
    {"k": None, "normal": "Hertz", "tangential": "history"}], ids=str)
@pytest.mark.parametrize("seat", SEATS)
def test_any_soft_contact_rests_on_many_facets(case, seat, contact):
    elastic = {"E": 1e7, "nu": 0.3} if "normal" in contact else {}
    cloud = drop(
        case, seat, 360, {**LINEAR, **contact}, materials={"glass": elastic})
    assert_seated(cloud, seat, 360)


@pytest.mark.parametrize("facets", [8, 360])
@pytest.mark.parametrize("seat", SEATS)
def test_a_hard_sphere_stays_in_a_seat(case, seat, facets):
    cloud = drop(case, seat, facets, hard_spheres(e=0.5, mu=0.3))
    # It trembles by what gravity gives it in a step, and may circle the axis.
    assert_seated(cloud, seat, facets, speed=0.05, off=0.05)


def test_the_stiffness_does_not_depend_on_the_facets(new_case):
    overlaps = []
    for facets in 8, 16, 45, 360:
        start = (0, 0, touching_height("cone", facets))
        cloud = drop(new_case(), "cone", facets, {**LINEAR, "mu": 0}, start)
        overlaps.append(start[2] - cloud["position"][0, 2])
    assert min(overlaps) > 0.1 * WEIGHT / STIFFNESS
    assert max(overlaps) < 1.15 * min(overlaps)


@pytest.mark.parametrize("height", [0.7, 0.3, 123.456])
def test_a_single_precision_belt_replaces_its_patch(case, height):
    """A belt gives a sphere that it sets rolling two sevenths of its speed."""
    case.write_controls(0.01, 10, gravity=DOWN)
    case.write_mesh(Box((0.1, 0.1, 0.1), (2, 2, 2), origin=(0, 0, height)))
    write_stl(case.path / "belt.stl", quadrilateral([
        (x, y, np.float32(height))
        for x, y in [(-1, -1), (1, -1), (1, 1), (-1, 1)]]))
    case.write_particles(
        Particles([(0.02, 0.04, height + 0.505 * BALL)], BALL), contact=LINEAR,
        walls={"belt": {
            "type": "surface", "file": '"belt.stl"',
            "motion": {"velocity": (0.1, 0, 0)}}})
    case.solve("granularFoam")
    assert case.cloud()["U"][0, 0] == pytest.approx(0.2 / 7, rel=0.02)
    assert not wall_forces(case)["zMin_Fz"].any()
