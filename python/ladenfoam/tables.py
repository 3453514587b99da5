# SPDX-License-Identifier: GPL-3.0-or-later
"""The tables in a case's postProcessing folder, by column."""

from pathlib import Path

import numpy as np

from .case import Case
from .fields import Array


def read_table(file: Path) -> dict[str, Array]:
    """The last comment names the columns. Without rows, there are none."""
    # A run that was stopped may have left half of its last line.
    lines = file.read_text().split("\n")[:-1]
    comments = [line for line in lines if line.startswith("#")]
    rows = [line.split() for line in lines if not line.startswith("#")]
    if not rows:
        return {}
    names = comments[-1].lstrip("# ").split()
    return dict(zip(names, np.array(rows, float).T))


def table(case: Case, folder: str, name: str) -> dict[str, Array]:
    """Join a function's files, whose name may be a pattern, across restarts.

    A restart replaces the rows that it repeats. A column that an earlier run
    lacked is NaN there.
    """
    files = sorted(
        (case.path / "postProcessing" / folder).glob(f"*/{name}.dat"),
        key=lambda path: (float(path.parent.name), path.stat().st_mtime))
    columns: dict[str, Array] = {}
    for new in filter(None, map(read_table, files)):
        kept = columns.get("Time", np.empty(0)) < new["Time"][0]
        missing = np.full(len(kept), np.nan)
        columns = {
            column: np.append(columns.get(column, missing)[kept], values)
            for column, values in new.items()}
    return columns


def wall_forces(case: Case, cloud: str = "particles") -> dict[str, Array]:
    """Return the columns, such as Time and floor_Fz."""
    return table(case, cloud, "wallForces")


def last_rows(rows: dict[str, Array]) -> dict[str, Array]:
    last = rows["Time"] == rows["Time"][-1]
    return {name: values[last] for name, values in rows.items()}


def last_profile(case: Case) -> dict[str, Array]:
    return last_rows(table(case, "profiles", "profiles"))
