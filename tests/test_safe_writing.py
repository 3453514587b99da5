# SPDX-License-Identifier: GPL-3.0-or-later
"""Nothing goes before its replacement is on the disk, in any solver."""

import re
import shutil
from pathlib import Path

import pytest

from colliding_box import DELTA_T, SOLVER, write_box_for
from peers import require_program
from refusals import assert_refused

both_solvers = pytest.mark.parametrize("solver", [SOLVER, "pimpleFoam"])
CENTRES = {"centres": {
    "type": "writeCellCentres", "libs": ['"libfieldFunctionObjects.so"'],
    "writeControl": "writeTime"}}


def contents(folder):
    return {
        file.relative_to(folder): file.read_bytes()
        for file in folder.rglob("*") if file.is_file()}


def traced_calls(case, solver, ranks):
    """Each call's name and path, of all ranks in the order of their starts."""
    require_program("strace")
    case.run(
        "strace", "-ff", "-ttt", "-y", "-o", "trace",
        "-e", "trace=fsync,write,writev,unlink,unlinkat,rmdir", solver,
        ranks=ranks)
    lines = sorted(
        line for file in case.path.glob("trace.*")
        for line in file.read_text(errors="replace").splitlines())
    found = (re.match(r'\S+ (\w+)\([^/]*(/[^>"]*)', line) for line in lines)
    return [(call[1], Path(call[2])) for call in found if call]


@both_solvers
@pytest.mark.parametrize("ranks, handler", [
    (1, "uncollated"), (2, "uncollated"), (2, "collated"),
    (2, "masterUncollated")])
def test_a_time_is_flushed_then_marked_whole_then_the_old_one_purged(
    case, monkeypatch, solver, ranks, handler
):
    monkeypatch.setenv("FOAM_FILEHANDLER", handler)
    write_box_for(
        solver, case, 2, 1, purgeWrite=1, functions=CENTRES,
        OptimisationSwitches={"maxThreadFileBufferSize": 1e9})
    if ranks > 1:
        case.decompose(ranks)
    calls = traced_calls(case, solver, ranks)
    marker = case.path / "unfinishedWrite"
    first_whole, whole, _ = (
        n for n, call in enumerate(calls)
        if call[0].startswith("unlink") and call[1] == marker)
    folders = list(case.path.glob("**/0.0004"))
    assert len(folders) == (1 if handler == "collated" else ranks)
    assert not list(case.path.glob("**/0.0002"))

    def places(prefix, test):
        return [
            n for n, (name, path) in enumerate(calls)
            if n > first_whole and name.startswith(prefix) and test(path)]

    begun = places("write", lambda path: "0.0004" in path.parts)[0]
    assert {marker, case.path} <= {
        path for name, path in calls[first_whole:begun] if name == "fsync"}
    for folder in folders:
        assert (folder / "Cx").exists()
        for part in folder.parent, folder, *folder.rglob("*"):
            written = max(places("write", part.__eq__), default=begun)
            assert any(
                written < n < whole for n in places("fsync", part.__eq__)
            ), part
    purged = places(("unlink", "rmdir"), lambda path: "0.0002" in path.parts)
    assert ("fsync", case.path) in calls[whole:purged[0]]


@both_solvers
@pytest.mark.parametrize("ranks", [1, 2])
def test_a_failed_overwrite_leaves_the_earlier_runs_time(case, solver, ranks):
    write_box_for(solver, case, 2, 1, startFrom="startTime")
    if ranks > 1:
        case.decompose(ranks)
    case.run(solver, ranks=ranks)
    folders = list(case.path.glob("**/0.0002"))
    (folders[0] / "notes").write_text("mine")
    before = list(map(contents, folders))
    case.update("constant/g", {"value": (0, 0, -100)})
    if ranks == 1:
        # The copy of the earlier time fails half way.
        assert case.run("prlimit", "--fsize=10000", solver, check=False).status
        assert list(map(contents, folders)) == before

    # The test for room fails, as on a full disk, once all else is written.
    (folders[0] / "spaceProbe/blocked").mkdir(parents=True)
    assert_refused(case, solver, "disk is full", ranks=ranks)
    assert list(map(contents, folders)) != before

    case.update("system/controlDict", {"endTime": 0})
    log = case.run(solver, ranks=ranks).log
    assert "back in its place" in log and "later times, up to 0.0004" in log
    assert list(map(contents, folders)) == before

    shutil.rmtree(folders[0] / "spaceProbe")
    case.update("system/controlDict", {"endTime": DELTA_T})
    case.run(solver, ranks=ranks)
    assert list(map(contents, folders)) != before
    assert (folders[0] / "notes").read_text() == "mine"
    assert not list(case.path.glob("**/beforeOverwriting"))


@pytest.fixture(scope="module")
def hosted_run(new_case):
    case = new_case()
    write_box_for("pimpleFoam", case, 2, 1)
    case.run("pimpleFoam")
    case.update("system/controlDict", {"endTime": 4 * DELTA_T})
    return case


@pytest.fixture
def hosted(hosted_run, case):
    shutil.copytree(hosted_run.path, case.path, dirs_exist_ok=True)
    return case


