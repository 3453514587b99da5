# SPDX-License-Identifier: GPL-3.0-or-later
"""resolvedCutCellFoam against exact answers and its conservation laws."""

import re

import numpy as np
import pytest

from ingredients import soft_spheres
from ladenfoam import Box, Fluid, Particles, lattice
from ladenfoam.logs import kinetic_energies, table
from ladenfoam.resolved import (
    PENALTY_SOLVER, PERIODIC, SOLVER, history, write_cubic_array,
    write_forcing, write_resolved_fluid,
)
from refusals import assert_refused
from resolved_cases import (
    PLANAR, assert_restart_is_unnoticed, assert_uniform_flow_and_whole_body,
    material, write_carried_body, write_collision, write_open_tank,
)


def fluid_momentum(case, time=None):
    volumes = case.geometry()[1] * case.field("alpha.air", time)
    return volumes @ case.field("U.air", time)


@pytest.mark.parametrize("sides, depth, ranks, prefix", [
    (PERIODIC, 16, 1, ""), (PERIODIC, 16, 2, ""), (PLANAR, 1, 3, ""),
    (PLANAR, 1, 1, "bounded ")])
def test_a_carried_body_leaves_the_flow_uniform(
        case, sides, depth, ranks, prefix):
    velocity = write_carried_body(case, sides, depth, 1.1, tolerance=1e-9)
    case.update("system/fvSchemes", {"divSchemes": {
        "div(alphaPhi.air,U.air)": prefix + "Gauss linear"}})
    case.solve(SOLVER, ranks)
    assert_uniform_flow_and_whole_body(case, velocity, 1e-5)
    assert case.cloud()["U"][0] == pytest.approx(velocity, abs=1e-7)


@pytest.mark.parametrize("scheme, ranks, density", [
    ("Euler", 1, 1.1), ("backward", 2, 1.1), ("backward", 1, 100)])
def test_mass_and_momentum_in_a_collision(case, scheme, ranks, density):
    write_collision(case, scheme, 30, density)
    log = case.solve(SOLVER, ranks).log
    masses = density * np.pi / 6 * np.array([1, 0.9 ** 3])
    first = masses @ [(2, 0, 0.5), (-0.5, 0.3, 0)]
    for time in case.times():
        now = fluid_momentum(case, time) + masses @ case.cloud(time)["U"]
        assert now == pytest.approx(first, abs=1e-6 * first[0])
    errors = np.array(re.findall(r"sum local = (\S+),", log), float)
    assert np.median(errors) < 1e-10 and errors.max() < 1e-7
    assert "not converged" not in log
    cloud = case.cloud()
    assert np.linalg.norm(np.ptp(cloud["position"], axis=0)) > 0.94
    assert cloud["U"][1, 0] > 0.1


def write_spinning_cylinder(case, functions):
    """It is 2 deep and 1 across, in a box of 8."""
    case.write_controls(1e-9, 1, functions=functions)
    case.write_mesh(Box([2] * 3, (16, 16, 1), PLANAR))
    write_resolved_fluid(case, Fluid(1, 1e-6))
    case.write_particles(
        Particles([(1, 1, 1)], 1, 0, (0, 0, 3)), materials=material(1000))


def test_a_cylinder_is_not_reported_as_a_sphere(case):
    write_spinning_cylinder(case, {"fields": {"type": "particleFields"}})
    log = case.solve(SOLVER).log
    volume = np.pi / 2
    assert 8 * case.field("solidFraction").mean() == pytest.approx(volume)
    inertia = 1000 * volume * 0.5 ** 2 / 2
    assert kinetic_energies(log)[-1] == pytest.approx(
        inertia * 3 ** 2 / 2, rel=1e-3)


@pytest.mark.parametrize("quantity", ["slip", "Re"])
def test_a_pdf_that_needs_a_filtered_fluid_is_refused(case, quantity):
    write_spinning_cylinder(case, {"pdf": {
        "type": "pdf", "over": "particles",
        "x": {"quantity": quantity, "max": 1}}})
    assert_refused(case, SOLVER, "controlDict", "volume-filtered")


