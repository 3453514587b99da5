# SPDX-License-Identifier: GPL-3.0-or-later
"""Boxes and cylinders, and their blockMeshDicts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from math import ceil, log
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .dictionary import Entries, render

SIDE_CORNERS = {
    "xMin": (0, 4, 7, 3), "xMax": (1, 2, 6, 5),
    "yMin": (0, 1, 5, 4), "yMax": (3, 7, 6, 2),
    "zMin": (0, 3, 2, 1), "zMax": (4, 5, 6, 7),
}
UNIT_CORNERS = (
    (0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0),
    (0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1),
)
PERIODIC = dict.fromkeys("xyz", "cyclic")

# Along one axis: the low end, the uniform core's two ends, and the high end
Extent = tuple[float, float, float, float]


@dataclass(frozen=True)
class Box:
    """Patches are named xMin, xMax, ... zMax, and are walls by default.

    sides maps a patch name, or an axis for both of its patches, to a type:
    wall, patch, cyclic, symmetry, symmetryPlane or empty. shear moves each
    point along x by that much for each unit of z. With tetrahedra, gmsh fills
    the box with cells whose edges are about size/cells long.
    """

    size: Sequence[float]
    cells: Sequence[int]
    sides: Mapping[str, str] = field(default_factory=dict)
    origin: Sequence[float] = (0, 0, 0)
    grading: Sequence[Any] = (1, 1, 1)
    shear: float = 0
    tetrahedra: bool = False
    patch_order: Sequence[str] = tuple(SIDE_CORNERS)

    def __post_init__(self) -> None:
        unknown = set(self.sides) - set(SIDE_CORNERS) - set("xyz")
        if unknown:
            raise ValueError(f"A box has no side {sorted(unknown)}")

    def patch_types(self) -> dict[str, str]:
        return {
            name: self.sides.get(name, self.sides.get(name[0], "wall"))
            for name in self.patch_order
        }

    def corners(self) -> NDArray[np.float64]:
        corners = np.array(UNIT_CORNERS, dtype=np.float64) * self.size
        corners[:, 0] += self.shear * corners[:, 2]
        corners += np.array(self.origin)
        return corners


def stretched_box(
    extents: Sequence[Extent], spacing: float, growth: float,
    sides: Mapping[str, str],
) -> Box:
    """Cells grow by about that factor away from a core of that spacing.

    An empty axis gets one cell.
    """
    cells, grading = [], []
    for axis, (low, first, last, high) in zip("xyz", extents):
        core = 1 if sides.get(axis) == "empty" else round(
            (last - first) / spacing)
        parts = [(last - first, core, 1.0)]
        for length, is_low in (first - low, True), (high - last, False):
            if length > 0:
                count = ceil(
                    log(1 + length * (growth - 1) / (spacing * growth))
                    / log(growth))
                ratio = growth ** ((1 - count) if is_low else (count - 1))
                parts.insert(0 if is_low else 2, (length, count, ratio))
        cells.append(sum(part[1] for part in parts))
        grading.append(parts)
    return Box(
        [extent[3] - extent[0] for extent in extents], cells, sides,
        [extent[0] for extent in extents], grading)


def patch_entries(name: str, patch_type: str) -> Entries:
    opposite = name[0] + ("Max" if name.endswith("Min") else "Min")
    return {
        "type": patch_type,
        "neighbourPatch": opposite if patch_type == "cyclic" else None,
    }


def block_mesh_dict(box: Box) -> Entries:
    return {
        "vertices": box.corners(),
        "blocks": [
            "hex", list(range(8)), box.cells,
            f"simpleGrading {render(box.grading)}",
        ],
        "boundary": [{
            name: {**patch_entries(name, kind), "faces": [SIDE_CORNERS[name]]}
            for name, kind in box.patch_types().items()
        }],
    }


def cylinder(radius: float, height: float, cells: Sequence[int]) -> Entries:
    """An O-grid around z, with the patches zMin, zMax and side.

    cells are those across its square core, out from that, and along z.
    """
    across, outward, along = cells
    corners = [(-1, -1), (1, -1), (1, 1), (-1, 1)]
    vertices = [
        (x * half, y * half, z) for z in (0, height)
        for half in (0.4 * radius, radius / 2 ** 0.5) for x, y in corners]
    bases = [[4 + i, 4 + (i + 1) % 4, (i + 1) % 4, i] for i in range(4)]
    bases.append([0, 1, 2, 3])
    blocks: list[Any] = []
    edges: list[Any] = []
    for base in bases:
        blocks += [
            "hex", base + [vertex + 8 for vertex in base],
            (across, outward if base[0] else across, along),
            "simpleGrading (1 1 1)"]
    for base, (x, y) in zip(bases, [(0, -1), (1, 0), (0, 1), (-1, 0)]):
        for lift, z in ((0, 0.0), (8, height)):
            middle = (x * radius, y * radius, z)
            edges += ["arc", base[0] + lift, base[1] + lift, middle]
    return {
        "vertices": vertices, "blocks": blocks, "edges": edges,
        "boundary": [{
            "zMin": {"type": "patch", "faces": bases},
            "zMax": {"type": "patch", "faces": np.add(bases, 8)}}],
        "defaultPatch": {"name": "side", "type": "wall"}}
