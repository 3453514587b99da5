# SPDX-License-Identifier: GPL-3.0-or-later
"""The species' sub-grid diffusivity, against an independent calculation."""

import numpy as np
import pytest

import subgrid_theory as theory
from ingredients import PERIODIC
from ladenfoam import Box, Fluid
from ladenfoam.fluid import les
from ladenfoam.species import write_species
from reactor_cases import SOLVER

CELLS, SPACING, STEP = (12, 10, 8), np.array([1, 1.5, 2]) * 1e-2, 1e-6


def on_grid(values):
    grid = values.reshape(*CELLS[::-1], *values.shape[1:])
    return grid.swapaxes(0, 2)


def dynamic_diffusivity(u, y):
    def modelled(velocity, scalar):
        strain = theory.traceless(theory.gradient(velocity, SPACING))
        return theory.rate(strain)[..., None] * theory.gradient(
            scalar, SPACING)

    smooth = theory.filtered
    flux = smooth(u * y[..., None]) - smooth(u) * smooth(y)[..., None]
    model = theory.width_squared(SPACING) * (
        smooth(modelled(u, y)) - 7 * modelled(smooth(u), smooth(y)))
    return theory.smagorinsky(u, SPACING, smooth(
        np.sum(flux * model, -1)) / smooth(np.sum(model ** 2, -1)))


def diffusion(y, diffusivity):
    total = 0
    for axis, width in enumerate(SPACING):
        flux = (diffusivity + np.roll(diffusivity, -1, axis)) / 2 * (
            np.roll(y, -1, axis) - y)
        total += (flux - np.roll(flux, 1, axis)) / width ** 2
    return total


def after_a_step(case, number, ranks):
    case.write_controls(STEP, 1)
    case.write_mesh(Box(SPACING * CELLS, CELLS, PERIODIC))
    draws = np.random.default_rng(4)
    case.write_fluid(Fluid(
        velocity=draws.normal(size=(960, 3)), turbulence=les("Vreman")))
    case.write_particles()
    write_species(case, {"A": draws.uniform(size=960)}, schmidt=1e9)
    case.update("constant/speciesProperties", {"Sct": number})
    case.update("system/fvSolution", {"solvers": {"A": {
        "solver": "PCG", "preconditioner": "DIC", "tolerance": 1e-14}}})
    case.solve(SOLVER, ranks)
    return on_grid(case.field("A"))


@pytest.mark.parametrize("number, ranks", [
    (0.4, 1), ("dynamic", 1), ("dynamic", 2)])
def test_subgrid_diffusion(new_case, number, ranks):
    case = new_case()
    without = after_a_step(new_case(), 1e12, ranks)
    rate = (after_a_step(case, number, ranks) - without) / STEP
    diffusivity = (
        dynamic_diffusivity(on_grid(case.field("U.air")), without)
        if number == "dynamic" else on_grid(case.field("nut.air")) / number)
    expected = diffusion(without, diffusivity)
    assert abs(expected).max() > 1
    assert rate == pytest.approx(expected, abs=1e-3 * abs(expected).max())
