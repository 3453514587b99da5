# SPDX-License-Identifier: GPL-3.0-or-later
"""ladenReport: its picture, plots and page, its refusals, and its folder."""

import shutil
import subprocess
from html.parser import HTMLParser

import numpy as np
import pytest
from PIL import Image, ImageSequence
from scipy import ndimage

from ingredients import D, NEAR_VACUUM
from ladenfoam import Box, Case, Particles
from ladenfoam.report import plots
from ladenfoam.report.__main__ import main
from ladenfoam.report.history import read_history
from ladenfoam.report.tables import find_tables, read_table
from peers import require_program

# Gravity is along +x, so the camera looks along z, with y to the right.
HEIGHT, WIDTH, DEPTH = 20 * D, 24 * D, 8 * D
START = np.array([(6, 6, 2), (13, 17, 6)]) * D
DIAMETERS = np.array([3 * D, 2 * D])
VELOCITIES = np.array([(0, 0, 0), (0, -2, 0)])
STEP = 1e-3
AWKWARD = """it's a <b>"case" & $x_^$"""


def write_two_spheres(case, steps, **controls):
    case.write_controls(
        STEP, steps, write_every=1, gravity=(1e-6, 0, 0), **controls)
    case.write_mesh(Box((HEIGHT, WIDTH, DEPTH), (4, 4, 2)))
    case.write_fluid(NEAR_VACUUM)
    case.write_particles(Particles(START, DIAMETERS, VELOCITIES))


@pytest.fixture(scope="module")
def solved(new_case):
    case = new_case()
    write_two_spheres(case, 2)
    case.solve("dpmFilteredFoam")
    return case


@pytest.fixture
def copy(solved, tmp_path):
    """OpenFOAM would not run under this name, but results may move there."""
    return Case(shutil.copytree(solved.path, tmp_path / AWKWARD))


@pytest.fixture
def report(capsys):
    def run(case, *options):
        status = main(["-case", str(case.path), *options])
        return status, capsys.readouterr().err
    return run


@pytest.fixture
def paraview():
    require_program("pvpython")


@pytest.fixture
def no_paraview(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path / "nothing"))


@pytest.fixture
def figures(monkeypatch):
    """Those that would have been saved."""
    saved = []
    monkeypatch.setattr(
        plots.Figure, "savefig", lambda self, *_, **__: saved.append(self))
    return saved


def output(case):
    return case.path / "postProcessing/report"


def contents(folder):
    return {
        path: path.read_bytes() for path in folder.rglob("*")
        if path.is_file()}


def write_table(case, file, text):
    path = case.path / "postProcessing" / file
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)


def only_table(case):
    (name, files), = find_tables(case.path).items()
    return read_table(name, files)


def discs_in(image):
    """Return rows of diameter, depth below the top, and distance from the
    left, largest first. The outline's known height gives the scale."""
    pixels = np.asarray(image.convert("RGB"), int)
    chroma = np.ptp(pixels, axis=2)
    grey = (pixels.max(axis=2) < 150) & (chroma < 40)
    lines = ndimage.binary_opening(grey, np.ones((1, 100)))
    rows, columns = np.nonzero(lines)
    pixel = HEIGHT / np.ptp(rows)
    inside = np.s_[rows.min():rows.max(), columns.min():columns.max()]
    # The fluid's blues have more green than red, unlike the particles.
    red, green, _ = np.moveaxis(pixels[inside], 2, 0)
    coloured = (green < red + 16) & (chroma[inside] > 45)
    labels, count = ndimage.label(ndimage.binary_opening(coloured))
    discs = []
    for label in range(1, count + 1):
        down, across = np.nonzero(labels == label)
        discs.append(
            (np.sqrt(4 * len(down) / np.pi), down.mean(), across.mean()))
    return pixel * np.array(sorted(discs, reverse=True)).reshape(-1, 3)


def assert_true_spheres(image, time):
    discs = discs_in(image)
    assert discs[:, 0] == pytest.approx(DIAMETERS, rel=0.03)
    centres = START + time * VELOCITIES
    assert discs[:, 1:] == pytest.approx(centres[:, :2], abs=0.1 * D)


