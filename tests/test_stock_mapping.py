# SPDX-License-Identifier: GPL-3.0-or-later
"""DPMFoam's entries keep their meaning."""

import gzip

import numpy as np
import pytest

from drag_theory import single_sphere
from ingredients import D, DOWN, G, GLASS, MASS, NEAR_VACUUM, WATER
from ladenfoam import Box, lattice
from ladenfoam.stock import GOLDSCHMIDT, copy_stock_tutorial
from stock_cloud import (
    WALL_SPRING, collisions, injector, local_interaction, models, write_cloud,
    write_positions,
)

SPEED = 0.2
CENTRE = [[4 * D] * 3]
SIDES = np.array([(-1, 0, 0), (1, 0, 0), (0, -1, 0), (0, 1, 0)])
NO_COLLISIONS = models(collisionModel="none")


def prepare(case, sides=None, fluid=NEAR_VACUUM, gravity=(0, 0, 0)):
    case.write_controls(1e-3, 10, gravity=gravity)
    case.write_mesh(Box([10 * D] * 3, (2, 2, 2), sides or {}))
    case.write_fluid(fluid)


def solve(case, ranks=1):
    case.solve("dpmFilteredFoam", ranks)
    return case.cloud(name="kinematicCloud")


def launch(case, positions, velocities, *changes):
    """Each particle needs an injector of its own for its velocity."""
    injectors = []
    for i, (position, velocity) in enumerate(zip(positions, velocities)):
        write_positions(case, f"one{i}", [position])
        injectors.append(
            injector(f"one{i}", positionsFile=f'"one{i}"', U0=velocity))
    write_cloud(case, [], *injectors, *changes)
    return solve(case)


def fire_at_sides(case, *changes):
    """Return the restitution and the share of sideways speed that is kept,
    for xMin, xMax, yMin and yMax. They are NaN after an escape."""
    along = (0, 0, 1.5)
    cloud = launch(
        case, 5 * D + 4 * D * SIDES, SPEED * (SIDES + along), *changes)
    velocity = np.full((4, 3), np.nan)
    velocity[cloud["id"]] = cloud["U"] / SPEED
    return -np.sum(velocity * SIDES, axis=1), velocity[:, 2] / 1.5


def near(values, tolerance):
    return pytest.approx(values, abs=tolerance, nan_ok=True)


def tsuji_restitution(alpha):
    """Exact for a dashpot that grows as the overlap's fourth root."""
    return np.exp(-np.pi * alpha / np.sqrt(5 - alpha ** 2))


def test_goldschmidt_tutorial_is_accepted_with_packed_positions(case):
    copy_stock_tutorial(GOLDSCHMIDT, case.path)
    positions = case.path / "constant/kinematicCloudPositions"
    positions.with_suffix(".gz").write_bytes(
        gzip.compress(positions.read_bytes()))
    positions.unlink()
    case.update("system/controlDict", {"stopAt": "writeNow"})
    case.run("blockMesh")
    log = case.run("dpmFilteredFoam").log
    for line in (
        "coupled true -> coupling twoWay", "-> 24750 positions",
        "ErgunWenYuDrag -> drag ErgunWenYu", "-> minFluidFraction 0.01",
        "patch walls -> wall spring, so rebound is not used",
        "maxInteractionDistance 0.0025 -> not used",
    ):
        assert line in log


def test_rebound_takes_the_first_matching_entry(case):
    prepare(case, {"xMax": "patch", "yMin": "symmetry"})
    restitution, kept = fire_at_sides(case, NO_COLLISIONS, local_interaction({
        "yMax": {"type": "escape"},
        "xMax": {"type": "rebound", "e": 0.3, "mu": 0.4},
        '".*"': {"type": "rebound", "e": 0.6, "mu": 0.25},
        "xMin": {"type": "escape"},
    }))
    assert restitution == near([0.6, 0.3, 0.6, np.nan], 1e-9)
    assert kept == near([0.75, 0.6, 1, np.nan], 1e-9)


def test_standard_interaction_leaves_other_patches_open(case):
    prepare(case, {"xMax": "patch", "yMin": "symmetryPlane"})
    restitution, _ = fire_at_sides(
        case, NO_COLLISIONS, models(standardWallInteractionCoeffs={"e": 0.5}))
    assert restitution == near([0.5, np.nan, 1, 0.5], 1e-9)


def test_wall_spring_governs_only_patches_of_type_wall(case):
    prepare(case, {"xMax": "patch", "yMin": "symmetry"})
    restitution, kept = fire_at_sides(
        case,
        collisions(wallSpringSliderDashpotCoeffs={"alpha": 0.1, "mu": 0.05}),
        local_interaction({
            "yMax": {"type": "escape"},
            '".*"': {"type": "rebound", "e": 0.7, "mu": 0.1}}))
    spring = tsuji_restitution(0.1)
    assert restitution == near([spring, 0.7, 0.7, spring], 0.005)

    # The spheres slide throughout, and so lose mu times the normal impulse.
    friction = np.array([0.05, 0.1, 0, 0.05])
    assert kept == near(1 - friction * (1 + restitution) / 1.5, 0.005)


