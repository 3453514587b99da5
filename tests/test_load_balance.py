# SPDX-License-Identifier: GPL-3.0-or-later
"""The table of times, the cells' weights and ladenRebalance."""

import os
import re
import shutil

import numpy as np
import pytest

from ingredients import D, DOWN, soft_spheres
from ladenfoam import Box, Case, Fluid, Particles, lattice
from ladenfoam.logs import phase_seconds
from snapped_shapes import pipe

SOLVER = "dpmFilteredFoam"


def write_column(case, solver=SOLVER, collision_time=1e-4):
    """2,000 spheres fill its lowest third."""
    case.write_controls(1e-3, 4, 2, DOWN, application=solver)
    case.write_mesh(Box((10.1 * D, 10.1 * D, 60.6 * D), (3, 3, 24)))
    case.write_fluid(Fluid(tolerance=1e-12))
    case.write_particles(
        Particles(lattice(1.01 * D * np.array([10, 10, 20]), (10, 10, 20)), D),
        contact=soft_spheres(
            collisionTime=collision_time, mu=0.3, tangential="history"))


def counts_by_rank(case):
    return [
        int(re.findall(rb"\n(\d+)\s*\(", file.read_bytes())[0])
        for file in case.path.glob("processor*/0.004/lagrangian/particles/id")]


def test_the_table_shows_an_uneven_load(case):
    # The particles must outweigh the fluid even on a busy machine.
    write_column(case, collision_time=5e-6)
    case.decompose(2, method="simple", coeffs={"n": (1, 1, 2)})
    log = case.run(SOLVER, ranks=2).log
    assert {"contacts", "pressure", "writing"} <= set(phase_seconds(log))
    shares = re.findall(r"([\d.]+)% ", log[log.rindex("Phase"):])
    assert sum(map(float, shares)) == pytest.approx(100, abs=1)
    assert float(re.findall(r"\ncontacts.* (\S+)", log)[0]) > 1.5
    assert log.count("ladenRebalance") == 1


@pytest.mark.parametrize("solver", [SOLVER, "granularFoam"])
def test_rebalancing_keeps_the_run_and_its_results(new_case, solver):
    whole, case = new_case(), new_case()
    for each in whole, case:
        write_column(each, solver)
    case.decompose(2, method="simple", coeffs={"n": (1, 1, 2)})
    case.run(solver, ranks=2)
    case.run("ladenRebalance", "3")
    assert case.times() == ["0.002", "0.004"]
    assert len(counts_by_rank(case)) == 3 and max(counts_by_rank(case)) < 1000
    assert not list(case.path.glob("rebalancing*"))

    for each in whole, case:
        each.update("system/controlDict", {"endTime": 0.006})
    whole.run(solver)
    assert "ladenRebalance" not in case.run(solver, ranks=3).log
    assert case.cloud()["U"] == pytest.approx(whole.cloud()["U"], abs=1e-7)


def test_a_fresh_case_is_weighed_by_its_first_particles(case):
    write_column(case)
    case.run("ladenRebalance", "-steps", "2", "2")
    assert not case.times() and not (case.path / "postProcessing").exists()
    weights, heights = case.field("cellWeights"), case.geometry()[0][:, 2]
    assert all(weights[heights > 21 * D] == 1)
    assert all(weights[heights < 20 * D] > 1)
    case.run(SOLVER, ranks=2)
    assert len(case.cloud()["id"]) == 2000


def ranks_of_columns(case, count):
    """Of a box with gravity along z: the ranks that each column lies on."""
    ranks = [set() for _ in range(count)]
    for folder in case.processor_folders():
        text = (folder / "constant/polyMesh/cellProcAddressing").read_text()
        for cell in text[text.index("("):text.rindex(")")][1:].split():
            ranks[int(cell) % count].add(folder.name)
    return ranks


@pytest.mark.parametrize("height, options, upright", [
    (1, ["2"], True), (1, ["-cuts", "any", "2"], False),
    (1, ["3"], False), (1, ["-cuts", "upright", "3"], True),
    (4, ["2"], False)])
