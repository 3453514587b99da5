# SPDX-License-Identifier: GPL-3.0-or-later
"""What a particle reads from the mesh as it moves."""

import numpy as np
import pytest

from filter_probe import (
    LINEAR_FLOW, flow_at, in_box, meshed, probe, scattered)
from ingredients import PERIODIC
from ladenfoam import Box

CURVED_FLOW = np.vstack([LINEAR_FLOW[:4], (0.1, -0.05, 0.02, 0.001)])
KINDS = {
    "hexahedral": {}, "graded": {"grading": (4, 0.3, 2), "shear": 0.3},
    "tetrahedral": {"tetrahedra": True},
}


def read(case, positions, **options):
    return probe(case, positions, np.zeros((len(positions), 8)), **options)


def assert_smooth(values):
    """Second differences fall as the step squared, unless there is a kink,
    where they fall as the step, or a jump, where they do not fall."""
    fine = np.abs(np.diff(values, 2, axis=0)).max()
    coarse = max(
        np.abs(np.diff(values[start::16], 2, axis=0)).max()
        for start in range(16))
    assert 0 < fine < 2 * coarse / 16**2


@pytest.mark.parametrize("kind", KINDS)
def test_weights_are_smooth_across_cyclic_and_rank_faces(case, kind):
    box = Box((4, 4, 4), (4, 4, 4), PERIODIC, **KINDS[kind])
    # The path goes through a periodic corner.
    path = np.linspace((-0.41, -0.53, -0.47), (0.41, 0.53, 0.47), 4000)
    result = read(meshed(case, box), in_box(box, path % 1), ranks=2)
    assert_smooth(result.undiffused)


@pytest.mark.parametrize("kind", KINDS)
def test_flow_is_smooth_from_wall_to_wall(case, kind):
    box = Box((6, 6, 6), (6, 6, 6), **KINDS[kind])
    path = np.linspace((0.001, 0.02, 0.01), (0.999, 0.93, 0.8), 8000)
    result = read(
        meshed(case, box), in_box(box, path), flow=CURVED_FLOW,
        wall_flow=0.5 * CURVED_FLOW)
    # The bounds on alpha are kinks.
    assert_smooth(result.flow[:, :3])
    assert_smooth(result.undiffused)


@pytest.mark.parametrize("kind", KINDS)
def test_flow_converges_at_second_order(new_case, kind):
    errors, sizes = [], []
    for n in 9, 18:
        box = Box((6, 6, 6), (n, n, n), **KINDS[kind])
        positions = scattered(box, 2000)
        result = read(meshed(new_case(), box), positions, flow=CURVED_FLOW)
        error = result.flow - flow_at(positions, CURVED_FLOW)
        errors.append(np.sqrt(np.mean(error**2)))
        sizes.append(np.cbrt(result.volumes.mean()))
    assert np.log(errors[0] / errors[1]) > 1.75 * np.log(sizes[0] / sizes[1])


def uniform(*values):
    return np.vstack([values, np.zeros((4, 4))])


def test_plug_flow_falls_to_rest_at_a_wall(case):
    box = Box((6, 6, 6), (6, 6, 6))
    result = read(
        meshed(case, box), [(3.2, 2.9, 1e-9), (3.2, 2.9, 3)],
        flow=uniform(1, 0, 0, 1), wall_flow=uniform(0, 0, 0, 1))
    assert result.flow[:, 0] == pytest.approx([0, 1], abs=0.02)


@pytest.mark.parametrize("on_wall", [-3, 3])
def test_extrapolation_keeps_alpha_within_bounds(case, on_wall):
    box = Box((3, 3, 3), (3, 3, 3))
    result = read(
        meshed(case, box), scattered(box, 200), flow=uniform(0, 0, 0, 0.5),
        wall_flow=uniform(0, 0, 0, on_wall))
    assert 0 < result.flow[:, 3].min() < result.flow[:, 3].max() <= 1


def test_a_point_that_nothing_covers_falls_to_its_host(case):
    host = (1.5, 0.5, 0.5)
    result = probe(
        meshed(case, Box((3, 3, 3), (3, 3, 3))), [(20, 0.5, 0.5)], width=0,
        hosts=[host])
    is_host = np.all(np.isclose(result.centres, host), axis=1)
    assert result.densities[:, 0] == pytest.approx(1.0 * is_host)
    assert result.undiffused == pytest.approx(result.cell_values[is_host])
