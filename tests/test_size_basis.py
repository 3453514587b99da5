# SPDX-License-Identifier: GPL-3.0-or-later
"""With basis mass, every size distribution gives shares of the mass."""

from math import erf

import numpy as np
import pytest

from ingredients import D
from injection_cases import fill, injector
from ladenfoam import Box
from refusals import assert_refused

ROOM = Box([300 * D] * 3, (2, 2, 2))
COUNT = 20000
CURVE = {"minValue": 0.3 * D, "maxValue": 2 * D, "d": D, "n": 3}


def stock(kind, basis="mass", **coefficients):
    return {"type": kind, "basis": basis, f"{kind}Distribution": coefficients}


def rosin_rammler(d):
    return 1 - np.exp(-d ** 3)


def lognormal(d):
    variance = np.log(1 + 0.3 ** 2)
    return erf((np.log(d) + variance / 2) / np.sqrt(2 * variance))


def draw(case, sizes):
    log, cloud = fill(case, ROOM, bed=injector(
        "random", count=COUNT, sizeDistribution=sizes))
    return log, cloud["d"] / D


@pytest.mark.parametrize("sizes, curve", [
    (stock("RosinRammler", **CURVE), rosin_rammler),
    (stock("massRosinRammler", **CURVE),
     lambda d: -(1 + d ** 3) * np.exp(-d ** 3)),
    (stock("uniform", minValue=0.3 * D, maxValue=2 * D), lambda d: d),
    (stock("binned", distribution=[(0.4 * D, 1), (1.2 * D, 3)]),
     lambda d: (d > 0.4) + 3 * (d > 1.2)),
    ({"type": "lognormal", "basis": "mass", "mean": D, "min": 0.3 * D,
      "max": 2 * D, "standardDeviation": 0.3 * D}, lognormal),
], ids=["RosinRammler", "massRosinRammler", "uniform", "binned", "lognormal"])
def test_mass_follows_the_curve(case, sizes, curve):
    log, d = draw(case, sizes)
    assert "Warning" not in log
    mass = d ** 3 / np.sum(d ** 3)
    for sieve in 0.6, 1, 1.4:
        share = (curve(sieve) - curve(0.3)) / (curve(2) - curve(0.3))

        # Four standard errors of a ratio of sums, and that of the tabulation
        error = 4 * np.linalg.norm(mass * ((d < sieve) - share)) + 0.005
        assert mass[d < sieve].sum() == pytest.approx(share, abs=error)


@pytest.mark.parametrize("kind", ["RosinRammler", "massRosinRammler"])
def test_without_a_basis_sizes_are_by_number_with_a_warning(new_case, kind):
    log, unsaid = draw(new_case(), stock(kind, None, **CURVE))
    assert "basis mass" in log[log.index("Warning"):]
    log, by_number = draw(new_case(), stock(kind, "number", **CURVE))
    assert "basis mass" not in log
    assert list(unsaid) == list(by_number)


def test_a_coefficient_that_is_not_read_draws_a_warning(case):
    log, _ = draw(case, stock("fixedValue", value=D, maxValue=2 * D))
    assert "maxValue 0.002 is not used" in log


@pytest.mark.parametrize("sizes, quote, remedy", [
    (stock("RosinRammler", "volume", **CURVE), "basis volume", "mass"),
    (stock("RosinRammler", **{**CURVE, "minValue": 0}), "minValue 0", "above"),
    (stock("uniform", minValue=0, maxValue=D), "minValue 0", "above"),
    (stock("RosinRammler", **{**CURVE, "d": 1}), "/d 1", "metres"),
    (stock("massRosinRammler", "number", **{**CURVE, "d": 1}),
     "maxValue", "metres"),
    (stock("multiNormal", "number", minValue=D, maxValue=2 * D,
           expectation=[1.5], variance=[0.1], strength=[1]),
     "maxValue", "metres"),
    (stock("normal", "number", minValue=D, maxValue=2 * D),
     "type normal", "expectation"),
], ids=["basis", "fines", "sampled_fines", "unit", "endless", "peak", "key"])
def test_bad_distribution(case, sizes, quote, remedy):
    case.write_controls()
    case.write_mesh(ROOM)
    case.write_particles(injection={
        "bed": injector("random", count=9, sizeDistribution=sizes)})
    assert_refused(case, "granularFoam", "particleProperties", quote, remedy)