def test_only_a_wide_bed_is_cut_upright(case, height, options, upright):
    """It has 25 columns, which is ten each for two ranks."""
    case.write_controls(1e-5, 1, 1, DOWN, application="granularFoam")
    case.update("system/controlDict", {"writeFormat": "ascii"})
    case.write_mesh(Box((30 * D, 30 * D, 200 * D), (5, 5, 60)))
    places = lattice(D * np.array([30, 30, 50 * height]), (10, 10, 30))
    case.write_particles(Particles(places, D), contact=soft_spheres())
    log = case.run("ladenRebalance", *options).log
    assert ("with upright cuts" in log) == upright
    columns = ranks_of_columns(case, 25)
    assert all(len(ranks) == 1 for ranks in columns) == upright
    assert len(set().union(*columns)) == int(options[-1])


@pytest.mark.parametrize("depth, sides, extent, upright", [
    (60, {}, (11, 11), False), (1.1, {"y": "empty"}, (60, 1.1), True)])
def test_a_heap_is_no_bed_but_a_planar_one_is(
    case, depth, sides, extent, upright
):
    case.write_controls(1e-5, 1, 1, DOWN, application="granularFoam")
    case.write_mesh(Box(
        D * np.array([60, depth, 100]), (30, 1 if sides else 10, 12), sides))
    places = lattice(D * np.array([*extent, 20]), (10, 1 if sides else 10, 18))
    case.write_particles(Particles(places, D), contact=soft_spheres())
    log = case.run("ladenRebalance", "2").log
    assert ("with upright cuts" in log) == upright


def test_a_parallel_run_weighs_its_cells_for_upright_cuts(case):
    """The way that the manual gives for large cases."""
    case.write_controls(
        1e-5, 1, 1, DOWN, writeFormat="ascii", functions={
            "weights": {"type": "cellWeights", "writeControl": "writeTime"}})
    case.write_mesh(Box((30 * D, 30 * D, 200 * D), (5, 5, 60)))
    places = lattice(D * np.array([30, 30, 50]), (10, 10, 30))
    case.write_particles(Particles(places, D), contact=soft_spheres())
    case.decompose(2, method="scotch")
    assert "upright cuts = 2" in case.run("granularFoam", ranks=2).log
    case.run("reconstructPar")
    case.update("system/decomposeParDict", {
        "weightField": "cellWeights",
        "constraints": {"bed": {"type": "uprightColumns"}}})
    case.run(
        "decomposePar", "-force", "-latestTime",
        "-lib", "libladenDecomposition.so")
    columns = ranks_of_columns(case, 25)
    assert all(len(ranks) == 1 for ranks in columns)
    assert len(set().union(*columns)) == 2


def test_impossible_upright_cuts_are_refused(case):
    write_column(case)
    upright = "ladenRebalance", "-steps", "1", "-cuts", "upright"
    result = case.run(*upright, "10", check=False)
    assert result.status == 1 and "fewer ranks" in result.log
    case.write_controls(1e-3, 4, application=SOLVER)
    result = case.run(*upright, "2", check=False)
    assert result.status == 1 and "constant/g" in result.log


def test_packed_particles_weigh_more_than_lone_ones(case):
    case.write_controls(1e-6, 1, application="granularFoam")
    case.write_mesh(Box((12 * D, 12 * D, 24 * D), (1, 1, 2)))
    block = lattice(np.full(3, 4 * D), (4, 4, 4))
    places = np.vstack([D + 0.99 * block, 3 * block + (0, 0, 12 * D)])
    case.write_particles(
        Particles(places, D), contact=soft_spheres(collisionTime=1e-3))
    case.run("ladenRebalance", "2")
    packed, lone = case.field("cellWeights") - 1
    assert packed > 2 * lone > 0


@pytest.mark.parametrize("arguments, phrase", [
    (["1"], "2 or more"), (["-solver", "x", "2"], "-solver"),
    (["-x"], "unknown"), (["-cuts", "level", "2"], "upright or any")])
def test_bad_arguments_change_nothing(case, arguments, phrase):
    write_column(case)
    result = case.run("ladenRebalance", *arguments, check=False)
    assert result.status == 1 and phrase in result.log
    assert not case.processor_folders()


