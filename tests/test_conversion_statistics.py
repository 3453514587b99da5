# SPDX-License-Identifier: GPL-3.0-or-later
"""The statistics of conversion, and the reduced models beside them."""

import sys

import numpy as np
import pytest

from ingredients import D, PERIODIC
from ladenfoam import Box, Fluid, Particles, reduced_models as models
from ladenfoam.conversion import Conversion
from ladenfoam.logs import last_rows, table
from ladenfoam.species import write_reactions, write_species
from reactor_cases import SOLID, SOLVER, conversion, write_lattice

LENGTH, CELLS = 100 * D, 100
PDF = {"pdf": {
    "type": "conditionalPdf", "x": {"quantity": "solidFraction", "max": 0.1},
    "y": {"quantity": "A", "max": 1, "bins": 20},
    "writeControl": "writeTime"}}


def write_wave_of_catalyst(case, delta_t, steps, fluid=Fluid(), **options):
    case.write_controls(delta_t, steps, functions=PDF)
    case.write_mesh(Box((LENGTH, D, D), (CELLS, 1, 1), {
        **PERIODIC, "y": "empty", "z": "empty"}))
    case.write_fluid(fluid)
    turns = (np.arange(200) + 0.5) / 200
    x = LENGTH * (turns + 0.08 * np.sin(2 * np.pi * turns))
    case.write_particles(
        Particles([(at, D / 2, D / 2) for at in x], D / 3, **options),
        filter={"width": 5 * D})


def favre(case, values):
    return np.average(values, weights=case.field("alpha.air"))


def covariance(case, values):
    solid = 1 - case.field("alpha.air")
    return favre(case, (solid - favre(case, solid)) * values)


def slope(values):
    return (np.roll(values, -1) - np.roll(values, 1)) / (2 * LENGTH / CELLS)


@pytest.mark.parametrize("ranks", [1, 2])
def test_the_budget_has_the_terms_of_the_equation(case, ranks):
    write_wave_of_catalyst(
        case, 1e-4, 5, Fluid(nu=1e-4, velocity=(0.2, 0, 0)),
        velocity=(0.1, 0, 0))
    angles = 2 * np.pi * case.geometry()[0][:, 0] / LENGTH
    write_species(case, {"A": 0.5 + 0.4 * np.sin(angles + 1)})
    write_reactions(case, {"A": 300})
    case.solve(SOLVER, ranks)

    alpha, y = case.field("alpha.air"), case.field("A")
    solid, u = 1 - alpha, case.field("U.air")[:, 0]
    wavy, departures = y - favre(case, y), solid - favre(case, solid)
    drift = case.cloud()["U"][:, 0].mean()
    rate = 300 / 0.634
    expected = {
        "convection": favre(case, wavy * u * slope(solid)),
        "solidChange": -favre(case, wavy * drift * slope(solid)),
        "diffusion": -1e-4 / 0.7 * favre(case, slope(y) * slope(solid)),
        "decay": -rate * favre(case, solid) * covariance(case, y),
        "variance": -rate * favre(case, y) * covariance(case, solid),
        "triple": -rate * favre(case, departures ** 2 * wavy)}
    expected["reaction"] = sum(list(expected.values())[3:])
    rows = table(case, "species", "covarianceBudget")
    for name, value in expected.items():
        assert rows["A_" + name][-1] == pytest.approx(value, rel=0.02), name


@pytest.fixture(scope="module")
def frozen(new_case):
    """Nothing mixes, so each cell has Y = exp(-k solid t / 0.634)."""
    case = new_case()
    write_wave_of_catalyst(case, 0.005, 200, fixed=True)
    write_species(case, {"A": 1}, schmidt=1e9)
    write_reactions(case, {"A": 200})
    case.update("system/controlDict", {"writeInterval": 10})
    case.solve(SOLVER, 2)
    return case


