# SPDX-License-Identifier: GPL-3.0-or-later
"""Probability densities, beside histograms of the written fields."""

import numpy as np
import pytest

from constructed_clouds import look, results
from ingredients import D, PERIODIC
from ladenfoam import Box, Fluid, Particles
from refusals import assert_refused

SOLVER = "dpmFilteredFoam"
SIDE = 12 * D


def axis(quantity, low, high, bins, **entries):
    return {
        "quantity": quantity, "min": low, "max": high, "bins": bins, **entries}


def pdf(**entries):
    return {"pdf": {"type": "pdf", **entries}}


def write_cloud(case, functions, **properties):
    random = np.random.default_rng(6)
    case.write_controls(1e-3, 2, 1, functions=functions)
    case.write_mesh(Box([SIDE] * 3, (6, 4, 6), PERIODIC, grading=(1, 2, 1)))
    case.write_fluid(Fluid(rho=100))
    case.write_particles(Particles(
        random.uniform(0, SIDE, (200, 3)), random.uniform(0.5 * D, D, 200),
        random.normal((0.3, 0, 0), 0.1, (200, 3))), **properties)


def test_joint_density_over_cells_across_a_restart(case):
    write_cloud(case, pdf(
        x=axis("solidFraction", 0, 0.05, 5),
        y=axis("U.air", -0.01, 0.03, 4, along=(2, 0, 0))))
    case.solve(SOLVER, 2)
    case.update("system/controlDict", {"endTime": 4e-3})
    case.solve(SOLVER, 3)

    alpha, velocity = (
        np.concatenate([case.field(name, time) for time in case.times()])
        for name in ("alpha.air", "U.air"))
    shares = np.tile(case.geometry()[1], 4) / (4 * SIDE ** 3)
    expected = np.histogram2d(
        1 - alpha, velocity[:, 0], (5, 4), [(0, 0.05), (-0.01, 0.03)],
        weights=shares)[0]
    assert 0.5 < expected.sum() < 0.99
    assert results(case, "pdf")["pdf"] == pytest.approx(
        expected.ravel() / 0.01 ** 2)
    assert results(case, "pdf", "moments")["outside"] == pytest.approx(
        1 - expected.sum())


@pytest.mark.parametrize("factor", [1, 2])
def test_reynolds_numbers_of_particles_in_still_air(case, factor):
    write_cloud(
        case, pdf(over="particles", x=axis("Re", 0, 40, 8)), coupling="oneWay",
        coarseGraining=factor)
    case.solve(SOLVER)
    numbers = np.concatenate([
        cloud["d"] / factor * np.linalg.norm(cloud["U"], axis=1) / 1.5e-5
        for cloud in map(case.cloud, case.times())])
    assert results(case, "pdf")["pdf"] == pytest.approx(
        np.histogram(numbers, 8, (0, 40))[0] / (5 * len(numbers)))
    assert results(case, "pdf", "moments")["variance"] == pytest.approx(
        numbers.var())


def test_random_placement_follows_the_poisson_law(case):
    side = 80 * D
    look(
        case, Box([side] * 3, [32] * 3, PERIODIC), Particles(
            np.random.default_rng(1).uniform(0, side, (20000, 3)), D),
        pdf(x=axis("solidFraction", 0, 0.06, 30), width=6 * D))
    rows, moments = results(case, "pdf"), results(case, "pdf", "moments")
    assert moments["randomVariance"] == pytest.approx(
        moments["variance"], rel=0.1)
    assert rows["poisson"] == pytest.approx(rows["pdf"], abs=9)
    for law, variance in ("poisson", "randomVariance"), (
            "lognormal", "variance"):
        shares = 0.002 * rows[law]
        mean = shares @ rows["x"]
        assert [shares.sum(), mean, shares @ (rows["x"] - mean) ** 2] == (
            pytest.approx(
                [1, moments["mean"][0], moments[variance][0]], rel=0.01))


def test_random_variance_on_cells_wider_than_the_filter(case):
    side = 100 * D
    look(
        case, Box([side] * 3, (16, 24, 12)), Particles(
            np.random.default_rng(1).uniform(D, side - D, (3000, 3)), D),
        pdf(x=axis("solidFraction", 0, 0.06, 30)), 2)
    moments = results(case, "pdf", "moments")
    assert moments["randomVariance"] == pytest.approx(
        moments["variance"], rel=0.15)


@pytest.mark.parametrize("entries, phrase", [
    ({"x": axis("Re", 0, 1, 5)}, "over particles"),
    ({"x": axis("alpha.water", 0, 1, 5)}, "alpha.air"),
    ({"x": axis("p", 1, 1, 5)}, "max"),
    ({"x": axis("p", 0, 1, 5, along=(1, 0, 0))}, "along"),
    ({"x": axis("p", 0, 1, 5), "width": 1}, "width")])
def test_refusals(case, entries, phrase):
    write_cloud(case, pdf(**entries))
    assert_refused(case, SOLVER, "controlDict", phrase)
