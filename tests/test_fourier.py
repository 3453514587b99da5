# SPDX-License-Identifier: GPL-3.0-or-later
"""The preconditioner FFT inverts a layered Laplacian, on any ranks."""

import re

import numpy as np
import pytest

from ladenfoam import Box, Fluid
from refusals import assert_refused

SOLVER = "dpmFilteredFoam"


def write_box(case, box, outlets, preconditioner):
    """So short a step that the pressure's coefficients are uniform."""
    case.write_controls(1e-9)
    case.write_mesh(box)
    flat = [box.sides.get(axis) != "empty" for axis in "xyz"]
    velocity = flat * np.random.default_rng(1).normal(
        size=(np.prod(box.cells), 3))
    case.write_fluid(Fluid(
        velocity=velocity, outlets=outlets, tolerance=1e-12))
    case.write_particles()
    case.update("system/fvSolution", {"solvers": dict.fromkeys(
        ("p", "pFinal"), {"preconditioner": preconditioner})})


@pytest.mark.parametrize("sides, cells, grading, outlets, ranks", [
    ({"x": "cyclic", "z": "cyclic"}, (8, 9, 6), (1, 5, 1), (), 1),
    (dict.fromkeys("xyz", "cyclic"), (5, 8, 7), (1, 1, 1), (), 3),
    (dict.fromkeys("xyz", "cyclic"), (6, 2, 4), (1, 3, 1), (), 3),
    ({"z": "patch"}, (5, 4, 12), (1, 1, 1), ("zMax",), 2),
    ({"x": "patch", "y": "patch"}, (6, 7, 8), (1, 1, 2),
     ("xMin", "xMax", "yMin"), 1),
    ({"x": "patch", "y": "empty"}, (9, 1, 8), (1, 1, 2), ("xMax",), 2)])
def test_it_is_all_but_exact(new_case, sides, cells, grading, outlets, ranks):
    box = Box((1, 1.2, 0.9), cells, sides, grading=grading)
    ours, plain = new_case(), new_case()
    write_box(ours, box, outlets, "FFT")
    write_box(plain, box, outlets, "DIC")
    log = ours.solve(SOLVER, ranks).log
    plain.solve(SOLVER)
    counts = re.findall(r"FFTPCG.*Iterations (\d+)", log)
    assert 0 < max(map(int, counts)) <= 3
    assert ours.field("U.air") == pytest.approx(plain.field("U.air"), abs=1e-7)


def test_a_box_one_cell_thick_towards_its_outlet(new_case):
    box = Box((1, 1.2, 0.5), (6, 7, 1), {"z": "patch"})
    ours, plain = new_case(), new_case()
    for case, preconditioner in (ours, "FFT"), (plain, "DIC"):
        write_box(case, box, ("zMax",), preconditioner)
        case.solve(SOLVER)
    assert ours.field("U.air") == pytest.approx(plain.field("U.air"), abs=1e-7)


def test_two_graded_axes_are_refused(case):
    write_box(case, Box([1] * 3, [4] * 3, grading=(2, 2, 1)), (), "FFT")
    assert_refused(case, SOLVER, "fvSolution", "graded", "GAMG")
