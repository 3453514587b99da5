# SPDX-License-Identifier: GPL-3.0-or-later
"""What a run reports at every step."""

import re

import numpy as np

from .case import Case
from .fields import Array


def collision_counts(log: str) -> list[int]:
    """Return the hard spheres' collisions since the run's start."""
    return [int(count) for count in re.findall(r"collisions = (\d+)", log)]


def kinetic_energies(log: str) -> Array:
    return np.array(re.findall(r"kinetic energy = ([^,\s]+)", log), float)


def phase_seconds(log: str) -> dict[str, float]:
    """Return the means over the ranks, from the table at a run's end."""
    rows = re.findall(
        r"^(.+?) +([\d.]+) +[\d.]+%", log[log.rindex("\nPhase "):], re.M)
    return {name: float(seconds) for name, seconds in rows}


def peak_megabytes(log: str) -> float:
    """Of the rank that used most."""
    return float(re.findall(r"Peak memory.* most (\d+) MB", log)[-1])


def table(case: Case, folder: str, name: str) -> dict[str, Array]:
    """Return the columns of a table in postProcessing, across restarts.

    A column that an earlier run lacked is NaN there.
    """
    files = sorted(
        (case.path / "postProcessing" / folder).glob(f"*/{name}.dat"),
        key=lambda path: float(path.parent.name))
    columns: dict[str, Array] = {}
    for file in files:
        # A run that was stopped may have left half of its last line.
        lines = file.read_text().split("\n")[:-1]
        if len(lines) < 3:
            continue
        new = np.array([line.split() for line in lines[2:]], float).T
        kept = columns.get("Time", np.empty(0)) < new[0][0]
        missing = np.full(len(kept), np.nan)
        columns = {
            column: np.append(columns.get(column, missing)[kept], values)
            for column, values in zip(lines[1].lstrip("# ").split(), new)}
    return columns


def wall_forces(case: Case, cloud: str = "particles") -> dict[str, Array]:
    """Return the columns, such as Time and floor_Fz."""
    return table(case, cloud, "wallForces")


def last_rows(rows: dict[str, Array]) -> dict[str, Array]:
    last = rows["Time"] == rows["Time"][-1]
    return {name: values[last] for name, values in rows.items()}


def last_profile(case: Case) -> dict[str, Array]:
    return last_rows(table(case, "profiles", "profiles"))
