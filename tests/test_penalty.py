# SPDX-License-Identifier: GPL-3.0-or-later
"""resolvedPenaltyFoam against exact answers, and against the cut cells."""

import numpy as np
import pytest

from ingredients import soft_spheres
from ladenfoam import Box, Fluid, Particles
from ladenfoam.logs import table
from ladenfoam.resolved import (
    PENALTY_SOLVER as SOLVER, PERIODIC, SOLVER as CUT_CELLS, history,
    write_coupled_solver, write_cubic_array, write_forcing,
    write_resolved_fluid,
)
from refusals import assert_refused
from resolved_cases import (
    PLANAR, assert_restart_is_unnoticed, assert_uniform_flow_and_whole_body,
    material, write_carried_body, write_collision, write_open_tank,
)

CHANNEL = {"x": "cyclic", "z": "empty"}


@pytest.mark.parametrize("sides, depth, ranks", [
    (PERIODIC, 16, 2), (PLANAR, 1, 3)])
def test_a_carried_body_leaves_the_flow_uniform(case, sides, depth, ranks):
    velocity = write_carried_body(case, sides, depth, 3)
    case.solve(SOLVER, ranks)
    assert_uniform_flow_and_whole_body(case, velocity, 1e-8)
    assert case.cloud()["position"][0, :2] == pytest.approx((0.4, 0.42))


def write_faxen(case, delta_t=0.01, steps=3, **penalty):
    case.write_controls(delta_t, steps, gravity=(0, -9.81, 0))
    case.write_mesh(Box((0.01, 0.025, 0.001), (50, 125, 1), {"z": "empty"}))
    write_resolved_fluid(case, Fluid(100, 0.05))
    case.write_particles(
        Particles([(0.005, 0.0125, 0)], 0.002), materials=material(200),
        penalty=penalty)


def faxen_speed(case, ranks=1, **penalty):
    write_faxen(case, **penalty)
    case.solve(SOLVER, ranks)
    return -case.cloud()["U"][0, 1] / 3.72753e-5


@pytest.mark.parametrize("ranks", [1, 2])
def test_faxens_cylinder(case, ranks):
    assert faxen_speed(case, ranks) == pytest.approx(1, abs=0.02)
    assert case.cloud()["fluidForce"][0, 1] == pytest.approx(
        200 * 9.81 * np.pi * 1e-9, rel=2e-3)


def test_the_laws_and_the_reduced_diameter(new_case):
    """A stiffer interface is a larger cylinder, which sinks more slowly."""
    harmonic, mixed, arithmetic, discontinuous = (
        faxen_speed(new_case(), viscosityLaw=law)
        for law in ("harmonic", "mixed", "arithmetic", "discontinuous"))
    assert 0.6 < arithmetic < mixed < harmonic
    assert arithmetic < discontinuous < harmonic

    def drag_factor(ratio):
        return -np.log(ratio) - 0.9157 + 1.7244 * ratio ** 2

    assert faxen_speed(new_case(), diameterReduction=1) / harmonic == (
        pytest.approx(drag_factor(0.18) / drag_factor(0.2), rel=0.02))


def test_second_order_in_time(new_case):
    speeds = []
    for steps in 10, 20, 40:
        case = new_case()
        write_faxen(case, 4e-5 / steps, steps)
        write_coupled_solver(case, tolerance=1e-8)
        case.solve(SOLVER)
        speeds.append(case.cloud()["U"][0, 1])
    first, second = np.diff(speeds)
    assert np.log2(first / second) == pytest.approx(2, abs=0.2)


def test_restart_on_other_ranks_equals_an_unbroken_run(new_case):
    whole = assert_restart_is_unnoticed(
        new_case, SOLVER, 1e-6,
        lambda case: write_coupled_solver(case, tolerance=1e-10))
    superficial = whole.field("alpha.air") @ whole.field("U.air") / 18 ** 3
    assert superficial == pytest.approx((0.1, 0, 0), abs=1e-8)


@pytest.mark.parametrize("density", [1.1, 100])
def test_a_collision_tends_to_that_of_the_cut_cells(new_case, density):
    found = []
    for solver, cells in (CUT_CELLS, 18), (SOLVER, 18), (SOLVER, 30):
        case = new_case()
        write_collision(case, "backward", 10, density)
        case.write_mesh(Box([2.5] * 3, [cells] * 3, PERIODIC))
        case.update("constant/particleProperties", {
            "penalty": {"viscosityRatio": 1e4}})
        case.solve(solver)
        found.append(case.cloud()["U"])
    coarse, fine = abs(found[1:] - found[0]).max(axis=(1, 2))
    closing_speed = 2.5
    assert fine < min(0.8 * coarse, 0.05 * closing_speed)


def test_either_solver_goes_on_from_the_other(case):
    case.write_controls(0.05, 6)
    write_cubic_array(case, 0.125, 28, 1e-3)
    for stage, solver in enumerate((SOLVER, CUT_CELLS, SOLVER), 1):
        case.update("system/controlDict", {"endTime": 0.3 * stage})
        case.solve(solver, 1 + stage % 2)
        # Zick and Homsy (1982)
        assert case.cloud()["fluidForce"][0, 0] == pytest.approx(
            3e-3 * np.pi * 4.292, rel=0.04)


