# SPDX-License-Identifier: GPL-3.0-or-later
"""How time and memory grow with the number of particles."""

import shutil
from pathlib import Path

import numpy as np

from granular_runs import SUB_STEPS
from ladenfoam.logs import peak_megabytes, phase_seconds
from ladenfoam.validation import Verdict
from lattice_case import write_lattice
from pack import TIME_STEP
from timing import execution_times

MOST_GROWTH, MOST_BYTES = 1.3, 700


def costs(folder: Path, across: int) -> dict[str, float]:
    """For each particle."""
    count = 4 * across ** 3
    steps = 3
    case = write_lattice(folder, across, 1.005, steps, across // 2)
    log = case.run("granularFoam").log
    times = execution_times(log)
    found = {
        "ns a step": 1e9 * (times[-1] - times[0]) / (steps - 1) / SUB_STEPS,
        "bytes": 1e6 * peak_megabytes(log),
        "start-up in ns": 1e9 * phase_seconds(log)["start-up"]}
    case.write_controls(SUB_STEPS * TIME_STEP)
    log = case.run("granularFoam").log
    shutil.rmtree(folder)
    found["writing in ns"] = 1e9 * phase_seconds(log)["writing"]
    found["bytes while writing"] = 1e6 * peak_megabytes(log)
    return {name: value / count for name, value in found.items()}


def compare(folder: Path, small: bool) -> list[Verdict]:
    sizes = (11, 23) if small else (23, 50, 108)
    found = [costs(folder, across) for across in sizes]
    counts = ", ".join(str(4 * across ** 3) for across in sizes)
    verdicts = []
    for name in found[0]:
        values = np.array([one[name] for one in found])
        is_memory = name.startswith("bytes")
        verdicts.append(Verdict(
            f"sizes: {name}, for each of {counts} spheres",
            ", ".join(f"{value:.0f}" for value in values), "",
            f"under {MOST_BYTES} at the last" if is_memory
            else "growing by 30% at most",
            values[-1] < MOST_BYTES if is_memory
            else max(values[1:] / values[:-1]) <= MOST_GROWTH))
    return verdicts
