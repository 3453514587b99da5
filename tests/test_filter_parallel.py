# SPDX-License-Identifier: GPL-3.0-or-later
"""The volume filter gives the same answer on any number of ranks."""

import numpy as np
import pytest

from filter_probe import meshed, probe, scattered, wall_layers
from ingredients import PERIODIC
from ladenfoam import Box

MESHES = {
    "periodic": Box((6, 5, 4), (8, 7, 6), PERIODIC, grading=(2, 1, 1)),
    "short-periods": Box((4, 1, 2), (4, 1, 2), PERIODIC, shear=0.3),
    "tetrahedral": Box((5, 5, 5), (5, 5, 5), {"x": "cyclic"}, tetrahedra=True),
    "plane": Box((9, 1, 9), (12, 1, 12), {"y": "empty"}, shear=0.5),
    "tiny-wall-cells": wall_layers(8, 1e-3),
}


def filter_on(case, box, ranks, count=400, **decomposition):
    amounts = np.random.default_rng(5).random((count, 8))
    return probe(
        case, scattered(box, count), amounts, ranks=ranks, **decomposition)


def assert_same(result, serial):
    assert result.figures["steps"] == serial.figures["steps"]
    for name in "densities", "flow", "filtered", "undiffused":
        values, expected = getattr(result, name), getattr(serial, name)
        assert np.abs(values - expected).max() < 1e-11 * np.abs(expected).max()


@pytest.mark.parametrize("name", MESHES)
def test_two_three_and_four_ranks_match_one(case, name):
    box = MESHES[name]
    serial = filter_on(meshed(case, box), box, 1)
    for ranks in 2, 3, 4:
        assert_same(filter_on(case, box, ranks), serial)


def test_ranks_without_points_or_tiny_cells_keep_in_step(case):
    box = MESHES["tiny-wall-cells"]
    serial = filter_on(meshed(case, box), box, 1, count=1)
    slabs = {"method": "simple", "coeffs": {"n": (1, 1, 4)}}
    assert_same(filter_on(case, box, 4, count=1, **slabs), serial)


def test_cells_dealt_out_at_random_match_one_rank(case):
    """Most faces then lie between ranks, and floods cross many of them."""
    box = MESHES["tetrahedral"]
    serial = filter_on(meshed(case, box), box, 1)
    owners = np.random.default_rng(6).integers(3, size=case.cell_count())
    case.write("constant/owners", {}, "labelList")
    with (case.path / "constant/owners").open("a") as file:
        file.write(f"{len(owners)}({' '.join(map(str, owners))})")
    manual = {"method": "manual", "coeffs": {"dataFile": '"owners"'}}
    assert_same(filter_on(case, box, 3, **manual), serial)
