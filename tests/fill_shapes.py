# SPDX-License-Identifier: GPL-3.0-or-later
"""Closed surfaces and slender meshes for injectors to fill."""

import numpy as np

from ingredients import D
from ladenfoam.surfaces import quadrilateral, revolved, write_stl

ONE = np.pi / 6 * D ** 3
HEXAHEDRON = np.array([
    (0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0),
    (0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1)])


def cuboid(low, high):
    """Opposite faces point the same way, so half of them point inward."""
    corners = low + HEXAHEDRON * np.subtract(high, low)
    return np.concatenate([quadrilateral(corners[face, :]) for face in [
        (0, 1, 2, 3), (4, 5, 6, 7), (0, 1, 5, 4), (3, 2, 6, 7), (0, 3, 7, 4),
        (1, 2, 6, 5)]])


def torus(bend, bore, facets):
    angles = 2 * np.pi * np.arange(facets + 1) / facets
    return revolved(np.column_stack(
        [bend + bore * np.cos(angles), bore * np.sin(angles)]), facets)


def surface(case, triangles, name="shape", **entries):
    """The entries of a region or a wall. The triangles are in diameters."""
    write_stl(case.path / f"constant/triSurface/{name}.stl", triangles)
    return {"type": "surface", "file": f'"{name}.stl"', "scale": D, **entries}


def blocks(*hexahedra):
    """Each is its corners, its cells and its grading. Its sides are walls."""
    vertices, entries = [], []
    for corners, cells, grading in hexahedra:
        corners = [tuple(corner) for corner in np.round(corners, 12)]
        vertices += [corner for corner in corners if corner not in vertices]
        entries += [
            "hex", [vertices.index(corner) for corner in corners], cells,
            "simpleGrading", grading]
    return {
        "vertices": vertices, "blocks": entries, "boundary": [],
        "defaultPatch": {"name": "walls", "type": "wall"}}


def conveying_line(leg, bore):
    """A square duct along x, y and z, whose cells differ a thousandfold."""
    def block(low, size, cells=(1, 1, 1), grading=(1, 1, 1)):
        return low + HEXAHEDRON * size, cells, grading

    return blocks(
        block((0, 0, 0), (leg, bore, bore), (30, 1, 1), (1000, 1, 1)),
        block((leg, 0, 0), bore),
        block((leg, bore, 0), (bore, leg - bore, bore), (1, 3, 1)),
        block((leg, leg, 0), bore),
        block((leg, leg, bore), (bore, bore, leg - bore), (1, 1, 200)))


def depth_in_line(points, leg, bore):
    """In the leg that holds a point best, so too small near a bend."""
    return np.max([
        np.minimum(points - low, high - points).min(1) for low, high in [
            (np.zeros(3), np.array([leg + bore, bore, bore])),
            (np.array([leg, 0, 0]), np.array([leg + bore, leg + bore, bore])),
            (np.array([leg, leg, 0]), np.array([leg + bore, leg + bore, leg]))
        ]], axis=0)


def assert_even(values, low, high):
    """Kolmogorov's test, which an even draw fails once in ten thousand."""
    shares = (np.sort(values) - low) / (high - low)
    count = len(values)
    distance = np.abs(shares - (np.arange(count) + 0.5) / count).max()
    assert distance < 2.23 / np.sqrt(count)