def test_a_coarse_mesh_draws_one_warning(case):
    write_spinning_cylinder(case, {})
    assert "fewer than 5" not in case.run(SOLVER, "-check").log
    case.write_mesh(Box([2] * 3, (8, 16, 1), PLANAR))
    assert case.run(SOLVER, "-check").log.count("fewer than 5") == 1


def test_restart_on_other_ranks_equals_an_unbroken_run(new_case):
    assert_restart_is_unnoticed(new_case, SOLVER, 1e-5)


@pytest.mark.parametrize("planar, added, density", [
    (False, 0.5, 1.1), (True, 1, 0.5), (True, 1, 1.1)])
def test_a_body_starts_with_its_added_mass(case, planar, added, density):
    case.write_controls(0.02, 5, gravity=(0, -10, 0))
    write_open_tank(case, planar, 8, 1e-7, 0.025 if planar else 0.1)
    case.write_particles(
        Particles([(0, 0, 0)], 1), materials=material(density))
    case.solve(SOLVER)
    rate = -10 * (density - 1) / (density + added)
    assert case.cloud()["U"][0, 1] == pytest.approx(0.1 * rate, rel=0.02)
    volume = np.pi / 2 if planar else np.pi / 6
    assert case.cloud()["fluidForce"][0, 1] == pytest.approx(
        volume * (10 - added * rate), rel=0.01)


@pytest.mark.parametrize("planar, torque", [(False, np.pi), (True, 2 * np.pi)])
def test_the_torque_on_a_driven_body(case, planar, torque):
    case.write_controls(2, 25)
    write_open_tank(case, planar, 6, 1)
    case.write_particles(
        Particles([(0.013, 0.04, 0)], 1),
        driven={"glass": {"spin": (0, 0, 0.01)}})
    case.solve(SOLVER, 2)
    assert case.cloud()["fluidTorque"][0] == pytest.approx(
        (0, 0, -0.01 * torque), abs=3e-4 * torque)


def test_a_free_cylinder_turns_at_half_the_rate_of_shear(case):
    case.write_controls(0.5, 60)
    case.write_mesh(Box((6, 6, 1), (48, 48, 1), {"x": "cyclic", "z": "empty"}))
    write_resolved_fluid(case, Fluid(1, 1, velocity_patches={
        name: {"type": "fixedValue", "value": f"uniform ({speed} 0 0)"}
        for name, speed in (("yMin", -0.03), ("yMax", 0.03))}))
    case.write_particles(Particles([(0.2, 3, 0)], 1), materials=material(1.1))
    assert "not converged" not in case.solve(SOLVER).log
    assert case.cloud()["omega"][0, 2] == pytest.approx(-0.005, rel=0.03)


def test_a_driven_cylinder_feels_what_a_fixed_one_does(new_case):
    forces = []
    for moves in 0, 1:
        case = new_case()
        case.write_controls(0.02, 200, 7)
        case.write_mesh(Box((3, 3, 1), (36, 36, 1), PLANAR))
        write_resolved_fluid(case, Fluid(1, 0.1, tolerance=1e-8))
        case.write_particles(
            Particles([(1, 1.52, 0)], 1),
            driven={"glass": {"velocity": (-moves, 0, 0)}})
        write_forcing(case, ((1 - moves) * (1 - np.pi / 36), 0, 0))
        case.solve(SOLVER)
        forces.append(history(case, "fluidForce")[1][-10:, 0])
    assert forces[1] == pytest.approx(forces[0], rel=0.03)


@pytest.mark.parametrize("place, ranks", [
    ((0.5, 0.5, 0.5), 1), ((0.02, 0.61, 0.97), 2)])
def test_a_cubic_array_has_the_drag_of_zick_and_homsy(case, place, ranks):
    case.write_controls(0.02, 25, functions={"drag": {
        "type": "resolvedDrag", "widths": [2 * (np.pi / 6 / 0.125) ** (1 / 3)],
        "laws": ["Stokes"], "writeControl": "writeTime"}})
    write_cubic_array(case, 0.125, 20, 1e-3, place)
    case.solve(SOLVER, ranks)
    assert case.cloud()["fluidForce"][0, 0] == pytest.approx(
        3e-3 * np.pi * 4.292, rel=0.02)
    rows = table(case, "drag", "resolvedDrag")
    assert [rows[name][0] for name in ("alpha", "Re", "Stokes")] == (
        pytest.approx([0.875, 1e-3, 1 / 0.875]))
    assert rows["F"] == pytest.approx(0.875 * 4.292, rel=0.02)


