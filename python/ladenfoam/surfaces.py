# SPDX-License-Identifier: GPL-3.0-or-later
"""Triangulated walls, and their STL files."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from .fields import Array


def quadrilateral(corners: ArrayLike) -> Array:
    return np.asarray(corners, dtype=float)[[(0, 1, 2), (0, 2, 3)], :]


def full_turn(facets: int) -> Array:
    """The last angle is the first again, so that a ring closes exactly."""
    return 2 * np.pi * (np.arange(facets + 1) % facets) / facets


def tube(radius: float, start: float, end: float, facets: int) -> Array:
    """Return the side of a prism around the y axis."""
    angles = full_turn(facets)
    x, z = radius * np.cos(angles), radius * np.sin(angles)
    return np.concatenate([
        quadrilateral([
            (x[n], start, z[n]), (x[n + 1], start, z[n + 1]),
            (x[n + 1], end, z[n + 1]), (x[n], end, z[n])])
        for n in range(facets)])


def revolved(profile: ArrayLike, facets: int) -> Array:
    """Turn a line of (radius, z) points about the z axis."""
    angles = full_turn(facets)
    rings = [
        np.column_stack(
            [radius * np.cos(angles), radius * np.sin(angles), z + 0 * angles])
        for radius, z in np.asarray(profile, dtype=float)]
    triangles = np.concatenate([
        quadrilateral([low[n], low[n + 1], high[n + 1], high[n]])
        for low, high in zip(rings, rings[1:]) for n in range(facets)])
    edges = triangles - np.roll(triangles, 1, axis=1)
    return np.asarray(triangles[edges.any(axis=2).all(axis=1)])


def write_solids(path: Path, solids: Mapping[str, Array]) -> None:
    """Write an STL file with a named region for each set of triangles."""
    lines = []
    for name, triangles in solids.items():
        lines.append(f"solid {name}")
        for corners in triangles:
            lines += ["facet normal 0 0 0", "outer loop"]
            lines += ["vertex %.17g %.17g %.17g" % tuple(c) for c in corners]
            lines += ["endloop", "endfacet"]
        lines.append(f"endsolid {name}")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join([*lines, ""]))


def write_stl(path: Path, triangles: Array) -> None:
    write_solids(path, {"wall": triangles})


def annulus(inner: float, outer: float, facets: int) -> Array:
    """Return a ring around the z axis, in the plane z = 0."""
    angles = full_turn(facets)
    rays = np.column_stack([np.cos(angles), np.sin(angles), 0 * angles])
    return np.concatenate([
        quadrilateral([inner * a, outer * a, outer * b, inner * b])
        for a, b in zip(rays, rays[1:])])
