# SPDX-License-Identifier: GPL-3.0-or-later
"""Run a copy of a paper's tutorial, with other parameters."""

import os
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from .averages import mean_and_error
from .case import Case
from .fields import Array
from .stir import stir
from .validation import Options, run_to_end

__all__ = [
    "late_values", "mean_and_error", "run_tutorial", "set_up_tutorial",
]


def set_up_tutorial(
    name: str, folder: Path, options: Options, stirred: str = "",
    adapt: Callable[[Case], None] | None = None, **parameters: Any,
) -> Case:
    """Copy and mesh it, unless it has begun to run.

    stirred is the axes for stir(), and adapt may change the meshed case.
    """
    case = Case(folder)
    if not case.times():
        tutorials = Path(os.environ["LADEN_ROOT"], "tutorials")
        source = next(tutorials.glob(f"*/{name}"))
        for part in "0", "constant", "system":
            shutil.copytree(
                source / part, case.path / part, dirs_exist_ok=True,
                ignore=shutil.ignore_patterns("chosenSize", "polyMesh"))
        shutil.copy(source / "parameters", case.path)
        if options.full:
            system = case.path / "system"
            shutil.copy(system / "fullSize", system / "chosenSize")
        case.update("parameters", parameters)
        case.run("blockMesh")
        if stirred:
            stir(case, stirred)
        if adapt:
            adapt(case)
    return case


def run_tutorial(
    name: str, folder: Path, options: Options, stirred: str = "",
    adapt: Callable[[Case], None] | None = None, **parameters: Any,
) -> Case:
    """Set it up if need be, and go on to the end."""
    case = set_up_tutorial(name, folder, options, stirred, adapt, **parameters)
    run_to_end(
        case, "dpmFilteredFoam", case.parameter("duration"), options.ranks,
        "z")
    return case


def late_values(case: Case, rows: dict[str, Array], column: str) -> Array:
    return np.asarray(
        rows[column][rows["Time"] > case.parameter("averageFrom")])