def test_the_gaussian_filter_of_a_saved_time(case):
    write_collision(case, "Euler", 10)
    case.solve(SOLVER)
    case.update("system/controlDict", {"functions": {"drag": {
        "type": "resolvedDrag", "widths": [1.5, 2], "kernel": "Gaussian"}}})
    case.run(SOLVER, "-postProcess", "-latestTime")
    rows, cloud = table(case, "drag", "resolvedDrag"), case.cloud()
    images = 2.5 * (lattice([3] * 3, [3] * 3) - 1.5)
    centres, alpha = case.geometry()[0], case.field("alpha.air")
    assert len(rows["id"]) == 4
    for row, (index, width) in enumerate(zip(rows["id"], rows["width"])):
        arms = centres[:, None] + images - cloud["position"][int(index)]
        kernel = np.sum(0.5 ** (4 * np.sum(arms ** 2, -1) / width ** 2), 1)
        mean = np.average(case.field("U.air"), 0, kernel * alpha)
        assert rows["alpha"][row] == pytest.approx(
            np.average(alpha, weights=kernel), rel=3e-3)
        assert [rows["slip_" + axis][row] for axis in "xyz"] == pytest.approx(
            mean - cloud["U"][int(index)], abs=2e-3)


def test_a_sphere_comes_to_rest_on_the_floor(case):
    case.write_controls(0.04, 60, gravity=(0, 0, -10))
    case.write_mesh(Box([2] * 3, [14] * 3))
    write_resolved_fluid(case, Fluid(1, 0.05, tolerance=1e-8))
    case.write_particles(
        Particles([(1, 1, 0.8)], 1), materials=material(1.5),
        contact=soft_spheres(collisionTime=0.01))
    case.solve(SOLVER, 2)
    cloud = case.cloud()
    assert cloud["position"][0, 2] == pytest.approx(0.5, abs=1e-4)
    assert cloud["fluidForce"][0, 2] == pytest.approx(10 * np.pi / 6, rel=0.01)
    heights = case.geometry()[0][:, 2]
    assert np.ptp(case.field("p") + 10 * heights) < 0.05


@pytest.mark.parametrize("sides, depth", [(PLANAR, 1), (PERIODIC, 14)])
def test_projections_add_no_energy_without_viscosity(case, sides, depth):
    case.write_controls(1e-3, 100, 10)
    case.write_mesh(Box([2] * 3, (14, 14, depth), sides))
    write_resolved_fluid(case, Fluid(1, 1e-9, (1e-6, 3e-7, 0)))
    case.write_particles(Particles([(0.93, 1.21, 1.07)], 1, fixed=True))
    case.solve(SOLVER)
    first, last = (
        case.field("alpha.air") @ np.sum(case.field("U.air", time) ** 2, 1)
        for time in (case.times()[0], case.times()[-1]))
    assert last == pytest.approx(first, rel=0.01, abs=0)


def test_cylinders_settle_into_a_pile(case):
    case.write_controls(0.02, 250, gravity=(0, -10, 0))
    case.write_mesh(Box((2.4, 4, 1), (20, 33, 1), {"z": "empty"}))
    write_resolved_fluid(case, Fluid(1, 0.01, tolerance=1e-8))
    case.write_particles(
        Particles([(0.6, 0.7, 0), (1.8, 0.8, 0), (1.1, 1.9, 0)], 1),
        materials=material(2.5), contact=soft_spheres(collisionTime=0.01))
    case.solve(SOLVER)
    places = case.cloud()["position"][:, :2]
    assert places[:2, 0] == pytest.approx([0.5, 1.9], abs=1e-3)
    assert np.linalg.norm(places[:2] - places[2], axis=1) == pytest.approx(
        1, abs=1e-3)
    # The fluid below them is still draining through the contacts.
    assert all(places[:2, 1] > 0.499) and all(places[:2, 1] < 0.7)


