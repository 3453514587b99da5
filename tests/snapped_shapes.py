# SPDX-License-Identifier: GPL-3.0-or-later
"""Equipment a few centimetres across, meshed as users mesh it.

Each shape also knows how deep a point lies in it, by formula.
"""

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ladenfoam import Box, Snapped
from ladenfoam.surfaces import quadrilateral, revolved, write_stl

CELL = 2e-3


@dataclass(frozen=True)
class Shape:
    mesh: Snapped | Box
    # The distance to the nearest wall, negative outside
    depth: Callable
    # A utility that then reworks the mesh, with its dictionaries
    rework: Callable = lambda case: None

    def write(self, case):
        case.write_mesh(self.mesh)
        self.rework(case)


def background(low, high, cell=CELL):
    """Its cells are out of step with any round number."""
    low = np.subtract(low, np.multiply((0.83, 0.61, 0.72), cell))
    cells = np.ceil((np.array(high) - low) / cell + 0.5).astype(int)
    return Box(cells * cell, cells, origin=low)


def depth_in_profile(profile):
    """For a convex line of (radius, z), from the axis and back to it."""
    def depth(points):
        flat = np.column_stack([np.hypot(*points[:, :2].T), points[:, 2]])
        corners = np.array(profile)
        along = np.diff(corners, axis=0)
        inward = along[:, ::-1] * (-1, 1) / np.hypot(*along.T)[:, None]
        return ((flat[:, None] - corners[:-1]) * inward).sum(2).min(1)
    return depth


def vessel(side, cell=CELL, **options):
    """A body of revolution, with the patches zMin, side and zMax."""
    (_, bottom), (_, top) = side[0], side[-1]
    profile = [(0, bottom), *side, (0, top)]
    radius = max(radius for radius, _ in side)
    surfaces = {
        "zMin": revolved(profile[:2], 96), "side": revolved(side, 96),
        "zMax": revolved(profile[-2:], 96)}
    return Shape(
        Snapped(
            background((-radius, -radius, bottom), (radius, radius, top),
                       cell),
            surfaces, (1e-5, 2e-5, 0.47 * bottom + 0.53 * top),
            {"zMin": "patch", "zMax": "patch"}, **options),
        depth_in_profile(profile))


def pipe(radius=0.01, length=0.03, **options):
    return vessel([(radius, 0), (radius, length)], **options)


def hopper(**options):
    return vessel([(0.004, 0), (0.012, 0.015), (0.012, 0.03)], **options)


def ball_in_box(**options):
    size, centre, radius = np.array([0.02, 0.02, 0.03]), 0.0103, 0.005
    angles = np.linspace(0, np.pi, 25)
    profile = radius * np.column_stack(
        [np.sin(angles).round(12), -np.cos(angles)])

    def depth(points):
        return np.minimum(
            np.minimum(points, size - points).min(1),
            np.linalg.norm(points - centre, axis=1) - radius)

    return Shape(
        Snapped(
            Box(size, (8, 8, 12)), {"ball": revolved(profile, 48) + centre},
            (1e-3, 1.1e-3, 0.027), **options),
        depth)


def ring(**options):
    """A pipe bent into a closed loop, whose wall is saddle-shaped inside."""
    bend, bore = 0.011, 0.006
    angles = 2 * np.pi * (np.arange(33) % 32) / 32
    profile = np.column_stack(
        [bend + bore * np.cos(angles), bore * np.sin(angles)])
    reach = np.array([bend + bore, bend + bore, bore])
    return Shape(
        Snapped(
            background(-reach, reach), {"side": revolved(profile, 72)},
            (bend, 1e-5, 2e-5), **options),
        lambda points: bore - np.hypot(
            np.hypot(*points[:, :2].T) - bend, points[:, 2]))


def dual_of_tetrahedra():
    size = np.array([0.02, 0.02, 0.03])
    return Shape(
        Box(size, (7, 7, 10), tetrahedra=True),
        lambda points: np.minimum(points, size - points).min(1),
        lambda case: case.run("polyDualMesh", "-overwrite", "60"))


def with_baffle(shape, corners):
    """Turn the faces nearest to a flat quadrilateral into a thin wall."""
    def rework(case):
        write_stl(
            case.path / "constant/triSurface/baffle.stl",
            quadrilateral(corners))
        case.write("system/createBafflesDict", {
            "internalFacesOnly": True, "noFields": True,
            "baffles": {"baffle": {
                "type": "searchableSurface", "surface": "triSurfaceMesh",
                "name": '"baffle.stl"', "patches": {
                    "master": {"name": "front", "type": "wall"},
                    "slave": {"name": "back", "type": "wall"}}}}})
        case.run("createBaffles", "-overwrite")

    return replace(shape, rework=rework)


SHAPES = {
    "layeredPipe": pipe(layers={"side": 3}),
    "refinedBall": ball_in_box(level=1),
    "parallelHopper": hopper(
        ranks=2, refined=[((-1, -1, -1), (1, 1, 0.006))]),
    "ring": ring(),
    "polyhedralBox": dual_of_tetrahedra(),
    "baffledPipe": with_baffle(pipe(), [
        (-0.02, -0.02, 0.008), (0.003, -0.02, 0.016), (0.003, 0.02, 0.02),
        (-0.02, 0.02, 0.012)]),
}