def test_conditional_moments_and_densities(frozen):
    time = frozen.times()[0]
    alpha, y = frozen.field("alpha.air", time), frozen.field("A", time)
    shares, solid = alpha / alpha.sum(), 1 - alpha
    moments = Conversion(frozen, "A", "pdf").moments_at(float(time))
    bins = np.floor(solid / 0.002)
    for row, index in enumerate(np.unique(bins)):
        own = bins == index
        mean = np.average(y[own], weights=shares[own])
        assert moments["share"][row] == pytest.approx(shares[own].sum())
        assert moments["mean"][row] == pytest.approx(mean)
        assert moments["variance"][row] == pytest.approx(
            np.average((y[own] - mean) ** 2, weights=shares[own]), abs=1e-12)

    rows = table(frozen, "pdf", "pdf")
    then = rows["Time"] == float(time)
    joint = np.histogram2d(
        solid, y, (50, 20), ((0, 0.1), (0, 1)), True, shares)[0]
    assert rows["joint"][then] == pytest.approx(joint.ravel())
    filled = rows["conditional"][then].reshape(50, 20).mean(axis=1)
    assert filled == pytest.approx(1.0 * joint.any(axis=1))


def test_the_models_beside_a_frozen_catalyst(frozen):
    run = Conversion(frozen, "A", "pdf")
    solid = 1 - frozen.field("alpha.air")
    exact = [favre(frozen, np.exp(-200 / 0.634 * solid * t)) for t in run.ages]
    plain, closed, _ = run.modelled_means().values()
    assert plain == pytest.approx(
        np.exp(-200 / 0.634 * favre(frozen, solid) * run.ages))
    assert closed[:100] == pytest.approx(exact[:100], rel=2e-3)
    assert conversion(frozen)["A_time99"][-1] == pytest.approx(
        np.interp(-0.01, -np.array(exact), run.ages), rel=1e-3)

    utility = sys.executable, "-m", "ladenfoam.conversion"
    assert "Presumed PDF" in frozen.run(*utility, "A", "--pdf", "pdf").log
    assert (frozen.path / "conversion_A.png").exists()
    assert "['A']" in frozen.run(*utility, "B", check=False).log


def test_the_time_to_99_counts_across_a_restart(case):
    write_lattice(case, 0.1, 5)
    write_species(case, {"A": 0.5})
    write_reactions(case, {"A": 20})
    case.solve(SOLVER, 2)
    case.update("system/controlDict", {"endTime": 1.5})
    assert "99% converted" in case.solve(SOLVER).log
    assert last_rows(conversion(case))["A_time99"] == pytest.approx(
        np.log(100) * 0.634 / (20 * SOLID))

    (case.path / "1.5/A").unlink()
    write_species(case, {"A": 0.5, "B": 1})
    write_reactions(case, {"A": 40, "B": 1})
    case.update("system/controlDict", {"endTime": 2})
    case.solve(SOLVER)
    assert last_rows(conversion(case))["A_time99"] == pytest.approx(
        np.log(100) * 0.634 / (40 * SOLID))
    assert Conversion(case, "B").ages == pytest.approx(np.arange(6) / 10)


@pytest.mark.parametrize("law, mean, variance", [
    (models.beta, 0.3, 0.02), (models.lognormal, 0.015, 1e-4)])
def test_presumed_densities_have_the_given_moments(law, mean, variance):
    values = (np.arange(100000) + 0.5) / 100000
    density = law(values, mean, variance)
    moments = [np.mean(density * values ** power) for power in range(3)]
    assert moments == pytest.approx([1, mean, variance + mean ** 2], rel=1e-4)


def test_a_linear_conditional_mean_gives_its_slope_times_the_variance():
    assert models.presumed_covariance(
        0.015, 1e-4, np.array([0, 1]), np.array([1, 0.5])
    ) == pytest.approx(-0.5e-4, rel=1e-4)


def test_the_moment_closure_is_exact_for_two_values():
    """With equal shares, the third moment and so the constant vanish."""
    ages = np.linspace(0, 3, 7)
    each = np.exp(-np.outer([0.5, 1.5], 2 * ages))
    means, covariances = models.moment_closure(
        ages, np.full(7, 2.0), 0.02, 1e-4, 0)
    assert means == pytest.approx(each.mean(axis=0))
    assert covariances == pytest.approx(0.01 * (each[1] - each[0]) / 2)