@pytest.mark.parametrize("solver, rows", [(SOLVER, 8), (PENALTY_SOLVER, 6)])
def test_a_blocked_channel_is_refused(case, solver, rows):
    case.write_controls(0.01)
    case.write_mesh(
        Box((4, rows / 10, 1), (40, rows, 1), {"x": "patch", "z": "empty"}))
    write_resolved_fluid(
        case, Fluid(1, 1, inlets={"xMin": (1, 0, 0)}, outlets=("xMax",)))
    case.write_particles(Particles([(2, rows / 20, 0)], 1, fixed=True))
    assert_refused(case, solver, "no way out")


def test_cylinders_are_injected_by_their_own_volume(case):
    case.write_controls(0.01, 4)
    case.write_mesh(Box((5, 5, 0.1), (40, 40, 1), PLANAR))
    write_resolved_fluid(case, Fluid(1, 0.01, (1, 0, 0)))
    case.write_particles(materials=material(2), injection={"late": {
        "type": "random", "material": "glass", "diameter": 1, "startTime":
        0.015, "solidFraction": 0.095, "velocity": (1, 0, 0)}})
    case.solve(SOLVER, 2)
    assert case.cloud()["U"] == pytest.approx(
        np.array([(1, 0, 0)] * 3), abs=1e-3)


@pytest.mark.parametrize("file, entries, phrase", [
    ("system/fvSchemes", {"ddtSchemes": {"default": "CrankNicolson 1"}},
     "backward"),
    ("constant/turbulenceProperties.air", {"simulationType": "LES"},
     "laminar"),
    ("constant/fvOptions", {"drag": {"type": "filteredDrag"}},
     "massFlowForcing"),
    ("constant/particleProperties", {"coupling": "oneWay"}, "always"),
    ("constant/particleProperties", {"driven": {"sand": {}}}, "glass"),
    ("system/controlDict", {"functions": {"f": {"type": "fluidWallForces"}}},
     "filtered"),
    ("system/controlDict", {"functions": {"f": {"type": "fluidizedBed"}}},
     "filtered"),
    ("system/fvSolution", {"PIMPLE": {"couplingTolerance": 0}}, "above 0")])
def test_refusals(case, file, entries, phrase):
    case.write_controls()
    write_cubic_array(case, 0.1, 6, 1)
    case.update(file, entries)
    assert_refused(case, SOLVER, file.split("/")[1], phrase)


@pytest.mark.parametrize("solver, group, key", [
    (SOLVER, "PIMPLE", "nOuterCorrectors"),
    (SOLVER, "PIMPLE", "maxCouplingIterations"),
    (PENALTY_SOLVER, "coupledSolver", "maxIter")])
@pytest.mark.parametrize("count, warns", [(20, False), (20.5, True)])
def test_a_fraction_of_an_iteration_is_reported(
        case, solver, group, key, count, warns):
    case.write_controls()
    write_cubic_array(case, 0.1, 6, 1)
    case.update("system/fvSolution", {group: {key: count}})
    log = case.solve(solver).log
    assert (f"{group}/{key} {count} is taken as 20." in log) == warns


@pytest.mark.parametrize("box", [
    Box([2] * 3, [4] * 3, shear=0.1), Box([2] * 3, [3] * 3, tetrahedra=True)])
def test_other_meshes_are_refused(case, box):
    case.write_controls()
    case.write_mesh(box)
    write_resolved_fluid(case, Fluid())
    case.write_particles()
    for solver in SOLVER, PENALTY_SOLVER:
        assert_refused(case, solver, "polyMesh", "blockMesh")


def test_a_filtered_solver_refuses_driven_particles(case):
    case.write_controls()
    write_cubic_array(case, 0.1, 6, 1)
    case.update("constant/particleProperties", {"driven": {"glass": {}}})
    assert_refused(case, "dpmFilteredFoam", "driven", "resolved")