def test_pimplefoam_prints_the_check_of_our_solvers(hosted):
    def figures(log):
        page = log.split("Check of the case at time 0\n")[1]
        return page[:page.index("    memory")]

    stock = figures((hosted.path / "log.pimpleFoam").read_text())
    hosted.update("system/controlDict", {"startFrom": "startTime"})
    hosted.update("system/fvSchemes", {"divSchemes": {"default": "linear"}})
    assert "512, of" in stock and "collision time" in stock
    ours = figures(hosted.run(SOLVER, "-check").log)
    assert stock == ours.replace("sub-steps     ", "particle steps")


def test_pimplefoam_recovers_before_it_reads_a_cut_field(hosted):
    (hosted.path / "unfinishedWrite").write_text("0.0004\n")
    (hosted.path / "0.0004/U").write_text("FoamFile {")
    hosted.run("checkMesh", "-constant", "-time", "0")
    assert (hosted.path / "0.0004").exists()
    assert "512 particles from time 0.0002" in hosted.run("pimpleFoam").log
    assert (hosted.path / "0.0004.unfinished/U").read_text() == "FoamFile {"


def test_a_library_that_the_option_loads_comes_too_late_once(hosted):
    hosted.update("system/controlDict", {"libs": []})
    hosted.update("constant/fvOptions", {
        "drag": {"libs": ['"libladenFvModels.so"']}})
    (hosted.path / "unfinishedWrite").write_text("0.0004\n")
    assert_refused(hosted, "pimpleFoam", "0.0004.unfinished", "Start again")
    assert "512 particles from time 0.0002" in hosted.run("pimpleFoam").log


def test_pimplefoam_purges_nothing_after_a_failed_write(hosted):
    hosted.update("system/controlDict", {"purgeWrite": 1})
    result = hosted.run("prlimit", "--fsize=10000", "pimpleFoam", check=False)
    assert result.status == 1
    assert (hosted.path / "unfinishedWrite").read_text() == "0.0006\n"
    assert "512 particles from time 0.0004" in hosted.run("pimpleFoam").log
    assert hosted.times() == ["0.0002", "0.0004", "0.0008"]


def test_pimplefoam_refuses_a_time_that_a_function_wrote(hosted):
    (hosted.path / "0.0006").mkdir()
    for name in "U", "p":
        shutil.copy(hosted.path / "0.0004" / name, hosted.path / "0.0006")
    assert_refused(hosted, "pimpleFoam", "function object", "is 0.0004")


def test_pimplefoam_stops_whole_when_a_function_asks(hosted):
    hosted.update("system/controlDict", {
        "writeInterval": 100, "endTime": 1, "functions": {"stop": {
            "type": "runTimeControl",
            "libs": ['"libutilityFunctionObjects.so"'],
            "conditions": {"now": {"type": "minTimeStep", "minValue": 1}}}}})
    hosted.run("pimpleFoam")
    assert len(hosted.times()) == 3 and len(hosted.cloud()["id"]) == 512
    assert not (hosted.path / "unfinishedWrite").exists()


@pytest.mark.parametrize("ranks", [1, 2])
def test_pimplefoam_stops_before_it_writes_a_diverged_flow(hosted, ranks):
    hosted.update("system/controlDict", {"endTime": 200 * DELTA_T})
    hosted.update("constant/particleProperties", {"coupling": "oneWay"})
    hosted.update("constant/fvOptions", {"push": {
        "type": "vectorSemiImplicitSource", "selectionMode": "all",
        "volumeMode": "specific", "timeStart": 3.5 * DELTA_T, "duration": 1,
        "injectionRateSuSp": {"U": "((1e8 0 0) 0)"}}})
    if ranks > 1:
        hosted.decompose(ranks)
    assert_refused(hosted, "pimpleFoam", "diverged", "deltaT", ranks=ranks)
    assert hosted.times()[-1] == "0.0006"
    assert not (hosted.path / "unfinishedWrite").exists()


@pytest.mark.parametrize("ranks, controls", [
    (2, {"deltaT": -1e-3}), (1, {"deltaT": 0}),
    (2, {"writeInterval": 0, "writeControl": "runTime"}),
    (1, {"writeInterval": -1, "writeControl": "adjustableRunTime"}),
    (1, {"writeInterval": 1e-20, "writeControl": "runTime"}),
    (1, {"writeInterval": 1e20}), (1, {"writePrecision": 0}),
    (1, {"timePrecision": -1}),
    (1, {"deltaT": 1e-25, "startFrom": "startTime", "startTime": 1})])
def test_senseless_controls_are_refused(hosted, ranks, controls):
    if ranks > 1:
        hosted.decompose(ranks)
    hosted.update("system/controlDict", controls)
    assert_refused(
        hosted, "granularFoam", "controlDict", next(iter(controls)),
        ranks=ranks)


@pytest.mark.parametrize("controls, phrase", [
    ({"endTime": -1}, "No step is left"), ({"deltaT": 1}, "No step is left"),
    ({"writeInterval": 2.5}, "is taken as 2")])
def test_controls_that_do_little_are_named(hosted, controls, phrase):
    hosted.update("system/controlDict", controls)
    assert phrase in hosted.run("granularFoam", "-check").log
