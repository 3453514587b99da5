# SPDX-License-Identifier: GPL-3.0-or-later
"""A bubbling bed with and without coarse-graining."""

from pathlib import Path

from bubbling_bed import SOLVER, running_seconds, write_bed
from ladenfoam.tables import table
from ladenfoam.validation import Verdict


def compare(folder: Path, steps: int) -> list[Verdict]:
    found = []
    for factor in 1, 2:
        case = write_bed(folder / str(factor), steps, factor)
        seconds = running_seconds(case.run(SOLVER).log)
        rows = table(case, "bed", "fluidizedBed")
        found.append([seconds, *(
            rows[name][steps // 4:].mean()
            for name in ("pressureDrop", "height90"))])
    fine, coarse = found
    return [
        Verdict(
            "coarse: seconds", f"{coarse[0]:.1f}"
            f" ({fine[0] / coarse[0]:.1f} times faster)", f"{fine[0]:.1f}",
            "at least 4 times", fine[0] >= 4 * coarse[0]),
        *(Verdict(
            f"coarse: {name}", f"{coarse[i]:.4g}", f"{fine[i]:.4g}",
            f"within {limit:.0%}", abs(coarse[i] / fine[i] - 1) <= limit)
          for i, name, limit in (
            (1, "pressure drop, Pa", 0.03), (2, "height, m", 0.1)))]
