# SPDX-License-Identifier: GPL-3.0-or-later
"""massFlowForcing holds the mean flow, with a gradient that particles feel."""

import numpy as np
import pytest

from drag_theory import bed_gradient, settling_slip
from ingredients import (
    D, DOWN, G, GLASS, PERIODIC, WATER, drag, lattice_fluid_fraction,
)
from ladenfoam import Box, Fluid, Particles, lattice
from ladenfoam.logs import table
from refusals import assert_refused
from stock_solver import write_fluid_for

SOLVER = "dpmFilteredFoam"
CHANNEL = Box((0.01, 0.02, 0.01), (1, 40, 1), dict.fromkeys("xz", "cyclic"))


def force(case, velocity):
    case.write("constant/fvOptions", {
        "forcing": {"type": "massFlowForcing", "Ubar": velocity}})


def last_gradient(case):
    rows = table(case, "forcing", "pressureGradient")
    return np.array([rows[f"gradient_{axis}"][-1] for axis in "xyz"])


def write_lattice(case, fluid, fixed):
    size = [6 * 1.5 * D] * 3
    case.write_mesh(Box(size, (6, 6, 6), PERIODIC))
    case.write_fluid(fluid)
    case.write_particles(
        Particles(lattice(size, (6, 6, 6)), D, fixed=fixed),
        forces=drag("Tenneti"))
    return lattice_fluid_fraction(1.5)


@pytest.mark.parametrize("solver", [SOLVER, "pimpleFoam"])
def test_laminar_channel_has_poiseuilles_gradient(case, solver):
    # The step is 40 times a cell's viscous time.
    case.write_controls(0.01, 60)
    case.write_mesh(CHANNEL)
    write_fluid_for(solver, case, Fluid(nu=1e-3))
    case.write_particles()
    force(case, (0.3, 0, -0.4))
    assert "Mean pressure gradient" in case.solve(solver).log
    mean = case.field("U").mean(axis=0)
    assert mean == pytest.approx((0.3, 0, -0.4), abs=1e-12)
    assert last_gradient(case) == pytest.approx(
        -3e-3 * mean / 0.01 ** 2, rel=0.005, abs=1e-9)


def test_fixed_lattice_has_its_drag_laws_gradient(case):
    case.write_controls(1e-3, 30, gravity=DOWN)
    eps = write_lattice(case, Fluid(), fixed=True)
    force(case, (0, 0, 0.5))
    assert "will fall" not in case.solve(SOLVER).log
    assert eps * case.field("U.air")[:, 2].mean() == pytest.approx(0.5)
    assert -last_gradient(case)[2] == pytest.approx(
        G + bed_gradient("Tenneti", eps, 0.5, D, 1.5e-5), rel=0.005)


@pytest.mark.parametrize("fluid", [WATER, Fluid(nu=1.5e-3)])
def test_uniform_lattice_settles_by_its_drag_law(case, fluid):
    case.write_controls(1e-3, 200, gravity=DOWN)
    eps = write_lattice(case, fluid, fixed=False)
    force(case, (0, 0, 0))
    case.solve(SOLVER)
    ratio = GLASS / fluid.rho
    assert -case.cloud()["U"][:, 2].mean() == pytest.approx(
        settling_slip("Tenneti", eps, D, ratio, fluid.nu), rel=0.01)
    assert -last_gradient(case)[2] == pytest.approx(
        G * (eps + (1 - eps) * ratio), rel=0.01)


def test_uneven_suspension_on_other_ranks_after_a_restart(new_case):
    position = np.random.default_rng(2).uniform(0, 8 * D, (100, 3))
    whole, broken = new_case(), new_case()
    for case, steps in (whole, 20), (broken, 10):
        case.write_controls(1e-3, steps, 10, gravity=DOWN)
        case.write_mesh(Box([8 * D] * 3, (8, 8, 8), PERIODIC))
        case.write_fluid(Fluid(rho=100, tolerance=1e-13))
        case.write_particles(Particles(position, D))
        force(case, (0.01, 0, 0))
    whole.solve(SOLVER)
    broken.solve(SOLVER, 2)
    broken.update("system/controlDict", {"endTime": 0.02})
    broken.solve(SOLVER, 3)

    flux = whole.field("alpha.air")[:, None] * whole.field("U.air")
    assert flux.mean(axis=0) == pytest.approx((0.01, 0, 0), abs=1e-12)
    assert broken.cloud()["U"] == pytest.approx(whole.cloud()["U"], abs=1e-8)
    assert last_gradient(broken) == pytest.approx(
        last_gradient(whole), abs=1e-5)


@pytest.mark.parametrize("sides, phrases", [
    ({}, ["fvOptions", "no periodic direction"]),
    ({"x": "cyclic"}, ["fvOptions", "Ubar", "not along a periodic"]),
])
def test_a_flow_that_cannot_be_forced_is_refused(case, sides, phrases):
    case.write_controls()
    case.write_mesh(Box([0.01] * 3, (3, 3, 3), sides))
    case.write_fluid()
    case.write_particles()
    force(case, (1, 1, 0))
    assert_refused(case, SOLVER, *phrases)


@pytest.mark.parametrize("ranks", [1, 2])
def test_walls_bear_a_poiseuille_flow_and_its_weight(case, ranks):
    side, nu, speed = 0.01, 1e-3, 0.2
    case.write_controls(2e-3, 100, gravity=(0, -G, 0), functions={
        "walls": {"type": "fluidWallForces"}})
    case.write_mesh(Box([side] * 3, (2, 20, 2), dict.fromkeys("xz", "cyclic")))
    case.write_fluid(Fluid(rho=800, nu=nu, velocity=(speed, 0, 0)))
    case.write("constant/fvOptions", {
        "forcing": {"type": "massFlowForcing", "Ubar": (speed, 0, 0)}})
    case.write_particles()
    case.solve("dpmFilteredFoam", ranks)
    rows = table(case, "walls", "fluidWallForces")
    for wall in "yMin", "yMax":
        assert rows[wall + "_viscous_x"][-1] == pytest.approx(
            6 * 800 * nu * speed * side, rel=0.01)
    assert rows["yMin_pressure_y"][-1] + rows["yMax_pressure_y"][-1] == (
        pytest.approx(-800 * G * side ** 3))
