# SPDX-License-Identifier: GPL-3.0-or-later
"""dpmFilteredFoam against DPMFoam, on OpenFOAM's Goldschmidt tutorial."""

from pathlib import Path

from ladenfoam import Case
from ladenfoam.stock import GOLDSCHMIDT, copy_stock_tutorial
from ladenfoam.validation import Verdict
from timing import alternating_medians, execution_times

WARM_UP = 5

# By deltaT, of which the first is the tutorial's
REQUIRED_RATIOS = {2e-5: 15, 2e-4: 40}


def seconds(solver: str, folder: Path, delta_t: float, steps: int) -> float:
    """Time the steps after start-up."""
    case = Case.fresh(folder / solver)
    copy_stock_tutorial(GOLDSCHMIDT, case.path)
    case.update("system/controlDict", {
        "deltaT": delta_t, "endTime": (WARM_UP + steps) * delta_t})
    case.run("blockMesh")
    times = execution_times(case.run(solver).log)
    return times[WARM_UP + steps - 1] - times[WARM_UP - 1]


def compare(
    folder: Path, delta_t: float, steps: int, repeats: int
) -> list[Verdict]:
    ours, peer = alternating_medians(
        lambda: seconds("dpmFilteredFoam", folder, delta_t, steps),
        lambda: seconds("DPMFoam", folder, delta_t, steps), repeats)
    required = REQUIRED_RATIOS[delta_t]
    return [Verdict(
        f"{folder.name}: seconds a step of {delta_t:g}, over {steps} steps",
        f"{ours / steps:.4f} ({peer / ours:.1f} times faster)",
        f"DPMFoam {peer / steps:.3f}", f"at least {required} times",
        peer / ours >= required)]