class Page(HTMLParser):
    def __init__(self, case):
        super().__init__()
        self.tags, self.images, self.text = set(), [], ""
        self.feed((output(case) / "index.html").read_text())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        if tag == "img":
            self.images.append(dict(attributes)["src"])

    def handle_data(self, data):
        self.text += data


def test_spheres_have_their_true_size_and_place(copy, monkeypatch, paraview):
    monkeypatch.delenv("DISPLAY", raising=False)
    before = contents(copy.path)
    subprocess.run(
        ["ladenReport", "-size", "500"], cwd=copy.path, check=True,
        timeout=300)
    assert_true_spheres(Image.open(output(copy) / "picture.png"), 2 * STEP)
    page = Page(copy)
    assert AWKWARD in page.text and "b" not in page.tags
    assert page.images == ["picture.png", "plot_log.png"]
    assert "Point Gaussian" in (output(copy) / "scene.pvsm").read_text()
    shutil.rmtree(output(copy))
    assert contents(copy.path) == before


def test_animation_of_a_packed_and_partly_decomposed_case(
        case, report, paraview):
    write_two_spheres(case, 4, writeFormat="ascii", writeCompression=True)
    case.decompose(2, method="simple", coeffs={"n": (2, 1, 1)})
    case.run("dpmFilteredFoam", ranks=2)
    case.run("reconstructPar", "-time", "0.002")
    for rank in case.processor_folders():
        shutil.rmtree(rank / "0.002")
        for time in "0.001", "0.004":
            shutil.rmtree(rank / time / "lagrangian")
    for cloud in list(case.path.glob("**/0.*/lagrangian/particles")):
        assert (cloud / "d.gz").exists()
        cloud.rename(cloud.with_name("kinematicCloud"))

    assert report(case, "-animate", "-size", "500") == (0, "")
    frames = [
        frame.convert("RGB") for frame in
        ImageSequence.Iterator(Image.open(output(case) / "animation.gif"))]
    assert [len(discs_in(frame)) for frame in frames] == [0, 2, 2, 0]
    for step in 2, 3:
        assert_true_spheres(frames[step - 1], step * STEP)
    colour_bars = [np.asarray(frame)[:, -200:] for frame in frames]
    assert all(np.array_equal(bar, colour_bars[0]) for bar in colour_bars)


def test_planar_mesh_is_seen_along_its_empty_direction(case, report, paraview):
    case.write_controls(gravity=(0, -1e-6, 0))
    case.write_mesh(Box((WIDTH, HEIGHT, 1), (4, 4, 1), {"z": "empty"}))
    case.write_particles(Particles([(5 * D, 4 * D, 0.5)], 4 * D))
    case.solve("granularFoam")
    assert report(case, "-size", "500", "-field", "d") == (0, "")
    disc, = discs_in(Image.open(output(case) / "picture.png"))
    assert disc == pytest.approx([4 * D, 16 * D, 5 * D], abs=0.1 * D)


def test_damaged_time_is_not_drawn_as_fewer_particles(copy, report, paraview):
    file = copy.path / "0.002/lagrangian/particles/d"
    file.write_bytes(file.read_bytes().rpartition(b"(")[0] + b"(")
    status, errors = report(copy, "-size", "100", "-fluidField", "none")
    assert status == 1 and "-time" in errors
    assert Page(copy).images == ["plot_log.png"]


def test_unfinished_time_is_left_out(copy, report, no_paraview):
    (copy.path / "unfinishedWrite").write_text("0.002\n")
    status, errors = report(copy)
    assert status == 0 and "Time 0.002 is left out" in errors
    status, errors = report(copy, "-time", "0.002")
    assert status == 1 and "0.001." in errors


