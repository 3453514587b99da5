# SPDX-License-Identifier: GPL-3.0-or-later
"""The fluid alone."""

import re

import numpy as np
import pytest

from colliding_box import assert_close, write_colliding_box
from ingredients import COLUMN
from ladenfoam import Box, Fluid


@pytest.mark.parametrize("time_scheme", ["Euler", "backward"])
def test_vortices_decay_at_the_viscous_rate_with_central_differences(
    case, time_scheme
):
    length, cells, nu, end = 0.032, 32, 4e-6, 1
    k = 2 * np.pi / length
    case.write_controls(end / 500, 500)
    case.write_mesh(Box(
        (length, length, length / cells), (cells, cells, 1),
        {**COLUMN, "z": "empty"}))
    x, y, _ = k * case.geometry()[0].T
    vortices = 0.1 * np.c_[
        np.sin(x) * np.cos(y), -np.cos(x) * np.sin(y), 0 * x]
    case.write_fluid(Fluid(nu=nu, velocity=vortices, tolerance=1e-7))
    case.update("system/fvSchemes", {
        "ddtSchemes": {"default": time_scheme},
        "divSchemes": {"div(alphaPhi.air,U.air)": "Gauss linear"},
    })
    case.write_particles()
    case.solve("dpmFilteredFoam")

    exact = vortices * np.exp(-2 * nu * k ** 2 * end)
    assert abs(case.field("U.air") - exact).max() < 0.1 * exact.max()


def test_extrapolated_pressure_saves_iterations_and_changes_no_result(
    new_case
):
    found = []
    for extrapolate in False, True:
        case = new_case()
        write_colliding_box(case, 20, 20)
        case.update("system/fvSolution", {
            "PIMPLE": {"extrapolatePressure": extrapolate}})
        case.update("constant/particleProperties", {
            "contact": {"type": "none"}})
        log = case.run("dpmFilteredFoam").log
        counts = re.findall(r"for p, .*No Iterations (\d+)", log)
        found.append((sum(map(int, counts)), case.field("U.air")))
    assert found[1][0] < found[0][0]
    assert_close(found[1][1], found[0][1], "U.air")


@pytest.mark.parametrize("ranks", [1, 2])
def test_sweeps_that_diverge_give_way_to_a_sturdier_solver(new_case, ranks):
    """Central differences at a Courant number of 3 outweigh the diagonal."""
    fields = []
    for solver in "smoothSolver", "PBiCGStab":
        case = new_case()
        case.write_controls(0.1875, 2)
        case.write_mesh(
            Box((1, 1, 1), (16, 2, 2), dict.fromkeys("xyz", "cyclic")))
        wave = 1e-2 * np.sin(2 * np.pi * case.geometry()[0][:, 0])
        case.write_fluid(Fluid(velocity=np.outer(wave, (0, 1, 0)) + (1, 0, 0)))
        case.write_particles()
        case.update("system/fvSchemes", {
            "divSchemes": {"div(alphaPhi.air,U.air)": "Gauss linear"}})
        case.update("system/fvSolution", {"solvers": dict.fromkeys(
            ["U.air", "U.airFinal"], {
                "solver": solver, "smoother": "symGaussSeidel",
                "preconditioner": "DILU", "tolerance": 1e-12})})
        log = case.solve("dpmFilteredFoam", ranks).log
        assert ("takes its place" in log) == (solver == "smoothSolver")
        fields.append(case.field("U.air"))
    assert fields[0] == pytest.approx(fields[1], abs=1e-8)
