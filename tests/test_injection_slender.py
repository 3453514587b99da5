# SPDX-License-Identifier: GPL-3.0-or-later
"""Meshes and regions that take up little of their bounding box."""

import numpy as np
import pytest

from fill_shapes import (
    HEXAHEDRON, ONE, assert_even, blocks, conveying_line, depth_in_line,
)
from ingredients import D
from injection_cases import assert_same_particles, box_region, fill, injector
from ladenfoam import Box

LEG, BORE = 2000 * D, 5 * D
LINE = conveying_line(LEG, BORE)


def test_graded_line_is_filled_evenly_and_alike_on_any_ranks(new_case):
    clouds = [
        fill(new_case(), LINE, ranks=ranks,
             bed=injector("random", count=6000))[1]
        for ranks in (1, 2)]
    assert_same_particles(*clouds)
    position = clouds[0]["position"]
    assert len(position) == 6000
    assert_even(position.sum(1) - BORE, 0, 3 * LEG)
    assert_even(position[position[:, 0] < LEG, 2], D / 2, BORE - D / 2)
    assert depth_in_line(position, LEG, BORE).min() > 0.35 * D


def test_slanted_duct_of_four_cells_is_filled_evenly(case):
    corners = HEXAHEDRON * (BORE, BORE, 0) + HEXAHEDRON[:, 2:] * LEG
    _, cloud = fill(
        case, blocks((corners, (1, 1, 4), (1, 1, 20))),
        bed=injector("random", solidFraction=0.02))
    x, _, z = cloud["position"].T
    assert len(z) == round(0.02 * BORE ** 2 * LEG / ONE)
    assert_even(z, 0, LEG)
    assert_even(x - z, D / np.sqrt(2), BORE - D / np.sqrt(2))


@pytest.mark.parametrize("region, length", [
    (box_region((777, -1, -1), (3000, 3000, 333)), 1223 + 2000 + 333),
    ({"type": "sphere", "centre": (LEG, LEG, 0), "radius": 400 * D}, 800),
], ids=["box", "sphere"])
def test_region_that_cuts_the_line_has_its_volume(case, region, length):
    _, cloud = fill(
        case, LINE, bed=injector("random", solidFraction=0.2, region=region))
    assert len(cloud["d"]) == pytest.approx(
        0.2 * length * D * BORE ** 2 / ONE, rel=3e-4)


def test_thin_slanted_rod_in_a_box_has_its_volume(case):
    _, cloud = fill(case, Box([1] * 3, (3, 3, 3)), bed=injector(
        "random", solidFraction=0.1, region={
            "type": "cylinder", "point1": [0.1] * 3, "point2": [0.9] * 3,
            "radius": 2 * D}))
    assert len(cloud["d"]) == pytest.approx(
        0.1 * np.pi * 4 * D ** 2 * 0.8 * np.sqrt(3) / ONE, rel=5e-3)
    assert_even(cloud["position"].mean(1), 0.1, 0.9)


def test_lattice_visits_only_the_line_among_billions_of_sites(new_case):
    runs = [
        fill(new_case(), LINE, ranks=ranks, bed=injector(
            "lattice", spacing=1.25 * D, jitter=0.5))
        for ranks in (1, 2)]
    (log, cloud), (_, other) = runs
    count = 16 * 3 * 1600
    assert len(cloud["d"]) == count
    assert f"{1604 * 1604 * 1600 - count} more sites are outside the m" in log
    assert depth_in_line(cloud["position"], LEG, BORE).min() > D / 2
    assert_same_particles(cloud, other)
