# SPDX-License-Identifier: GPL-3.0-or-later
"""Particles in the meshes that users make of real equipment."""

import os

import numpy as np
import pytest

from ingredients import D, DOWN, WATER, hard_spheres, soft_spheres
from ladenfoam import Particles
from ladenfoam.programs import ProgramFailed
from ladenfoam.tables import table
from refusals import assert_refused
from snapped_shapes import CELL, SHAPES, pipe
from ways import also

# The mesh departs from a shape's formula by this much, at sharp edges.
ROUGHNESS = 0.35 * CELL

# The whole trial is 10,000 particles for a second.
N_DUST, DUST_STEPS = (10000, 1000) if os.getenv("LADEN_LONG") else (2000, 30)


@pytest.fixture(params=SHAPES)
def shape(request):
    return SHAPES[request.param]


def fill(diameter, **entries):
    return {"all": {
        "type": "random", "material": "glass", "diameter": diameter,
        **entries}}


def assert_inside(shape, cloud):
    assert (shape.depth(cloud["position"]) - cloud["d"] / 2).min() > -ROUGHNESS


@pytest.mark.parametrize("contact", [
    {"type": "none", "e": 1, "mu": 0}, hard_spheres(e=1)],
    ids=["none", "hard"])
@also("two_ranks+restart")
def test_dust_bounces_and_none_is_lost(case, shape, contact):
    case.write_controls(1e-3, DUST_STEPS)
    shape.write(case)
    hard = contact["type"] == "hardSphere"
    count = N_DUST // 10 if hard else N_DUST
    case.write_particles(contact=contact, injection=fill(
        2e-4 if hard else 2e-5, count=count, velocity=(3, 2.4, 3.2)))
    case.solve("granularFoam")

    cloud = case.cloud()
    assert list(cloud["id"]) == list(range(count))
    assert_inside(shape, cloud)
    assert np.mean(cloud["U"] ** 2) * 3 == pytest.approx(25, rel=1e-9)
    has_bounced = abs(cloud["U"] - (3, 2.4, 3.2)).max(axis=1) > 0.1
    assert has_bounced.mean() > 0.5


@also("two_ranks+restart")
def test_soft_spheres_settle_inside(case, shape):
    case.write_controls(1e-2, 25, gravity=DOWN)
    shape.write(case)
    case.write_particles(
        contact=soft_spheres(e=0.3, mu=0.4, tangential="history"),
        injection=fill(1.5 * D, count=400, velocityRms=0.1))
    case.solve("granularFoam")

    cloud = case.cloud()
    assert list(cloud["id"]) == list(range(400))
    assert_inside(shape, cloud)
    assert np.median(np.linalg.norm(cloud["U"], axis=1)) < 2e-3


@also("two_ranks+restart")
def test_neutrally_buoyant_spheres_stay_still(case, shape):
    case.write_controls(2e-3, 50, gravity=DOWN)
    shape.write(case)
    case.write_fluid(WATER)
    case.write_particles(
        materials={"glass": {"rho": WATER.rho}}, contact=soft_spheres(),
        injection=fill(D, count=1000))
    case.solve("dpmFilteredFoam")

    fastest = np.linalg.norm(case.cloud()["U"], axis=1).max()
    print("Fastest", fastest)
    assert fastest < 1e-4


@pytest.mark.parametrize("diameter", [0.2 * D, 2.5 * D])
@also("two_ranks")
def test_the_filter_conserves_volume_and_stays_positive(case, shape, diameter):
    case.write_controls(1e-4, 1)
    shape.write(case)
    case.write_fluid(WATER)
    case.write_particles(injection=fill(diameter, count=200))
    case.solve("dpmFilteredFoam")

    solids = 1 - case.field("alpha.air")
    assert solids.min() >= 0
    assert solids @ case.geometry()[1] == pytest.approx(
        200 * np.pi / 6 * diameter ** 3, rel=1e-10)


@pytest.mark.parametrize("name", ["layeredPipe", "parallelHopper"])
@also("two_ranks+restart")
def test_dust_that_escapes_is_counted(case, name):
    case.write_controls(1e-3, 10)
    SHAPES[name].write(case)
    case.write_particles(
        contact={"type": "none", "e": 1, "mu": 0},
        boundaries={"zMax": {"type": "escape"}},
        injection=fill(2e-5, count=2000, velocityRms=3))
    case.solve("granularFoam")
    gone = table(case, "particles", "patchTotals")["zMax_numberOut"][-1]
    assert 200 < gone == 2000 - len(case.cloud()["id"])


@pytest.mark.parametrize("x, turns", [(0, True), (0.004, False)])
def test_a_drum_with_ragged_edges_turns_about_its_own_axis(case, x, turns):
    case.write_controls(1e-2, 5, gravity=(-9.81, 0, 0))
    pipe().write(case)
    case.update("system/snappyHexMeshDict", {
        "snapControls": {"implicitFeatureSnap": False}})
    case.run("blockMesh")
    case.run("snappyHexMesh", "-overwrite")
    case.write_particles(
        contact=soft_spheres(e=0.2, mu=0.5), injection=fill(2 * D, count=30),
        boundaries={'".*"': {"type": "wall", "motion": {"rotation": {
            "origin": (x, 0, 0), "axis": (0, 0, 1), "omega": 20}}}})
    if turns:
        case.solve("granularFoam")
        assert case.cloud()["omega"][:, 2].mean() > 5
    else:
        assert_refused(case, "granularFoam", "The face at", "Check the axis")


@also("two_ranks")
def test_a_sphere_that_is_shot_through_a_baffle_stops_the_run(case):
    case.write_controls(1e-4, 20)
    SHAPES["baffledPipe"].write(case)
    case.write_particles(
        Particles([(-0.005, 0, 0.005)], D, (0, 0, 8)),
        contact=soft_spheres(collisionTime=2e-3))
    with pytest.raises(ProgramFailed, match="through patch (front|back)"):
        case.solve("granularFoam")
