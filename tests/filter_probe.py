# SPDX-License-Identifier: GPL-3.0-or-later
"""Drive the filterProbe program. Lengths are in particle diameters."""

import re
from dataclasses import dataclass

import numpy as np

from ladenfoam import Box

WIDTH = 3.0
EDGE = 3 * WIDTH

# U and alpha as multiples of 1, x, y, z and xx + yz.
LINEAR_FLOW = np.array([
    [1.0, -2.0, 0.5, 0.6],
    [0.3, 0.1, -0.2, 0.004],
    [-0.1, 0.4, 0.2, -0.006],
    [0.2, -0.3, 0.1, 0.005],
    [0.0, 0.0, 0.0, 0.0],
])


@dataclass
class Filtered:
    centres: np.ndarray
    volumes: np.ndarray
    densities: np.ndarray
    cell_values: np.ndarray
    flow: np.ndarray
    filtered: np.ndarray
    undiffused: np.ndarray
    figures: dict


def meshed(case, mesh):
    case.write_controls()
    case.write_mesh(mesh)
    return case


def probe(
    case, positions, amounts=None, width=WIDTH, cell_values=None,
    flow=LINEAR_FLOW, wall_flow=None, hosts=None, ranks=1, repeats=1,
    **decomposition,
):
    """Spread the amounts, and sample the flow and the cell values.

    By default each of up to eight points has a unit amount in its own lane,
    and the cell values are random. hosts are positions that choose the
    points' cells.
    """
    positions = np.array(positions, dtype=float)
    if amounts is None:
        amounts = np.eye(8)[:len(positions)]
    if cell_values is None:
        cell_values = np.random.default_rng(1).random((case.cell_count(), 8))
    folder = case.path / "probe"
    folder.mkdir(exist_ok=True)
    hosts = positions if hosts is None else hosts
    np.hstack([positions, hosts, amounts]).tofile(folder / "points")
    cell_values.tofile(folder / "cellValues")
    wall_flow = flow if wall_flow is None else wall_flow
    np.vstack([flow, wall_flow]).astype(float).tofile(folder / "flow")

    if ranks > 1:
        case.decompose(ranks, **decomposition)
    log = case.run(
        "filterProbe", "-width", str(width), "-repeats", str(repeats),
        ranks=ranks).log

    cells = np.fromfile(folder / "cells").reshape(-1, 12)
    samples = np.fromfile(folder / "samples").reshape(-1, 20)
    figures = re.findall(r"^(\w+) = (\S+)$", log, re.MULTILINE)
    return Filtered(
        cells[:, :3], cells[:, 3], cells[:, 4:], cell_values, samples[:, :4],
        samples[:, 4:12], samples[:, 12:],
        {name: float(value) for name, value in figures})


def flow_at(positions, flow=LINEAR_FLOW):
    x, y, z = np.transpose(positions)
    return np.column_stack([np.ones_like(x), x, y, z, x * x + y * z]) @ flow


def in_box(box, fractions):
    """Positions at the given fractions of a box's edges."""
    positions = np.array(fractions) * box.size
    positions[:, 0] += box.shear * positions[:, 2]
    return positions + box.origin


def scattered(box, count, low=0.0, high=1.0):
    return in_box(box, np.random.default_rng(2).uniform(low, high, (count, 3)))


def variance_of(width):
    return width**2 / (8 * np.log(2))


def gaussian(centres, position, width=WIDTH):
    variance = variance_of(width)
    squares = np.sum((centres - position)**2, axis=1)
    return np.exp(-squares / (2 * variance)) / (2 * np.pi * variance)**1.5


def with_images(box, position):
    """The position, and its mirror image in each of the box's sides."""
    corners = box.corners()
    normals = np.array([(1, 0, -box.shear), (0, 1, 0), (0, 0, 1)])
    return [position] + [
        position + 2 * ((corner - position) @ n) * n / (n @ n)
        for corner in (corners[0], corners[6]) for n in normals]


def kernel_error(result, box, positions):
    """The worst error of any lane's field, over its expected peak."""
    errors = []
    for field, position in zip(result.densities.T, np.array(positions)):
        images = np.array(with_images(box, position))
        expected = sum(
            gaussian(result.centres, image, WIDTH) for image in images)
        peak = max(expected.max(), gaussian(images, position, WIDTH).sum())
        errors.append(np.abs(field - expected).max() / peak)
    return max(errors)


def wall_layers(cells, thinnest):
    """A cube whose lowest eighth thins towards zMin by the given ratio."""
    sections = [(1, 12, 1 / thinnest), (7, cells * 7 // 8, 1)]
    return Box(
        (9, 9, 9), (cells, cells, 12 + cells * 7 // 8),
        grading=(1, 1, sections))


def box_of(kind, cells_per_width):
    """A cell's size is the cube root of the mean volume."""
    n = 3 * cells_per_width
    if kind == "tetrahedral":
        # gmsh puts about 4.6 tetrahedra in a cube of their edge.
        edges = round(n / 4.6**(1 / 3))
        return Box((EDGE,) * 3, (edges,) * 3, tetrahedra=True)
    if kind == "sheared":
        return Box((EDGE * 4 / 3, EDGE, EDGE), (n * 4 // 3, n, n), shear=0.6)
    grading = (4, 0.3, 2) if kind == "graded" else (1, 1, 1)
    return Box((EDGE,) * 3, (n,) * 3, grading=grading)
