# SPDX-License-Identifier: GPL-3.0-or-later
"""What happens within a time step is integrated, and not sampled."""

import numpy as np
import pytest

from ingredients import D, DOWN, G, MASS, hard_spheres, soft_spheres
from injection_cases import LOGNORMAL, box_region, gaps, injector, tally
from ladenfoam import Box, Fluid, Particles
from ladenfoam.surfaces import quadrilateral, write_stl
from ways import also

END = 0.1
SHORT, LONG = 1e-3, 5e-2
SIDE, HEIGHT = 20 * D, 200 * D
SHAFT = Box((SIDE, SIDE, HEIGHT), (4, 4, 40), {"x": "cyclic", "z": "patch"})
CONTACTS = pytest.mark.parametrize("contact", [
    {"type": "none"}, soft_spheres(), hard_spheres()], ids=lambda c: c["type"])


def feed(per_second=None, **entries):
    rate = {"massFlowRate": per_second * MASS} if per_second else {}
    return injector("patch", patch="zMax", **{"speed": 0.5, **rate, **entries})


def solve(case, step, *groups, gravity=DOWN, **entries):
    case.write_controls(step, round(END / step), gravity=gravity)
    case.write_mesh(SHAFT)
    case.write_particles(*groups, **entries)
    case.solve("granularFoam")
    return case.cloud()


def same_at_both_steps(new_case, ways, *groups, tolerance=1e-6, **entries):
    short = solve(new_case(), SHORT, *groups, **entries)
    long = solve(new_case(ways), LONG, *groups, **entries)
    assert np.array_equal(short["id"], long["id"])
    assert np.array_equal(short["d"], long["d"])
    assert np.abs(short["position"] - long["position"]).max() < tolerance * D
    return long


@also("two_ranks+restart")
@CONTACTS
@pytest.mark.parametrize("per_second", [130, 20000])
def test_each_particle_falls_from_its_own_moment(
    new_case, ways, contact, per_second
):
    cloud = same_at_both_steps(
        new_case, ways, contact=contact, injection={"feed": feed(per_second)})
    assert len(cloud["id"]) == per_second * END
    age = END - (cloud["id"] + 1) / per_second
    assert cloud["U"][:, 2] == pytest.approx(-0.5 - G * age, abs=1e-6)
    fall = HEIGHT - cloud["position"][:, 2] - 0.5 * age - G * age ** 2 / 2
    assert np.all((0.5 * D < fall) & (fall < 0.58 * D))


@also("two_ranks+restart")
def test_two_feeds_share_a_patch_across_a_periodic_face(new_case, ways):
    slanting = {"speed": None, "velocity": (0.3, 0, -0.5)}
    cloud = same_at_both_steps(new_case, ways, injection={
        "even": feed(9000, **slanting),
        "mixed": feed(9000, **slanting, sizeDistribution=LOGNORMAL)})
    assert np.sum(cloud["d"] == D) == 900


@also("two_ranks+restart")
def test_a_choked_inlet_lets_in_the_same(new_case, ways):
    cloud = same_at_both_steps(
        new_case, ways, contact=soft_spheres(), gravity=(0, 0, 0),
        injection={"feed": feed(30000, speed=0.05)})
    assert 400 < len(cloud["id"]) < 3000
    assert gaps(cloud, (SIDE, 0, 0)).min() > 0


PEAK = 1e4 * MASS
WAVE = {"amplitude": PEAK / 2, "scale": 1, "level": PEAK / 2}


