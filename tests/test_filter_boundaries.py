# SPDX-License-Identifier: GPL-3.0-or-later
"""The volume filter at walls, baffles and periodic faces."""

import itertools
from dataclasses import replace

import numpy as np
import pytest

from filter_probe import (
    gaussian, in_box, meshed, probe, scattered)
from ingredients import PERIODIC
from ladenfoam import Box, ProgramFailed
from ladenfoam.mesh import block_mesh_dict


@pytest.mark.parametrize("width", [0, 3])
@pytest.mark.parametrize("box", [
    Box((4, 5, 3), (4, 4, 4)),
    Box((4, 5, 3), (4, 4, 4), {"x": "symmetry", "y": "patch"}, shear=0.5),
    Box((4, 5, 3), (4, 1, 2), {"x": "cyclic"}),
    Box((4, 5, 3), (4, 1, 4), {"y": "empty"}, shear=0.5),
], ids=["walls", "sheared", "thin", "empty"])
def test_a_lattice_is_uniform_up_to_the_walls(case, box, width):
    along = (np.arange(8) + 0.5) / 8
    positions = in_box(box, list(itertools.product(along, repeat=3)))
    amounts = np.ones((len(positions), 8))
    result = probe(meshed(case, box), positions, amounts, width)
    assert result.densities == pytest.approx(
        len(positions) / np.prod(box.size), rel=1e-11)


def test_a_fine_lattice_is_nearly_uniform_on_tetrahedra(case):
    box = Box((4, 4, 4), (4, 4, 4), tetrahedra=True)
    along = (np.arange(32) + 0.5) / 32
    positions = in_box(box, list(itertools.product(along, repeat=3)))
    amounts = np.full((len(positions), 8), np.prod(box.size) / len(positions))
    result = probe(meshed(case, box), positions, amounts, width=0)
    assert result.densities == pytest.approx(1, rel=0.06)


def baffled_box(shear):
    """A square of edge 24, slit along x = 12 from z = 0 up to z = 12."""
    plane = [(x, z) for z in (0, 12, 24) for x in (0, 12, 24)] + [(12, 0)]
    blocks = []
    for a, b, c, d in (0, 1, 4, 3), (9, 2, 5, 4), (3, 4, 7, 6), (4, 5, 8, 7):
        corners = [a, b, b + 10, a + 10, d, c, c + 10, d + 10]
        blocks += ["hex", corners, (12, 3, 12), "simpleGrading (1 1 1)"]
    return {
        "vertices": [(x + shear * z, y, z) for y in (0, 3) for x, z in plane],
        "blocks": blocks, "defaultPatch": {"name": "walls", "type": "wall"},
        "boundary": [],
    }


@pytest.mark.parametrize("shear, ranks", [(0, 1), (0.4, 1), (0.4, 3)])
def test_nothing_passes_through_a_baffle(case, shear, ranks):
    positions = [(11.9 + shear * z, 1.4, z) for z in (1.2, 11.8)]
    result = probe(meshed(case, baffled_box(shear)), positions, ranks=ranks)
    x, _, z = result.centres.T
    behind = (x - shear * z > 12) & (z < 12)
    far_from_tip, at_tip = (result.volumes @ (
        behind[:, None] * result.densities))[:2]
    assert far_from_tip < 1e-12
    assert at_tip > 0.01


def test_half_a_period_shifts_the_field_identically(case):
    cells = (8, 6, 4)
    box = Box((8, 4.5, 5), cells, PERIODIC, shear=0.4)
    fractions = np.array([
        (0.01, 0.02, 0.99), (0.99, 0.4, 0.01), (0.3, 0.98, 0.6),
        (0.2, 0.3, 0.4)])
    positions = in_box(box, np.vstack([fractions, (fractions + 0.5) % 1]))
    fields = probe(meshed(case, box), positions).densities

    fields = fields.reshape(*cells[::-1], 8)
    halves = [n // 2 for n in cells[::-1]]
    shifted = np.roll(fields[..., :4], halves, axis=(0, 1, 2))
    assert fields[..., 4:] == pytest.approx(shifted, abs=1e-13)


def test_the_order_of_the_patches_changes_nothing(new_case):
    box = Box((5, 4, 4), (6, 5, 4), {"x": "cyclic", "y": "cyclic"}, shear=0.3)
    permuted = replace(
        box, patch_order=("yMax", "zMax", "xMax", "zMin", "yMin", "xMin"))
    positions = scattered(box, 300)
    amounts = np.random.default_rng(4).random((300, 8))
    first, second = (
        probe(meshed(new_case(), mesh), positions, amounts)
        for mesh in (box, permuted))
    assert second.densities == pytest.approx(first.densities, abs=1e-12)
    assert second.flow == pytest.approx(first.flow, abs=1e-12)


@pytest.mark.parametrize("cells", [1, 2])
def test_a_short_period_folds_the_deposit(new_case, cells):
    short = Box((4, cells, cells), (4, cells, cells), PERIODIC)
    long = Box((4, 4, 4), (4, 4, 4), PERIODIC)
    positions = scattered(short, 8)
    folded, whole = (
        probe(meshed(new_case(), box), positions, width=0).densities
        for box in (short, long))
    copies = whole.reshape(4 // cells, cells, 4 // cells, cells, 4, 8)
    assert folded == pytest.approx(
        copies.sum(axis=(0, 2)).reshape(-1, 8), abs=1e-13)


def test_a_short_period_sums_the_gaussians_copies(case):
    box = Box((12, 0.375, 0.75), (32, 1, 2), PERIODIC)
    position = np.array([0.1, 0.1, 0.7])
    result = probe(meshed(case, box), [position])
    copies = sum(
        gaussian(result.centres, position + np.multiply(periods, box.size))
        for periods in itertools.product(
            (0, 1), range(-20, 21), range(-10, 11)))
    assert np.abs(result.densities[:, 0] - copies).max() < 0.06 * copies.max()


@pytest.mark.parametrize("entries, pair, complaint", [
    ({"type": "cyclicAMI"}, ("xMin", "xMax"), "'xMin'.* of type 'cyclicAMI'"),
    ({"type": "cyclic", "transform": "rotational", "rotationAxis": (0, 0, 1),
      "rotationCentre": (0, 0, 0)}, ("xMin", "yMin"), "'xMin'.*rotational"),
], ids=["AMI", "rotational"])
def test_other_couplings_are_refused(case, entries, pair, complaint):
    mesh = block_mesh_dict(Box((4, 4, 4), (1, 1, 1)))
    for name, other in pair, pair[::-1]:
        mesh["boundary"][0][name].update(entries, neighbourPatch=other)
    with pytest.raises(ProgramFailed, match=complaint):
        probe(meshed(case, mesh), [(1, 2, 3)])
