# SPDX-License-Identifier: GPL-3.0-or-later
"""Injection that cannot be done is refused by entry, with a remedy."""

import pytest

from ingredients import D
from injection_cases import LOGNORMAL, box_region, injector
from ladenfoam import Box
from refusals import assert_refused, write_decomposed_box


@pytest.fixture(scope="module")
def meshed(new_case):
    return write_decomposed_box(
        new_case(), Box([6 * D] * 3, (2, 2, 2), {"x": "cyclic"}))


def pack(**entries):
    return injector("random", **{"count": 10, **entries})


def table(**entries):
    return pack(sizeDistribution={"type": "table", "basis": "mass", **entries})


def inflow(**entries):
    return injector("patch", **{
        "patch": "zMin", "massFlowRate": 1e-3, "velocity": (0, 0, 1),
        **entries})


# The injector, how the message quotes it, and part of its remedy
IMPOSSIBLE = [
    (pack(count=None, solidFraction=0.6), "solidFraction 0.6", "at most 0.55"),
    (pack(count=300, startTime=9), "bed/count 300", "Ask for fewer"),
    (pack(count=255), "bed/count 255", "still overlap"),
    (pack(count=None, mass=1e9), "bed/mass", "too many"),
    (pack(count=None, mass=1e-9), "bed/mass 1e-09", "half a particle"),
    (pack(count=2.5), "bed/count 2.5", "whole number"),
    (pack(mass=1), "bed/mass 1", "exactly one of: count, mass"),
    (pack(fixed=True, velocityRms=1), "velocityRms 1", "fixed false"),
    (pack(spacing=1), "bed/spacing 1", "Valid keys"),
    (pack(region=box_region((0, 0, 0), (6, 6, 0.9))), "count 10", "no room"),
    (pack(region=box_region((7, 0, 0), (8, 1, 1))), "bed/region", "bounds"),
    (pack(region={"type": "cellZone", "name": "a"}), "name a", "topoSet"),
    (pack(sizeDistribution={**LOGNORMAL, "mean": 1}), "mean 1", "metres"),
    (pack(sizeDistribution={"type": "gamma"}), "type gamma", "RosinRammler"),
    (table(fractions=[(2 * D, 1), (D, 1)]), "/fractions", "Row 2"),
    (table(cumulative=[(D, 1), (2 * D, 2)]), "/cumulative", "share of 0"),
    (injector("lattice", counts=(7, 1, 1)), "counts ( 7 1 1 )", "apart"),
    (injector("lattice", spacing=D, region=box_region((0, 0, 0), (6, 6, 0.5))),
     "spacing 0.001", "No site"),
    (inflow(patch="xMin"), "bed/patch xMin", "yMin, yMax"),
    (inflow(velocity=(0, 0, -1)), "velocity ( 0 0 -1 )", "Reverse"),
    (inflow(massFlowRate=-1), "massFlowRate -1", "at least 0"),
    (inflow(startTime=2, endTime=1), "endTime 1", "above 2"),
]


@pytest.mark.parametrize(
    "entries, quote, remedy", IMPOSSIBLE, ids=[bad[1] for bad in IMPOSSIBLE])
def test_impossible_injector(box, entries, quote, remedy):
    box.write_particles(injection={"bed": entries})
    assert_refused(box, "granularFoam", "particleProperties", quote, remedy)


def test_jam_is_refused_in_parallel(box):
    box.write_particles(injection={"bed": pack(count=255)})
    assert_refused(box, "granularFoam", "still overlap", ranks=2)
