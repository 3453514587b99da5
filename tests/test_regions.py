# SPDX-License-Identifier: GPL-3.0-or-later
"""Bubbles and clusters in constructed fields."""

import numpy as np
import pytest

from ingredients import D, PERIODIC, nearest_image
from ladenfoam import Box, Particles, lattice
from ladenfoam.fluid import field_value
from ladenfoam.logs import table

CELLS = 24
LIBS = ['"libladenFunctionObjects.so"']


def write_fields(case, fields, sides=PERIODIC, cells=(CELLS,) * 3, **entries):
    """Each field is a function of the cells' centres in a unit cube."""
    case.write_controls(functions={"found": {
        "libs": LIBS, "solidFraction": "solid", **entries}})
    case.write_mesh(Box((1, 1, 1), cells, sides))
    centres = case.geometry()[0]
    patches = {
        name: {"type": "zeroGradient" if kind == "wall" else kind}
        for name, kind in case.patch_types().items()}
    for time, field in enumerate(fields, 1):
        case.write(f"{time}/solid", {
            "dimensions": "[0 0 0 0 0 0 0]", "boundaryField": patches,
            "internalField": field_value(field(centres), 0),
        }, "volScalarField")
    return centres


def analyse(case, ranks=1, kind="clusters"):
    if ranks > 1:
        case.write("system/decomposeParDict", {
            "numberOfSubdomains": ranks, "method": "scotch"})
        case.run("decomposePar", "-time", "1:")
    case.run("postProcess", "-time", "1:", ranks=ranks)
    return table(case, "found", kind)


def vector(rows, stem):
    return np.column_stack([rows[stem + axis] for axis in "xyz"])


def ball(points, centre, radius):
    return np.linalg.norm(nearest_image(points - centre, 1), axis=1) < radius


@pytest.mark.parametrize("ranks", [1, 4])
def test_sphere_that_straddles_a_periodic_corner(case, ranks):
    path = np.array([(23, 1, 22), (25, 0, 22), (27, -1, 22)]) / CELLS
    centres = write_fields(case, [
        lambda x, at=at: 0.01 + 0.4 * ball(x, at, 0.25)
        + 0.2 * ball(x, 0.5, 0.1) for at in path
    ], type="clusters", threshold=0.1)
    rows = analyse(case, ranks)
    assert list(rows["id"]) == [1, 2] * 3
    big = {name: column[::2] for name, column in rows.items()}
    assert big["volume"] == pytest.approx(ball(centres, path[0], 0.25).mean())
    assert rows["solidFraction"] == pytest.approx([0.41, 0.21] * 3)
    assert nearest_image(vector(big, "centre_") - path, 1) == pytest.approx(
        0, abs=1e-12)
    for size in ("a", "b", "c"):
        assert big[size] == pytest.approx(0.25, rel=0.02)
    assert big["diameter"] == pytest.approx(0.5, rel=0.02)
    assert vector(big, "U_")[1:] * CELLS == pytest.approx(
        np.array([(2, -1, 0)] * 2), abs=1e-10)
    assert list(big["age"]) == [0, 1, 2]
    assert not rows["endless"].any()


def test_tilted_ellipsoid_has_its_axes(case):
    axes = np.array([(2, 2, 1), (-1, 2, -2), (-2, 1, 2)]) / 3
    lengths = (0.45, 0.3, 0.2)
    write_fields(case, [lambda x: 0.6 - 0.55 * (np.linalg.norm(
        (x - 0.5) @ axes.T / lengths, axis=1) < 1)], {}, type="bubbles")
    rows = analyse(case, 2, "bubbles")
    assert [rows[size][0] for size in "abc"] == pytest.approx(
        lengths, rel=0.02)
    assert abs(vector(rows, "aAxis_")[0] @ axes[0]) > 0.999
    assert abs(vector(rows, "bAxis_")[0] @ axes[1]) > 0.999


def test_planar_bubble_is_a_disc_and_the_freeboard_is_none(case):
    write_fields(
        case, [lambda x: 0.6 * ~(ball(x, (0.5, 0.5, 0.3), 0.2)
                                 | (x[:, 2] > 0.8))],
        {"y": "empty"}, (60, 1, 60), type="bubbles", openPatches=["zMax"])
    rows = analyse(case, kind="bubbles")
    assert [*rows["diameter"], *rows["a"], *rows["b"]] == pytest.approx(
        [0.4, 0.2, 0.2], rel=0.01)


def test_a_slug_in_a_row_of_cells_has_its_length(case):
    write_fields(
        case, [lambda x: 0.6 * (abs(x[:, 2] - 0.5) > 0.1)],
        {"x": "empty", "y": "empty"}, (1, 1, 20), type="bubbles")
    assert analyse(case, kind="bubbles")["diameter"] == pytest.approx([0.2])


def test_streak_through_the_period_is_endless_above_two_deviations(case):
    write_fields(
        case, [lambda x: 0.02 + 0.1 * (abs(x[:, 1:] - 0.5).max(axis=1) < 0.1)
               + 0.01 * (x[:, 2] < 0.25)], type="clusters")
    rows = analyse(case, 3)
    assert list(rows["endless"]) == [1]
    assert rows["volume"] == pytest.approx(1 / 36)
    solid = case.field("solid", "1")
    assert table(case, "found", "summary")["solidThreshold"] == pytest.approx(
        solid.mean() + 2 * solid.std())


def test_flying_cluster_keeps_its_id_and_velocity_across_a_restart(case):
    clump = lattice([4 * D] * 3, (4, 4, 4), [7 * D] * 3)
    case.write_controls(1e-3, 4, functions={
        "fields": {"type": "particleFields", "writeControl": "writeTime"},
        "found": {
            "type": "clusters", "solidFraction": "solidFraction",
            "threshold": 0.1}})
    case.write_mesh(Box([12 * D] * 3, [12] * 3, PERIODIC))
    case.write_particles(Particles(clump, D, (1, 0, -1)))
    case.solve("granularFoam", 2)
    case.update("system/controlDict", {"endTime": 8e-3})
    case.solve("granularFoam", 3)
    rows = table(case, "found", "clusters")
    assert list(rows["id"]) == [1] * 8
    assert vector(rows, "U_")[1:] == pytest.approx(
        np.array([(1, 0, -1)] * 7), abs=1e-6)
