# SPDX-License-Identifier: GPL-3.0-or-later
"""Run a program in a case folder, alone or under MPI."""

import os
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

# Ranks that share a core must yield it, or each message costs a time slice.
SHARED_CORES = {
    "OMPI_MCA_rmaps_base_oversubscribe": "1",
    "OMPI_MCA_mpi_yield_when_idle": "1",
    "OMPI_MCA_hwloc_base_binding_policy": "none",
}
# MPICH has no such setting. ./Allwmake -test builds a library in its place.
IDLE_RANKS = Path(
    os.environ.get("FOAM_USER_LIBBIN", "/"), "libladenIdleRanks.so")
if os.environ.get("WM_MPLIB") == "MPICH" and IDLE_RANKS.exists():
    SHARED_CORES["LD_PRELOAD"] = str(IDLE_RANKS)


@dataclass(frozen=True)
class Result:
    status: int
    log: str


class ProgramFailed(RuntimeError):
    def __init__(self, what: str, log_file: Path) -> None:
        tail = log_file.read_text(errors="replace").splitlines()[-40:]
        super().__init__("\n".join([f"{what}. End of {log_file}:", *tail]))


def stop(process: "subprocess.Popen[bytes]") -> None:
    """Ask first, so that mpirun can take its ranks with it."""
    process.terminate()
    try:
        process.wait(10)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()


def run(
    command: Sequence[str], folder: Path, ranks: int = 1, check: bool = True,
    time_limit: float | None = None,
) -> Result:
    """Run the command, with its output in log.<program> in the folder."""
    name = Path(command[0]).name
    log_file = folder / f"log.{name}"
    if ranks > 1:
        command = ["mpirun", "-np", str(ranks), *command, "-parallel"]
    with log_file.open("w") as log:
        process = subprocess.Popen(
            command, cwd=folder, stdin=subprocess.DEVNULL, stdout=log,
            stderr=subprocess.STDOUT,
            env={**SHARED_CORES, **os.environ, "PWD": str(folder)})
        try:
            status = process.wait(time_limit)
        except subprocess.TimeoutExpired:
            raise ProgramFailed(
                f"{name} took more than {time_limit} s", log_file) from None
        finally:
            if process.poll() is None:
                stop(process)
    if check and status != 0:
        raise ProgramFailed(f"{name} ended with status {status}", log_file)
    return Result(status, log_file.read_text(errors="replace"))
