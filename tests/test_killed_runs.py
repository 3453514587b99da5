# SPDX-License-Identifier: GPL-3.0-or-later
"""A run that is killed at any moment restarts as if it had not been."""

import functools
import os
import random
import shutil
import signal
import subprocess
import time
from pathlib import Path

import pytest

from colliding_box import (
    DELTA_T, SOLVER, assert_close, assert_same_cloud, write_box_for,
)
from ladenfoam import Case
from ladenfoam.programs import SHARED_CORES
from refusals import assert_refused

STEPS, FURTHER = 8, 2
VELOCITY = {SOLVER: "U.air", "pimpleFoam": "U"}
REBALANCE = "ladenRebalance", "-steps", "1", "2"

# The ranks, the file handler and the controls. Their number is odd, so that
# each meets both solvers, and kills both within a write and anywhere.
OUTPUTS = [
    (1, "uncollated", {}),
    (1, "uncollated", {"writeFormat": "ascii", "purgeWrite": 1}),
    (1, "uncollated", {"writeFormat": "ascii", "writeCompression": "on"}),
    (2, "uncollated", {"purgeWrite": 1}),
    (2, "collated", {"purgeWrite": 2}),
]


@pytest.fixture(scope="module")
def unbroken(new_case):
    @functools.cache
    def run(solver):
        case = new_case()
        write_box_for(solver, case, STEPS + FURTHER, 1)
        case.run(solver)
        return case
    return run


@pytest.fixture(scope="module")
def unstarted(new_case):
    @functools.cache
    def write(solver, output):
        ranks, _, controls = OUTPUTS[output]
        case = new_case()
        write_box_for(solver, case, STEPS, 1, **controls)
        if ranks > 1:
            case.decompose(ranks)
        return case
    return write


def solvers_below(pid):
    """MPICH puts a proxy between mpirun and the ranks."""
    if Path(f"/proc/{pid}/comm").read_text().strip() in VELOCITY:
        return [pid]
    children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    return [rank for child in children for rank in solvers_below(int(child))]


def kill(case, solver, ranks, in_write, draws):
    """Return whether the run was killed, and in a write if that is asked."""
    marker, log = case.path / "unfinishedWrite", case.path / "log.killed"
    command = [solver] if ranks == 1 else [
        "mpirun", "-np", str(ranks), solver, "-parallel"]
    step = draws.randint(2, STEPS - 3)
    with log.open("w") as output:
        run = subprocess.Popen(
            command, cwd=case.path, stdin=subprocess.DEVNULL, stdout=output,
            stderr=output, env={**SHARED_CORES, **os.environ})
    while run.poll() is None and log.read_text().count("ExecutionT") < step:
        time.sleep(1e-3)
    # The marker of the step that has just been logged may still be there.
    time.sleep(draws.uniform(0, 3e-2))
    while run.poll() is None and in_write and not marker.exists():
        time.sleep(1e-4)
    time.sleep(draws.uniform(0, 5e-3))
    try:
        for pid in solvers_below(run.pid):
            os.kill(pid, signal.SIGKILL)
    except (FileNotFoundError, ProcessLookupError):
        pass
    run.wait(60)
    assert "FOAM FATAL" not in log.read_text()
    return "\nEnd" not in log.read_text() and (
        not in_write or unfinished_time(case))


def unfinished_time(case):
    marker = case.path / "unfinishedWrite"
    return marker.read_text().strip() if marker.exists() else ""


def killed_copy(original, folder, solver, ranks, in_write, seed):
    draws = random.Random(seed)
    for _ in range(20):
        case = Case.fresh(folder)
        shutil.copytree(original.path, case.path, dirs_exist_ok=True)
        if kill(case, solver, ranks, in_write, draws):
            return case
    pytest.fail("The run always got away.")


def last_whole_time(case):
    """By the folders and the marker. None that was logged may be lost."""
    folders = case.path, *case.path.glob("processor*")
    names = {time.name for one in folders for time in one.glob("0.*")}
    last = max(names - {unfinished_time(case)}, key=float)
    logged = (case.path / "log.killed").read_text().count("ExecutionT")
    assert round(float(last) / DELTA_T) >= logged - 1
    return last


def test_killed_run_goes_on_from_its_last_whole_time(
    tmp_path, unbroken, unstarted, monkeypatch, kill_seed
):
    solver = list(VELOCITY)[kill_seed // 2 % 2]
    whole, output = unbroken(solver), kill_seed % len(OUTPUTS)
    ranks, handler, controls = OUTPUTS[output]
    monkeypatch.setenv("FOAM_FILEHANDLER", handler)
    case = killed_copy(
        unstarted(solver, output), tmp_path / "case", solver, ranks,
        kill_seed % 2 == 0, kill_seed)

    start, unfinished = last_whole_time(case), unfinished_time(case)
    case.update("system/controlDict", {
        "endTime": float(start) + FURTHER * DELTA_T})
    log = case.run(solver, ranks=ranks).log
    assert f"Restarting 512 particles from time {start}\n" in log
    assert (f"Starting from the whole time {start}" in log) == bool(unfinished)
    if ranks > 1:
        case.run("reconstructPar", "-latestTime", "-fileHandler", "uncollated")

    end, name = case.times()[-1], VELOCITY[solver]
    assert float(end) == pytest.approx(float(start) + FURTHER * DELTA_T)
    assert_same_cloud(case.cloud(), whole.cloud(end))
    assert_close(case.field(name), whole.field(name, end), name)
    assert not (case.path / "unfinishedWrite").exists()
    if "purgeWrite" in controls:
        assert len(case.times()) <= 3


@pytest.mark.parametrize("solver", VELOCITY)
def test_start_from_the_unfinished_time_is_refused(
    tmp_path, unstarted, solver
):
    case = killed_copy(
        unstarted(solver, 0), tmp_path / "case", solver, 1, True, 0)
    broken = unfinished_time(case)
    case.update("system/controlDict", {
        "startFrom": "startTime", "startTime": broken})
    assert_refused(case, solver, f"startTime is {broken}", "latestTime")


@pytest.fixture(scope="module")
def on_two_ranks(new_case):
    """The case, and how long it takes to rebalance."""
    case, trial = new_case(), new_case()
    write_box_for(SOLVER, case, 2, 1, application=SOLVER)
    case.decompose(2)
    case.run(SOLVER, ranks=2)
    shutil.copytree(case.path, trial.path, dirs_exist_ok=True)
    start = time.monotonic()
    trial.run(*REBALANCE)
    return case, time.monotonic() - start


def test_killed_rebalancing_goes_on_from_the_last_time(
    case, unbroken, on_two_ranks, rebalancing_seed
):
    original, seconds = on_two_ranks
    draws = random.Random(rebalancing_seed)
    for _ in range(20):
        shutil.rmtree(case.path)
        shutil.copytree(original.path, case.path)
        run = subprocess.Popen(
            REBALANCE, cwd=case.path, stdout=subprocess.DEVNULL,
            start_new_session=True)
        try:
            assert run.wait(draws.uniform(0, seconds)) == 0
        except subprocess.TimeoutExpired:
            os.killpg(run.pid, signal.SIGKILL)
            break
    assert run.wait() == -signal.SIGKILL

    case.run(*REBALANCE)
    assert case.times() == ["0.0002", "0.0004"]
    case.update("system/controlDict", {"endTime": 3 * DELTA_T})
    case.run(SOLVER, ranks=2)
    assert_same_cloud(case.cloud(), unbroken(SOLVER).cloud("0.0006"))