@pytest.mark.parametrize("solver", [SOLVER, CUT_CELLS])
def test_a_cylinder_under_a_torque(case, solver):
    case.write_controls(4, 15)
    write_open_tank(case, True, 6, 1, 0.05)
    case.write_particles(
        Particles([(0.013, 0.04, 0)], 1), materials=material(1),
        driven={"glass": {"torque": (0, 0, 0.02 * np.pi)}})
    case.solve(solver)
    assert case.cloud()["omega"][0] == pytest.approx((0, 0, 0.01), abs=3e-4)
    assert case.cloud()["fluidTorque"][0, 2] == pytest.approx(
        -0.02 * np.pi, rel=0.01)


def test_the_torque_on_a_driven_sphere(case):
    case.write_controls(2, 12)
    write_open_tank(case, False, 4, 1, 0.07)
    case.write_particles(
        Particles([(0.013, 0.04, 0)], 1),
        driven={"glass": {"spin": (0, 0.01, 0)}})
    case.solve(SOLVER, 2)
    assert case.cloud()["fluidTorque"][0] == pytest.approx(
        (0, -0.01 * np.pi, 0), abs=5e-4 * np.pi)


def test_a_driven_cylinder_feels_what_a_fixed_one_does(new_case):
    forces = []
    for moves in 0, 1:
        case = new_case()
        case.write_controls(0.02, 200, 7)
        case.write_mesh(Box((3, 3, 1), (36, 36, 1), PLANAR))
        write_resolved_fluid(case, Fluid(1, 0.1))
        case.write_particles(
            Particles([(1, 1.52, 0)], 1),
            driven={"glass": {"velocity": (-moves, 0, 0)}})
        write_forcing(case, ((1 - moves) * (1 - np.pi / 36), 0, 0))
        case.solve(SOLVER)
        forces.append(history(case, "fluidForce")[1][-10:, 0].mean())
    assert forces[1] == pytest.approx(forces[0], rel=0.03)


def test_a_sphere_comes_to_rest_on_the_floor(case):
    case.write_controls(0.04, 70, gravity=(0, 0, -10))
    case.write_mesh(Box([2] * 3, [14] * 3))
    write_resolved_fluid(case, Fluid(1, 0.05))
    case.write_particles(
        Particles([(1, 1, 0.8)], 1), materials=material(1.5),
        contact=soft_spheres(collisionTime=0.01))
    case.solve(SOLVER, 2)
    cloud = case.cloud()
    assert cloud["position"][0, 2] == pytest.approx(0.5, abs=1e-4)
    assert cloud["fluidForce"][0, 2] == pytest.approx(10 * np.pi / 6, rel=0.01)
    assert np.ptp(case.field("p") + 10 * case.geometry()[0][:, 2]) < 0.05


@pytest.mark.parametrize("top, peak", [("wall", 0.5), ("symmetryPlane", 1)])
@pytest.mark.parametrize("outlet", [
    None, {"type": "zeroGradient"},
    {"type": "advective", "phi": "phi.air", "value": "uniform (1 0 0)"}])
def test_a_channel_between_an_inlet_and_an_outlet(case, top, peak, outlet):
    case.write_controls(1, 12)
    case.write_mesh(Box(
        (8, 1, 1), (32, 20, 1), {"x": "patch", "yMax": top, "z": "empty"},
        grading=(1, 2, 1)))
    write_resolved_fluid(case, Fluid(
        1, 1, inlets={"xMin": (1, 0, 0)}, outlets=("xMax",),
        velocity_patches={"xMax": outlet} if outlet else {}))
    case.write_particles()
    case.solve(SOLVER, 2)
    x, y, _ = case.geometry()[0].T
    far = x > 4
    profile = 1.5 * (1 - (y / peak - 1) ** 2)
    assert case.field("U.air")[far, 0] == pytest.approx(profile[far], abs=0.02)
    assert case.field("p")[far] == pytest.approx(
        3 / peak ** 2 * (8 - x[far]), rel=0.01, abs=0.1)


def test_a_darcy_plane_drags_the_fluid_along(case):
    case.write_controls(1, 10)
    case.write_mesh(Box((1, 1.25, 1), (4, 20, 1), CHANNEL))
    write_resolved_fluid(case, Fluid(1, 1))
    case.write_particles(penalty={"walls": {"belt": "behind"}}, walls={
        "belt": {
            "type": "plane", "point": (0, 1.03, 0), "normal": (0, -1, 0),
            "motion": {"velocity": (2, 0, 0)}}})
    case.solve(SOLVER)
    heights = case.geometry()[0][:, 1]
    assert case.field("U.air")[:, 0] == pytest.approx(
        2 * np.minimum(heights / 1.03, 1), abs=5e-3)