def test_without_paraview_the_plots_are_written(copy, report, no_paraview):
    write_table(
        copy, f"{AWKWARD}/0/a.dat",
        f"# <i>title\n# Time\t{AWKWARD}\t<u>\n1\t2\t0\n2\t3\t0\n")
    write_table(copy, "uneven/0/b.dat", "# Time\ta\tb\n1\t2\t3\n2\t3\n")
    status, errors = report(copy)
    assert status == 0 and "apt-get install paraview" in errors
    assert "uneven/0/b.dat" in errors
    page = Page(copy)
    assert not page.tags & {"b", "i", "u"}
    assert "<i>title" in page.text and "throughout: <u>" in page.text
    assert len(page.images) == 2
    assert all((output(copy) / name).is_file() for name in page.images)


def test_joint_pdf_is_a_map(case, figures):
    write_table(
        case, "f/0/t.dat",
        "# T\n# Time x y pdf\n1 0 0 1\n1 0 2 2\n1 3 0 3\n1 3 2 4\n")
    plots.plot_table(only_table(case), 1, case.path)
    mesh, = figures[0].axes[0].collections
    assert list(mesh.get_array().ravel()) == [1, 3, 2, 4]


def test_restart_replaces_the_rows_that_it_repeats(case):
    write_table(case, "f/0/t.dat", "# T\n# Time\ta\n1\t1\n2\t2\n3\t3\n11\t4\n")
    write_table(case, "f/2/t.dat", "# T\n# Time\ta\tb\n4\t5\t6\n11\t7\t8\n")
    write_table(case, "f/10/t_10.dat", "# T\n# Time\tb\n12\t9\n13\t1")
    columns = only_table(case).columns
    np.testing.assert_equal(columns, {
        "Time": [1, 2, 4, 12], "a": [1, 2, 5, np.nan],
        "b": [np.nan, np.nan, 6, 9]})


def test_openfoams_own_tables_are_read(case):
    write_two_spheres(case, 2)
    line = {"type": "uniform", "axis": "x", "nPoints": 5,
            "start": (D, D, D), "end": (9 * D, D, D)}
    sampling = {"libs": ["sampling"], "fields": ["p", "U.air"]}
    field = {**sampling, "libs": ["fieldFunctionObjects"]}
    case.update("system/controlDict", {"functions": {
        "probes": {
            "type": "probes", **sampling, "probeLocations": START},
        "ends": {"type": "fieldMinMax", **field},
        "mean": {
            "type": "volFieldValue", **field, "operation": "volAverage",
            "writeFields": False},
        "line": {
            "type": "sets", **sampling, "setFormat": "raw",
            "interpolationScheme": "cell", "sets": ["a", {"": line}]},
    }})
    case.solve("dpmFilteredFoam")
    tables = {
        name: read_table(name, files)
        for name, files in find_tables(case.path).items()}

    U = case.field("U.air")
    speeds = np.linalg.norm(U, axis=1)
    cell_of_second = 2 + 4 * 2 + 16
    for table, column, expected in [
        ("probes/U.air", "probe 1_y", U[cell_of_second, 1]),
        ("ends/fieldMinMax", "mag(U.air) max", speeds.max()),
        ("mean/volFieldValue", "volAverage(U.air)_y", U[:, 1].mean()),
    ]:
        columns = tables[table].columns
        assert list(columns["Time"]) == [STEP, 2 * STEP]
        assert columns[column][-1] == pytest.approx(expected, rel=1e-9)
    # v1912 writes a file for each type of field, and v2412 one for all.
    sampled, = (tables[name] for name in tables if name.startswith("line/a_p"))
    assert sampled.columns[sampled.coordinate][-5:] == pytest.approx(
        np.linspace(D, 9 * D, 5))


def test_logs_give_the_count_and_energy_across_a_restart(copy):
    def step(time, count):
        return (
            f"Time = {time}\nCloud particles: particles = {count},"
            " kinetic energy = 5e-1\n")

    (copy.path / "log.later").write_text(step(0.002, 7) + step(0.003, 8))
    (copy.path / "log.rebalancing").write_text(step(0.003, 9))
    time, count, energy = read_history(copy.path).columns.values()
    assert list(time) == [0.001, 0.002, 0.003] and list(count) == [2, 7, 8]
    mass = 2500 * np.pi / 6 * DIAMETERS[1] ** 3
    assert energy == pytest.approx([mass * 2 ** 2 / 2, 0.5, 0.5], rel=1e-4)


