# SPDX-License-Identifier: GPL-3.0-or-later
"""Run a test as users bring their cases, in one line:

    @also("no_slip", "snapped", "two_ranks+restart")
    def test_something(case):

runs it as it is written, and then once for each argument.

no_slip    a box's cyclic and symmetry sides become walls
snapped    the same box, cut by snappyHexMesh from cells that lie askew to it
two_ranks  case.solve() runs on two ranks, where the test asks for one
restart    case.solve() stops half way, and starts again from what it wrote
"""

import shutil
from dataclasses import replace

import numpy as np
import pytest

from ladenfoam import Box, Case, Result, Snapped
from ladenfoam.mesh import SIDE_CORNERS, block_mesh_dict
from ladenfoam.surfaces import quadrilateral

WAYS = {"plain", "no_slip", "snapped", "two_ranks", "restart"}


def only(*ways):
    return pytest.mark.parametrize("ways", ways)


def also(*ways):
    return only("plain", *ways)


def walled(box):
    return replace(box, sides={
        name: kind for name, kind in box.sides.items()
        if kind in ("patch", "empty")})


def snapped(box):
    corners = box.corners()
    middle = corners.mean(axis=0)
    cell = min(*np.divide(box.size, box.cells), min(box.size) / 4)
    cos, sin = np.cos(0.3), np.sin(0.3)
    turn = (np.array([(cos, -sin, 0), (sin, cos, 0), (0, 0, 1)])
            @ np.array([(1, 0, 0), (0, 0.995, -0.0999), (0, 0.0999, 0.995)]))
    cells = np.ceil(np.ptp(corners @ turn, axis=0) / cell + 1).astype(int)
    around = Box(cells * cell, cells, origin=-cells * cell / 2)
    return Snapped(
        {**block_mesh_dict(around),
         "vertices": around.corners() @ turn.T + middle},
        {name: quadrilateral(corners[list(face)])
         for name, face in SIDE_CORNERS.items()},
        middle + 0.013 * cell, box.patch_types())


class TriedCase(Case):
    def __init__(self, path, time_limit, ways="plain"):
        super().__init__(path, time_limit)
        self.ways = set(ways.split("+"))
        assert self.ways <= WAYS, f"The ways are {sorted(WAYS)}"
        self.schedule = None
        self.meshed_in_parallel = False

    def write_controls(
        self, delta_t=1e-3, steps=1, write_every=None, *more, **entries
    ):
        super().write_controls(delta_t, steps, write_every, *more, **entries)
        self.schedule = delta_t, steps, write_every or steps

    def write_mesh(self, mesh):
        if self.ways & {"no_slip", "snapped"}:
            if not isinstance(mesh, Box):
                pytest.skip("only a box can be walled or snapped")
            mesh = walled(mesh)
        if "snapped" in self.ways:
            if "empty" in mesh.sides.values():
                pytest.skip("a planar mesh cannot be snapped")
            mesh = snapped(mesh)
        self.meshed_in_parallel = getattr(mesh, "ranks", 1) > 1
        super().write_mesh(mesh)

    def decompose(self, ranks, **entries):
        """The parts of a mesh that was made in parallel stay as they are."""
        if self.meshed_in_parallel and len(self.processor_folders()) == ranks:
            self.run("decomposePar", "-fields", "-latestTime")
        else:
            super().decompose(ranks, **entries)

    def solve(self, solver, ranks=1, **decomposition):
        if "two_ranks" in self.ways:
            ranks = max(ranks, 2)
        if "restart" not in self.ways or self.times():
            return super().solve(solver, ranks, **decomposition)
        if self.schedule[1] < 2:
            pytest.skip("one step cannot be broken by a restart")

        delta_t, steps, write_every = self.schedule
        pause = steps // 2 // write_every * write_every or steps // 2
        controls = self.path / "system/controlDict"
        whole = controls.read_text()
        self.update("system/controlDict", {
            "endTime": pause * delta_t,
            "writeInterval": min(pause, write_every)})
        first = super().solve(solver, ranks, **decomposition)
        paused_at = self.time_folder()
        controls.write_text(whole)
        second = super().solve(solver, ranks, **decomposition)
        if pause < write_every:
            shutil.rmtree(paused_at)
        return Result(second.status, first.log + second.log)
