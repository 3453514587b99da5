# SPDX-License-Identifier: GPL-3.0-or-later
"""A bubbling bed on two rebalanced ranks, beside one rank."""

import os
from pathlib import Path
from unittest.mock import patch

from bubbling_bed import DELTA_T, SOLVER, running_seconds, write_bed
from ladenfoam import Case
from ladenfoam.validation import Verdict
from timing import alternating_medians


def seconds_on_two_cores(case: Case) -> float:
    """Each rank has a core to itself, as in a user's run."""
    with patch.dict(os.environ, {
        "OMPI_MCA_mpi_yield_when_idle": "0",
        "OMPI_MCA_hwloc_base_binding_policy": "core",
    }):
        return running_seconds(case.run(SOLVER, ranks=2).log)


def compare(folder: Path, steps: int, repeats: int) -> list[Verdict]:
    case = write_bed(folder, steps)
    case.run(SOLVER)
    case.update("system/controlDict", {
        "endTime": 2 * steps * DELTA_T, "writeInterval": 3 * steps})
    case.decompose(2)
    unweighted = seconds_on_two_cores(case)
    case.run("ladenRebalance", "2")
    two, one = alternating_medians(
        lambda: seconds_on_two_cores(case),
        lambda: running_seconds(case.run(SOLVER).log), repeats)
    return [Verdict(
        "balance: speed on two ranks, over that on one", f"{one / two:.2f}",
        f"without weights {one / unweighted:.2f}", "at least 1.6",
        one / two >= 1.6)]