def test_a_path_that_openfoam_cannot_take_is_named(case):
    write_column(case)
    moved = Case(case.path.rename(case.path.with_name("it's mine")))
    result = moved.run("ladenRebalance", "2", check=False)
    assert result.status == 1 and "without spaces and quotes" in result.log


def test_a_mesh_that_only_the_ranks_hold_is_refused_and_kept(case):
    case.write_controls(1e-5, application="granularFoam")
    pipe(ranks=2).write(case)
    case.write_particles(Particles([(0, 0, 0.01)], D))
    for file in case.path.glob("processor*/constant/polyMesh/*ProcAddressing"):
        file.unlink()
    result = case.run("ladenRebalance", "2", check=False)
    assert result.status == 1 and "reconstructParMesh -constant" in result.log
    assert "side" in (
        case.path / "processor1/constant/polyMesh/boundary").read_text()


@pytest.mark.parametrize("folder", ["run[1]*", "-é&(a)|b,c=%s#~"])
def test_rebalancing_alters_no_digit_in_any_folder(tmp_path, folder):
    case = Case(tmp_path / folder)
    write_column(case, "granularFoam")
    case.update(
        "system/controlDict", {"writeFormat": "ascii", "writePrecision": 6})
    case.decompose(2)
    case.run("granularFoam", ranks=2)
    before = case.cloud()
    case.run("ladenRebalance", "-steps", "1", "2")
    shutil.rmtree(case.path / "0.004")
    for name in "position", "U", "contactForce":
        assert np.array_equal(case.cloud()[name], before[name])


def test_what_was_not_joined_survives_two_rebalancings(case):
    write_column(case, "granularFoam")
    case.decompose(2)
    case.run("granularFoam", ranks=2)
    notes = ["constant/first", "0.002/second", "0.003/third", "fourth"]
    for name in notes:
        (case.path / "processor1" / name).parent.mkdir(exist_ok=True)
        (case.path / "processor1" / name).write_text("only here")
    (case.path / "processor1/constant/polyMesh/points").touch()
    log = case.run("ladenRebalance", "-steps", "1", "2").log
    assert "left out 0.002/second" in log and "points is newer" in log
    assert "newer" not in case.run("ladenRebalance", "-steps", "1", "2").log
    kept = case.path / "ranksBeforeRebalancing"
    for name in notes:
        assert len(list(kept.rglob(name.split("/")[-1]))) == 1
    assert not list(kept.glob("*/0.004"))


def test_a_run_that_went_on_from_the_old_ranks_is_kept(case):
    """A killed call has left its new ranks, and moved none of the old."""
    write_column(case, "granularFoam")
    case.decompose(2)
    ready = case.path / "rebalancing.ready"
    (ready / "old").mkdir(parents=True)
    for folder in case.processor_folders():
        shutil.copytree(folder, ready / "share" / folder.name)
    case.run("granularFoam", ranks=2)
    case.run("ladenRebalance", "-steps", "1", "2")
    assert sum(counts_by_rank(case)) == 2000


@pytest.mark.parametrize("program, call", [
    ("reconstructPar", 1), ("decomposePar", 1), *(("mv", n) for n in (
        1, 4, 5, 6, 7, 8, 9, 11, 13))])
def test_a_killed_rebalancing_loses_nothing(case, program, call):
    """It dies just after that call of the program."""
    write_column(case, "granularFoam")
    case.decompose(2)
    case.run("granularFoam", ranks=2)
    before = case.cloud()
    fatal = case.path / "tools" / program
    fatal.parent.mkdir()
    fatal.write_text(f"""#!/bin/bash
        {shutil.which(program)} "$@"
        echo >> {fatal}.calls
        [ $(wc -l < {fatal}.calls) != {call} ] || kill -9 $PPID""")
    fatal.chmod(0o755)
    command = "ladenRebalance", "-steps", "1", "2"
    path = f"PATH={fatal.parent}:{os.environ['PATH']}"
    assert case.run("env", path, *command, check=False).status != 0

    case.run(*command)
    assert not list(case.path.glob("rebalancing*"))
    assert case.times() == ["0.002", "0.004"]
    assert sum(counts_by_rank(case)) == 2000
    assert np.array_equal(case.cloud()["U"], before["U"])
