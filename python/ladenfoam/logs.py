# SPDX-License-Identifier: GPL-3.0-or-later
"""Figures from a solver's log."""

import re

import numpy as np

from .fields import Array
from .tables import last_profile, last_rows, table, wall_forces

# The readers of tables can be imported from here too.
__all__ = [
    "collision_counts", "kinetic_energies", "last_profile", "last_rows",
    "peak_megabytes", "phase_seconds", "sub_step_counts", "table",
    "wall_forces",
]


def collision_counts(log: str) -> list[int]:
    """Return the hard spheres' collisions since the run's start."""
    return [int(count) for count in re.findall(r"collisions = (\d+)", log)]


def sub_step_counts(log: str) -> list[int]:
    return [int(count) for count in re.findall(r"sub-steps = (\d+)", log)]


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
