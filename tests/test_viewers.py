# SPDX-License-Identifier: GPL-3.0-or-later
"""ParaView and foamToVTK find every particle, with its fields."""

import json
from pathlib import Path

import numpy as np
import pytest

from ingredients import D, GLASS, NEAR_VACUUM, soft_spheres
from ladenfoam import Box, Particles, lattice
from peers import require_program

SIZE = [12 * D] * 3
POSITION = lattice(SIZE, (4, 4, 4))
DIAMETER = np.linspace(0.5 * D, D, 64)
VELOCITY, SPIN = np.random.default_rng(1).uniform(-0.1, 0.1, (2, 64, 3))


def write_free_flight(case, write_format="binary"):
    case.write_controls(1e-3, 2, write_every=1, writeFormat=write_format)
    case.write_mesh(Box(SIZE, (5, 5, 5)))
    case.write_fluid(NEAR_VACUUM)
    case.write_particles(
        Particles(POSITION, DIAMETER, VELOCITY, SPIN),
        contact=soft_spheres(tangential="history"))


def assert_paraview_finds_the_particles(case, file, *options):
    require_program("pvpython")
    script = Path(__file__).with_name("paraview_points.py")
    case.run("pvpython", str(script), str(file), "found.json", *options)
    found = json.loads((case.path / "found.json").read_text())
    order = np.argsort(np.ravel(found["id"]))
    expected = {
        "id": np.arange(64), "points": POSITION + 2e-3 * VELOCITY,
        "U": VELOCITY, "omega": SPIN, "d": DIAMETER, "rho": np.full(64, GLASS),
    }
    for name, values in expected.items():
        seen = np.squeeze(found[name])[order]
        assert seen == pytest.approx(values, rel=1e-5), name


@pytest.mark.parametrize("solver, write_format, ranks", [
    ("dpmFilteredFoam", "binary", 1), ("granularFoam", "ascii", 1),
    ("dpmFilteredFoam", "binary", 2),
])
def test_paraview_opens_the_case(case, solver, write_format, ranks):
    write_free_flight(case, write_format)
    case.solve(solver, ranks)
    (case.path / "case.foam").touch()
    assert_paraview_finds_the_particles(case, case.path / "case.foam")


def test_paraview_opens_a_decomposed_case(case):
    write_free_flight(case)
    case.decompose(2)
    case.run("dpmFilteredFoam", ranks=2)
    (case.path / "case.foam").touch()
    assert_paraview_finds_the_particles(
        case, case.path / "case.foam", "decomposed")


def test_foam_to_vtk_converts_the_particles(case):
    write_free_flight(case)
    case.solve("dpmFilteredFoam")
    case.run("foamToVTK", "-latestTime")
    file, = case.path.glob("VTK/lagrangian/particles/*.vtp")
    assert_paraview_finds_the_particles(case, file)