def test_local_wall_springs_differ_by_patch(case):
    prepare(case)
    restitution, _ = fire_at_sides(case, collisions(
        wallModel="wallLocalSpringSliderDashpot",
        wallLocalSpringSliderDashpotCoeffs={
            "useEquivalentSize": False, "collisionResolutionSteps": 100,
            '".*"': WALL_SPRING, "xMax": {**WALL_SPRING, "alpha": 0.3}}))
    assert restitution == near([1, tsuji_restitution(0.3), 1, 1], 0.005)


def test_pair_alpha_is_tsujis_damping(case):
    prepare(case)
    cloud = launch(
        case, D * np.array([(4, 4, 4), (6, 4, 4)]), -SPEED * SIDES[:2],
        collisions(pairSpringSliderDashpotCoeffs={"alpha": 0.2}))
    assert cloud["U"][1, 0] / SPEED == near(tsuji_restitution(0.2), 0.005)


@pytest.mark.parametrize("force, curve", [
    ("sphereDrag", lambda re: 1 + re ** (2 / 3) / 6),
    ("WenYuDrag", single_sphere)], ids=["sphereDrag", "WenYuDrag"])
def test_drag_on_a_lone_sphere(case, force, curve):
    prepare(case, fluid=WATER)
    case.write_controls(1e-5)
    cloud = launch(
        case, CENTRE, [(SPEED, 0, 0)], models(particleForces={force: ""}))
    stokes = 3 * np.pi * WATER.rho * WATER.nu * D * SPEED
    assert MASS * (SPEED - cloud["U"][0, 0]) / 1e-5 == pytest.approx(
        stokes * curve(SPEED * D / WATER.nu), rel=1e-3)


@pytest.mark.parametrize("forces, acceleration", [
    ({"gravity": ""}, G * (1 - WATER.rho / GLASS)), ({}, 0),
], ids=["gravity", "none"])
def test_gravity_brings_buoyancy_once(case, forces, acceleration):
    prepare(case, fluid=WATER, gravity=DOWN)
    write_cloud(case, CENTRE, models(particleForces=forces))
    assert -solve(case)["U"][0, 2] / 0.01 == near(acceleration, 1e-3)


def test_particles_enter_at_soi_and_outsiders_can_be_left_out(case):
    prepare(case)
    write_cloud(case, [(-D, 0, 0), *CENTRE], injector(
        SOI=4e-3, U0=(SPEED, 0, 0), ignoreOutOfBounds=True))
    assert solve(case)["position"][:, 0] == near([4 * D + 6e-3 * SPEED], 1e-9)


@pytest.mark.parametrize("basis", ["mass", "number"])
def test_total_mass_of_single_particles_is_accepted(case, basis):
    prepare(case)
    write_cloud(case, lattice([10 * D] * 3, (3, 1, 1)), injector(
        parcelBasisType=basis, massTotal=f"{3 * MASS:.3g}"))
    assert solve(case)["d"] == pytest.approx([D] * 3)


def test_drawn_sizes_do_not_depend_on_the_ranks(new_case):
    def diameters(ranks):
        case = new_case()
        prepare(case)
        write_cloud(case, lattice([10 * D] * 3, (6, 6, 6)), injector(
            sizeDistribution={
                "type": "uniform",
                "uniformDistribution": {"minValue": D / 2, "maxValue": D}}))
        return solve(case, ranks)["d"]

    serial = diameters(1)
    assert np.sort(serial) / D == near(np.linspace(0.5, 1, 216), 0.06)
    assert list(diameters(2)) == list(serial)


def test_entries_that_do_not_act_are_named(case):
    prepare(case)
    write_cloud(
        case, CENTRE, injector(sizeDistribution={"basis": "mass"}),
        models(particleForces={"virtualMass": {"Cvm": 0.5, "U": "U.air"}}), {
            "solution": {"active": None},
            "cloudFunctions": {"bins": {"type": "particleHistogram"}}})
    log = case.solve("dpmFilteredFoam").log
    for entry in "basis mass", "virtualMass/U U.air", "cloudFunctions/bins":
        assert f"{entry} -> not used" in log


def test_cloud_keeps_another_name(case):
    prepare(case)
    write_cloud(case, CENTRE, name="sand")
    case.run("dpmFilteredFoam", "-cloud", "sand")
    assert case.cloud(name="sand")["rho"] == [GLASS]


def test_virtual_mass_slows_the_start_of_a_fall(case):
    prepare(case, fluid=WATER, gravity=DOWN)
    write_cloud(case, CENTRE, NO_COLLISIONS, models(particleForces={
        "gravity": {}, "pressureGradient": {}, "SaffmanMeiLiftForce": {},
        "virtualMass": {"Cvm": 0.5}}))
    assert solve(case)["U"][0, 2] == pytest.approx(-0.01 * G * 1500 / 3000)