@pytest.mark.parametrize("columns, rows, time, curves", [
    ("a", "1 5\n2 6\n", 1, [[(1, 5), (2, 6)]]),
    ("position a", "1 0 1\n1 3 2\n2 0 5\n2 3 6\n", 9, [[(0, 5), (3, 6)]]),
    ("x pdf", "1 0 1\n1 3 2\n2 0 5\n2 3 6\n", 1.5, [[(0, 1), (3, 2)]]),
    ("position separation g", "1 7 0 1\n1 7 3 2\n1 8 0 5\n1 8 3 6\n", 1,
     [[(0, 1), (3, 2)], [(0, 5), (3, 6)]]),
])
def test_table_is_drawn_against_its_own_coordinate(
    case, figures, columns, rows, time, curves
):
    write_table(case, "f/0/t.dat", f"# T\n# Time {columns}\n{rows}")
    plots.plot_table(only_table(case), time, case.path)
    axes, = figures[0].axes
    np.testing.assert_equal([line.get_xydata() for line in axes.lines], curves)


@pytest.mark.parametrize("options, words", [
    (["-time", "0.5"], ["'0.5'", "0.001 0.002"]),
    (["-time", "0.001,soon"], ["'soon'", "0.001 0.002"]),
    (["-field", "speed"], ["'speed'", "omega", "rho"]),
    (["-fluidField", "T"], ["'T'", "U.air", "none"]),
    (["-cloud", "dust"], ["'dust'", "particles"]),
    (["-animate", "-time", "0.002:"], ["two times"]),
    (["-range", "(2 1)"], ["-range", "rising"]),
    (["-box", "(0 0 0) (1 1 0)"], ["-box", "corner"]),
    (["-size", "5"], ["-size", "100"]),
    (["-view", "z", "-up", "(0 0 1)"], ["-up", "-view"]),
    (["-colour"], ["-colour", "-help"]),
])
def test_bad_option_is_refused(solved, report, options, words):
    status, errors = report(solved, *options)
    assert status == 1 and all(word in errors for word in words), errors
    assert not output(solved).exists()


def test_folder_without_results_is_refused(case, report, capsys):
    absent = case.path / "absent"
    assert main(["-case", str(absent)]) == 1 and not absent.exists()
    assert "system/controlDict" in capsys.readouterr().err
    case.write_controls()
    status, errors = report(case)
    assert status == 1 and "no results" in errors
    (case.path / "processors2/0.5").mkdir(parents=True)
    status, errors = report(case)
    assert status == 1 and "reconstructPar" in errors


def test_a_failed_copy_leaves_the_last_report(case, report, monkeypatch):
    def full_disk(*_):
        raise OSError(28, "No space left on device")

    case.write_controls()
    write_table(case, "f/0/t.dat", "# Time\ta\n1\t2\n")
    assert report(case)[0] == 0
    before = contents(case.path)
    monkeypatch.setattr(shutil, "copyfile", full_disk)
    status, errors = report(case)
    assert status == 1 and "No space" in errors
    assert contents(case.path) == before


def test_only_its_own_files_are_replaced(case, report):
    case.write_controls()
    for function in "old", "report":
        write_table(case, f"{function}/0/t.dat", "# Time\ta\n1\t2\n")
    (output(case) / "mine.png").write_text("mine")
    assert report(case)[0] == 0
    assert (output(case) / "plot_old_t.png").exists()
    shutil.rmtree(case.path / "postProcessing/old")
    assert report(case)[0] == 0
    assert {path.name for path in output(case).iterdir()} == {
        ".ladenReport", "0", "mine.png", "index.html", "plot_report_t.png"}

    (output(case) / "index.html").write_text("edited")
    before = contents(case.path)
    status, errors = report(case)
    assert status == 1 and "index.html" in errors
    assert contents(case.path) == before