@pytest.mark.parametrize("rate, count", [
    (f"table ((0 0) (0.014 0) (0.015 {PEAK}) (0.022 {PEAK}) (0.023 0))", 80),
    ({"type": "table", "outOfBounds": "repeat", "values":
      f"((0 0) (0.003 0) (0.003000000001 {PEAK}) (0.00411 {PEAK}) "
      "(0.004110000001 0) (0.0125 0))"}, 88),
    ({"type": "square", "frequency": 80, "t0": -0.001, "markSpace": 1 / 9,
      **WAVE}, 100),
    ({"type": "square", "period": 0.0125, "mark": 1, "space": 4, **WAVE}, 200),
    ({"type": "sine", "frequency": 80, **WAVE}, 500),
    ({"type": "scale", "value": PEAK, "scale": {
        "type": "linearRamp", "start": 0.09, "duration": 0.004}}, 80),
], ids=["pulse", "repeated", "square", "period", "sine", "ramp"])
def test_a_dose_is_whole_however_short(new_case, ways, rate, count):
    cloud = same_at_both_steps(
        new_case, ways, tolerance=1e-4,
        injection={"dose": feed(massFlowRate=rate)})
    assert len(cloud["id"]) == count


@also("restart")
@pytest.mark.parametrize("start", [0.0123, 0.05, 0.0777])
def test_a_batch_drops_at_its_start_time(new_case, ways, start):
    cloud = same_at_both_steps(new_case, ways, injection={"batch": injector(
        "random", count=20, startTime=start,
        region=box_region((0, 0, 150), (20, 20, 160)))})
    assert cloud["U"][:, 2] == pytest.approx(-G * (END - start))


@pytest.mark.parametrize("is_empty", [False, True])
@pytest.mark.parametrize("velocity, rise", [
    ({"type": "square", "frequency": 80, "markSpace": 0.25, "amplitude": 0.1,
      "scale": (0, 0, 1), "level": (0, 0, 0.1)}, 0.004),
    ("table ((0.014 (0 0 0)) (0.015 (0 0 1)) (0.016 (0 0 0)))", 0.001),
    ({"type": "table", "outOfBounds": "repeat", "values":
      "((0 (0 0 1)) (0.001 (0 0 1)) (0.001000000001 (0 0 0)) "
      "(0.0125 (0 0 0)))"}, 0.008),
    ({"type": "scale", "value": (0, 0, 1), "scale": {
        "type": "linearRamp", "start": 0.093, "duration": 0.002}}, 0.006),
    ("polynomial (((0 0 7e4) (6 6 6)))", 0.001),
], ids=["square", "pulse", "repeated", "ramp", "polynomial"])
def test_a_wall_moves_by_its_integral(case, velocity, rise, is_empty):
    bead = [] if is_empty else [Particles([(5 * D, 5 * D, 100 * D)], D)]
    solve(case, LONG, *bead, walls={"floor": {
        "type": "plane", "point": (0, 0, 0), "normal": (0, 0, 1),
        "motion": {"velocity": velocity}}})
    shift = case.run(
        "foamDictionary", "-entry", "floor.shift", "-value", "-precision", "9",
        "0.1/uniform/lagrangian/particles/wallPoses").log
    assert float(shift.split()[-2]) == pytest.approx(rise, rel=1e-6)


@also("two_ranks")
@CONTACTS
@pytest.mark.parametrize("solver", ["granularFoam", "dpmFilteredFoam"])
def test_no_particle_enters_beyond_a_tray(case, contact, solver):
    level = HEIGHT - 6 * D
    case.write_controls(LONG, 2)
    case.write_mesh(SHAFT)
    write_stl(case.path / "tray.stl", quadrilateral(
        [(-1, -1, level), (1, -1, level), (1, 1, level), (-1, 1, level)]))
    coupled = solver != "granularFoam"
    if coupled:
        case.write_fluid(Fluid())
    case.write_particles(
        contact=contact, coupling="oneWay" if coupled else None,
        walls={"tray": {"type": "surface", "file": '"tray.stl"'}},
        injection={"feed": feed(1000)})
    log = case.solve(solver).log
    assert tally(log, "entered", "zMax")[0] == len(case.cloud()["id"]) == 100
    assert case.cloud()["position"][:, 2].min() > level
