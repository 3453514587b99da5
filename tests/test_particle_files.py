# SPDX-License-Identifier: GPL-3.0-or-later
"""Files from spreadsheets, ParaView and LAMMPS reach the solver unchanged."""

import shutil
from pathlib import Path

import numpy as np
import pytest

from ingredients import D
from ladenfoam import Box, Particles
from peers import require_program
from refusals import assert_refused, write_decomposed_box

POSITION = D * np.array([[2, 3, 4], [8.5, 7, 2.25], [5, 1.5, 8]])
DIAMETER = D * np.array([1, 0.5, 1.25])
VELOCITY = np.array([[0.5, 0, 0], [2, -0.25, 0], [0, 0, 0.125]])
SPIN = np.array([[0, 0, 5], [1, -2, 3], [0, 40, 0]])
STEP = 1e-6

DUMP = """ITEM: TIMESTEP
7
ITEM: NUMBER OF ATOMS
2
ITEM: BOX BOUNDS pp ff ff
0 1
0 1
0 1
ITEM: ATOMS id x y z radius
1 0.2 0.3 0.4 0.05
"""


@pytest.fixture(scope="module")
def meshed(new_case):
    mesh = Box([10 * D] * 3, (2, 2, 2), {"x": "cyclic"})
    return write_decomposed_box(new_case(), mesh)


@pytest.fixture
def box(box):
    box.write_controls(STEP, 1)
    return box


def inject(case, file, **keys):
    case.write_particles(injection={"bed": {
        "type": "file", "material": "glass", "file": f'"{file}"', **keys}})


def assert_particles(case, position, precision=1e-9):
    """They started from these positions, and have flown for one step."""
    cloud = case.cloud()
    expected = {
        "position": position + STEP * VELOCITY, "d": DIAMETER, "U": VELOCITY,
        "omega": SPIN,
    }
    for name, values in expected.items():
        assert cloud[name] == pytest.approx(values, rel=precision), name


@pytest.mark.parametrize("ranks", [1, 2])
def test_spreadsheet(box, ranks):
    table = np.column_stack(
        [1e6 * DIAMETER, 1e3 * POSITION, VELOCITY, SPIN * 30 / np.pi])
    header = [
        "Nr", "Ø", "D (µm)", *(f"{axis} [mm]" for axis in "XYZ"),
        *(f"v{axis} [m/s]" for axis in "xyz"),
        *(f"Omega {axis} [rpm]" for axis in "XYZ")]
    rows = [
        f"{n};groß;" + ";".join(f"{x:.15g}" for x in row).replace(".", ",")
        for n, row in enumerate(table)]
    text = "\r\n".join(["Schüttung;;", ";;", ";".join(header), *rows, ";;"])
    (box.path / "bed.csv").write_bytes(text.encode("utf-16"))
    inject(box, "bed.csv")
    log = box.solve("granularFoam", ranks).log
    assert_particles(box, POSITION)
    assert log.count("columns not used: 'Nr', ") == 1


def test_paraview_export_of_our_own_cloud(box):
    box.write_particles(Particles(POSITION, DIAMETER, VELOCITY, SPIN))
    box.solve("granularFoam")
    (box.path / "case.foam").touch()
    script = Path(__file__).with_name("paraview_csv.py")
    require_program("pvpython")
    box.run("pvpython", str(script), "case.foam", "export.csv")
    shutil.rmtree(box.time_folder())

    inject(box, "export.csv")
    log = box.solve("granularFoam").log
    # ParaView holds every field in single precision.
    assert_particles(box, POSITION + STEP * VELOCITY, precision=2e-7)
    assert "'rho'" in log


def write_dump(case, program, style, columns):
    """Two snapshots, between which the second particle crosses the period."""
    require_program(program)
    lines = [
        "units si", f"atom_style {style}", "atom_modify map array sort 0 0",
        "boundary p f f", "region box block 0 0.01 0 0.01 0 0.01 units box",
        "create_box 1 box"]
    for n in range(3):
        lines += [
            "create_atoms 1 single {} {} {} units box".format(*POSITION[n]),
            f"set atom {n + 1} diameter {DIAMETER[n]} density 2500",
            "set atom {} vx {} vy {} vz {}".format(n + 1, *VELOCITY[n]),
            ("set atom {} omega {} {} {}" if program == "lmp" else
             "set atom {} omegax {} omegay {} omegaz {}"
             ).format(n + 1, *SPIN[n])]
    lines += [
        "fix move all nve/sphere", "timestep 1e-4",
        f"dump out all custom 10 bed.dump id type {columns} "
        "vx vy vz omegax omegay omegaz", "run 10"]
    (case.path / "in.bed").write_text("\n".join(lines) + "\n")
    case.run(program, "-in", "in.bed")


@pytest.mark.parametrize("program, style, columns", [
    ("lmp", "sphere", "xsu ysu zsu diameter"),
    ("liggghts", "granular", "x y z radius"),
])
def test_dump(box, program, style, columns):
    write_dump(box, program, style, columns)
    inject(box, "bed.dump")
    assert "the last of 2 snapshots" in box.solve("granularFoam").log
    assert_particles(box, (POSITION + 1e-3 * VELOCITY) % (10 * D))

    shutil.rmtree(box.time_folder())
    inject(box, "bed.dump", timestep=0)
    box.solve("granularFoam")
    assert_particles(box, POSITION)


def test_units_and_ignored_columns(box):
    text = DUMP.replace("radius", "radius vx").replace("0.05", "0.05 1")
    (box.path / "bed.dump").write_text(text + "2 0.7 0.3 0.4 0.1 1\n")
    inject(box, "bed.dump", units="cgs", ignoreColumns='(vx "id")')
    assert "not used: 'id', 'vx'" in box.solve("granularFoam").log
    assert box.cloud()["d"] == pytest.approx([D, 2 * D])


@pytest.mark.parametrize("keys, phrase, ranks", [
    ({}, "bed.dump, row 11: timestep 7 has 1 atoms, but should have 2", 1),
    ({}, "bed.dump, row 11: timestep 7 has 1 atoms, but should have 2", 2),
    ({"timestep": 0.5}, "bed/timestep 0.5", 1),
    ({"units": "metal"}, "cgs", 1),
    ({"ignoreColumns": "id"}, "Give a list of names", 1),
])
def test_refusals(box, keys, phrase, ranks):
    (box.path / "bed.dump").write_text(DUMP)
    inject(box, "bed.dump", **keys)
    assert_refused(box, "granularFoam", phrase, ranks=ranks)
