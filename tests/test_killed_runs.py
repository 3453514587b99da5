# SPDX-License-Identifier: GPL-3.0-or-later
"""A run that is killed at any moment restarts as if it had not been."""

import os
import random
import signal
import subprocess
import time
from pathlib import Path

import pytest

from colliding_box import (
    DELTA_T, SOLVER, assert_close, assert_same_cloud, write_colliding_box,
)
from ladenfoam import Case
from ladenfoam.programs import SHARED_CORES
from refusals import assert_refused

STEPS, FURTHER = 12, 10

# The ranks, the file handler and the controls
OUTPUTS = [
    (1, "uncollated", {}),
    (1, "uncollated", {"writeFormat": "ascii", "purgeWrite": 1}),
    (1, "uncollated", {"writeFormat": "ascii", "writeCompression": "on"}),
    (2, "uncollated", {"purgeWrite": 1}),
    (2, "collated", {}),
]


@pytest.fixture(scope="module")
def unbroken(new_case):
    case = new_case()
    write_colliding_box(case, STEPS + FURTHER, 1)
    case.run(SOLVER)
    return case


def solvers_below(pid):
    """MPICH puts a proxy between mpirun and the ranks."""
    if Path(f"/proc/{pid}/comm").read_text().strip() == SOLVER:
        return [pid]
    children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    return [rank for child in children for rank in solvers_below(int(child))]


def kill(case, ranks, in_write, draws):
    """Return whether the run was killed, and in a write if that is asked."""
    marker, log = case.path / "unfinishedWrite", case.path / "log.killed"
    command = [SOLVER] if ranks == 1 else [
        "mpirun", "-np", str(ranks), SOLVER, "-parallel"]
    step = draws.randint(2, STEPS - 4)
    with log.open("w") as output:
        run = subprocess.Popen(
            command, cwd=case.path, stdin=subprocess.DEVNULL, stdout=output,
            stderr=output, env={**SHARED_CORES, **os.environ})
    while run.poll() is None and log.read_text().count("ExecutionT") < step:
        time.sleep(1e-3)
    while run.poll() is None and in_write and not marker.exists():
        time.sleep(1e-4)
    time.sleep(draws.uniform(0, 2e-3 if in_write else 2e-2))
    try:
        for pid in solvers_below(run.pid):
            os.kill(pid, signal.SIGKILL)
    except (FileNotFoundError, ProcessLookupError):
        pass
    run.wait(60)
    return "\nEnd" not in log.read_text() and (
        not in_write or marker.exists() and marker.read_text() != "")


def killed_case(folder, seed, ranks, in_write, **controls):
    draws = random.Random(seed)
    for _ in range(20):
        case = Case.fresh(folder)
        write_colliding_box(case, STEPS, 1, **controls)
        if ranks > 1:
            case.decompose(ranks)
        if kill(case, ranks, in_write, draws):
            return case
    pytest.fail("The run always got away.")


@pytest.mark.parametrize("seed", range(20))
def test_killed_run_goes_on_from_its_last_whole_time(
    tmp_path, unbroken, monkeypatch, seed
):
    ranks, handler, controls = OUTPUTS[seed % len(OUTPUTS)]
    monkeypatch.setenv("FOAM_FILEHANDLER", handler)
    case = killed_case(
        tmp_path / "case", seed, ranks, seed % 2 == 0, **controls)

    log = case.run(SOLVER, "-check", ranks=ranks).log
    start = log.split("Restarting 512 particles from time ")[1].split()[0]
    if seed % 2 == 0:
        assert f"Starting from the whole time {start}" in log
    case.update("system/controlDict", {
        "endTime": float(start) + FURTHER * DELTA_T})
    case.run(SOLVER, ranks=ranks)
    if ranks > 1:
        case.run("reconstructPar", "-latestTime", "-fileHandler", "uncollated")

    end = case.times()[-1]
    assert float(end) == pytest.approx(float(start) + FURTHER * DELTA_T)
    assert_same_cloud(case.cloud(), unbroken.cloud(end))
    assert_close(case.field("U.air"), unbroken.field("U.air", end), "U.air")
    assert not (case.path / "unfinishedWrite").exists()
    if "purgeWrite" in controls:
        assert len(case.times()) <= 3


def test_start_from_the_unfinished_time_is_refused(tmp_path):
    case = killed_case(tmp_path / "case", 0, 1, True)
    broken = (case.path / "unfinishedWrite").read_text().strip()
    case.update("system/controlDict", {
        "startFrom": "startTime", "startTime": broken})
    assert_refused(case, SOLVER, f"startTime is {broken}", "latestTime")