def test_a_darcy_tube_carries_poiseuille_flow(case):
    case.write_controls(0.2, 8)
    case.write_mesh(Box((2, 2, 1), (48, 48, 2), {"z": "cyclic"}, (-1, -1, 0)))
    write_resolved_fluid(case, Fluid(1, 1), "Euler")
    case.write_particles(penalty={"walls": {"tube": "outside"}}, walls={
        "tube": {"type": "cylinder", "point1": (0, 0, 0), "point2": (0, 0, 1),
                 "radius": 0.9}})
    write_forcing(case, (0, 0, 1))
    case.solve(SOLVER, 2)
    outside = np.hypot(*case.geometry()[0][:, :2].T) > 0.9
    assert abs(case.field("U.air")[outside]).max() < 1e-5
    # The staircase of held nodes widens the tube by up to half a cell.
    gradient = table(case, "forcing", "pressureGradient")["gradient_z"][-1]
    assert 0.9 < (-32 / (np.pi * gradient)) ** 0.25 < 0.9 + 1 / 48


def test_cylinders_that_come_later_keep_their_velocity(case):
    case.write_controls(0.01, 4)
    case.write_mesh(Box((5, 5, 0.1), (50, 50, 1), PLANAR))
    write_resolved_fluid(case, Fluid(1, 0.01))
    case.write_particles(
        materials=material(1e3), penalty={"viscosityRatio": 1e5},
        injection={"late": {
            "type": "random", "material": "glass", "diameter": 1, "count": 2,
            "startTime": 0.015, "velocity": (1, 0, 0)}})
    case.solve(SOLVER, 2)
    assert case.cloud()["U"] == pytest.approx(
        np.array([(1, 0, 0)] * 2), abs=0.02)


@pytest.mark.parametrize("file, entries, phrase", [
    ("constant/particleProperties", {"penalty": {"viscosityLaw": "mean"}},
     "harmonic"),
    ("constant/particleProperties", {"penalty": {"ratio": 1}},
     "viscosityRatio"),
    ("constant/particleProperties", {"penalty": {"walls": {"x": "behind"}}},
     "cylinder"),
    ("constant/particleProperties",
     {"driven": {"glass": {"torque": (0, 0, 1)}}}, "fixed"),
    ("constant/particleProperties",
     {"driven": {"glass": {"torque": (0, 0, 1), "spin": (0, 0, 1)}}}, "free"),
    ("system/fvSolution", {"coupledSolver": {"method": "LU"}}, "direct"),
    ("system/fvSolution",
     {"coupledSolver": {"petscOptions": '"-velocity_pc_type x"'}}, "PETSc"),
    *[("system/fvSolution", {"coupledSolver": {"petscOptions": text}}, phrase)
      for text, phrase in [
        ('"-coupled_ksp_type fgmres"', "from the left"),
        ('"-coupled_ksp_type preonly"', "from the left"),
        ('"-coupled_pc_type none"', "from the left"),
        ('"coupled_ksp_rtol 1e-12"', "with a dash")]]])
def test_refusals(case, file, entries, phrase):
    case.write_controls()
    write_cubic_array(case, 0.1, 6, 1)
    case.update(file, entries)
    assert_refused(case, SOLVER, file.split("/")[1], phrase)


@pytest.mark.parametrize("patches, phrase", [
    ({}, "no way out"), ({"xMax": {"type": "zeroGradient"}}, "xMax")])
def test_a_flow_without_an_outlet_is_refused(case, patches, phrase):
    case.write_controls()
    case.write_mesh(Box((2, 1, 1), (8, 4, 1), {"x": "patch", "z": "empty"}))
    write_resolved_fluid(case, Fluid(
        inlets={"xMin": (1, 0, 0)}, velocity_patches=patches))
    case.write_particles()
    assert_refused(case, SOLVER, "U.air", phrase)


def test_a_pressure_jump_is_refused(case):
    case.write_controls()
    case.write_mesh(Box([1] * 3, (4, 4, 1), CHANNEL))
    write_resolved_fluid(case, Fluid(pressure_patches=dict.fromkeys(
        ("xMin", "xMax"), {
            "type": "fixedJump", "patchType": "cyclic", "jump": "uniform 1",
            "value": "uniform 0"})))
    case.write_particles()
    assert_refused(case, SOLVER, "fixedJump", "massFlowForcing")


@pytest.mark.parametrize("density, warns", [(2, False), (2000, True)])
def test_a_particle_that_cannot_stay_rigid_is_reported(case, density, warns):
    case.write_controls(0.02)
    case.write_mesh(Box((3, 3, 1), (24, 24, 1), PLANAR))
    write_resolved_fluid(case, Fluid(1, 0.01))
    case.write_particles(
        Particles([(1, 1, 0)], 1, (1, 0, 0)), materials=material(density))
    assert ("raise penalty/viscosityRatio" in case.solve(SOLVER).log) == warns


def test_petscs_own_limit_of_iterations_acts(case):
    case.write_controls()
    write_cubic_array(case, 0.1, 6, 1)
    case.update("system/fvSolution", {"coupledSolver": {"petscOptions": (
        '"-coupled_ksp_rtol 0 -coupled_ksp_atol 0 -coupled_ksp_max_it 3"')}})
    assert "Coupled iterations = 3," in case.solve(SOLVER).log
