# SPDX-License-Identifier: GPL-3.0-or-later
"""The tables in a case's postProcessing folder, by column."""

from collections.abc import Iterable
from pathlib import Path

import numpy as np

from .case import Case
from .fields import Array

Columns = dict[str, Array]


def read_table(file: Path) -> Columns:
    """The last comment names the columns. Without rows, there are none."""
    # A run that was stopped may have left half of its last line.
    lines = file.read_text().split("\n")[:-1]
    comments = [line for line in lines if line.startswith("#")]
    rows = [line.split() for line in lines if not line.startswith("#")]
    if not rows:
        return {}
    names = comments[-1].lstrip("# ").split()
    return dict(zip(names, np.array(rows, float).T))


def join_runs(runs: Iterable[tuple[float, Columns]]) -> Columns:
    """Each run, given with its start, replaces what came after that.

    A column that a run lacks is NaN there.
    """
    kept: list[Columns] = []
    for start, new in runs:
        for index, old in enumerate(kept):
            early = (old["Time"] <= start) & (old["Time"] < new["Time"][0])
            if not early.all():
                kept[index] = {name: old[name][early] for name in old}
        kept = [*(old for old in kept if len(old["Time"])), new]
    return {
        name: np.concatenate([
            run.get(name, np.full(len(run["Time"]), np.nan)) for run in kept])
        for name in dict.fromkeys(name for run in kept for name in run)}


def in_order_begun(files: Iterable[Path]) -> list[Path]:
    """Each lies in a folder named after the start of its run."""
    return sorted(
        files,
        key=lambda file: (float(file.parent.name), file.stat().st_mtime))


def table(case: Case, folder: str, name: str) -> Columns:
    """Join a function's files, whose name may be a pattern, across restarts.

    A restart replaces the rows that it repeats. A column that an earlier run
    lacked is NaN there.
    """
    files = in_order_begun(
        (case.path / "postProcessing" / folder).glob(f"*/{name}.dat"))
    runs = list(filter(None, map(read_table, files)))
    joined = join_runs((run["Time"][0], run) for run in runs)
    return {column: joined[column] for column in runs[-1]} if runs else {}


def wall_forces(case: Case, cloud: str = "particles") -> Columns:
    """Return the columns, such as Time and floor_Fz."""
    return table(case, cloud, "wallForces")


def last_rows(rows: Columns) -> Columns:
    last = rows["Time"] == rows["Time"][-1]
    return {name: values[last] for name, values in rows.items()}


def last_profile(case: Case) -> Columns:
    return last_rows(table(case, "profiles", "profiles"))
