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
