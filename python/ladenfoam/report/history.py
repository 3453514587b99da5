# SPDX-License-Identifier: GPL-3.0-or-later
"""The count and kinetic energy of the particles, from the solvers' logs."""

import re
from pathlib import Path

import numpy as np

from ..tables import Columns, join_runs
from .tables import Table

LOG_NAMES = "log", "log.*", "*.log", "*.out"
# Its steps are a trial, and no part of the run.
TRIAL_LOG = "log.rebalancing"
TIME = re.compile(r"Time = (\d+\.?\d*(?:e[-+]?\d+)?)\s")
CLOUD = re.compile(
    r"Cloud .*particles = (\d+).*kinetic energy = (\d+\.?\d*(?:e[-+]?\d+)?)"
    r"[,\s]")


def runs_in(log: Path) -> list[Columns]:
    """A log that was appended to may go back in time."""
    runs: list[list[tuple[float, float, float]]] = []
    time = None
    with log.open(errors="replace") as stream:
        for line in stream:
            if match := TIME.match(line):
                time = float(match[1])
            elif time is not None and (match := CLOUD.match(line)):
                if not runs or time <= runs[-1][-1][0]:
                    runs.append([])
                runs[-1].append((time, float(match[1]), float(match[2])))
                time = None
    names = "Time", "particles", "kinetic energy (J)"
    return [dict(zip(names, np.array(rows).T)) for rows in runs]


def read_history(case: Path) -> Table | None:
    logs = {
        path: runs for name in LOG_NAMES for path in case.glob(name)
        if path.is_file() and path.name != TRIAL_LOG
        and (runs := runs_in(path))}
    if not logs:
        return None
    order = sorted(
        logs, key=lambda log: (logs[log][0]["Time"][0], log.stat().st_mtime))
    return Table(
        "log", "From " + ", ".join(log.name for log in order),
        join_runs((run["Time"][0], run) for log in order for run in logs[log]))
