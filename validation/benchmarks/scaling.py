# SPDX-License-Identifier: GPL-3.0-or-later
"""How time, memory and messages grow with the particles and the ranks."""

import os
import shutil
from math import sqrt
from pathlib import Path
from unittest.mock import patch

import numpy as np

from granular_runs import SUB_STEPS
from ladenfoam import Box, Case, Fluid
from ladenfoam.logs import peak_megabytes, phase_seconds
from ladenfoam.resolved import PERIODIC
from ladenfoam.validation import Verdict
from pack import DIAMETER, STIFFNESS, TIME_STEP
from timing import execution_times

MOST_GROWTH, MOST_BYTES = 1.3, 700


def write_lattice(
    folder: Path, across: int, spacing: float, steps: int, cells: int
) -> Case:
    """A periodic cube of 4 across^3 jostling spheres. It writes nothing."""
    case = Case.fresh(folder)
    case.write_controls(SUB_STEPS * TIME_STEP, steps, steps + 1)
    side = across * spacing * sqrt(2) * DIAMETER
    case.write_mesh(Box([side] * 3, [cells] * 3, PERIODIC))
    case.write_particles(
        contact={
            "type": "softSphere", "tangential": "history", "k": STIFFNESS,
            "e": 0.99, "mu": 0.01, "stepsPerCollision": 25},
        injection={"all": {
            "type": "lattice", "material": "glass", "diameter": DIAMETER,
            "packing": "faceCentred", "counts": [across] * 3,
            "velocityRms": 0.2}})
    return case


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


def compare_sizes(folder: Path, small: bool) -> list[Verdict]:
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


def traffic(case: Case, solver: str, ranks: int, steps: int) -> list[float]:
    """The most messages and bytes that a rank sends, and the most memory."""
    case.write_controls(SUB_STEPS * TIME_STEP, steps, steps + 1)
    prefix = "OMPI_MCA_pml_monitoring_"
    with patch.dict(os.environ, {
            prefix + "enable": "1", prefix + "enable_output": "3",
            prefix + "filename": str(case.path / "sent")}):
        log = case.run(solver, ranks=ranks).log
    sums = [
        np.array([
            [int(word.split()[0]) for word in line.split("\t")[4:2:-1]]
            for line in file.read_text().splitlines()
            if line.startswith("E\t")]).sum(axis=0)
        for file in case.path.glob("sent.*.prof")]
    return [*np.max(sums, axis=0), peak_megabytes(log)]


def compare_ranks(folder: Path, small: bool) -> list[Verdict]:
    found: dict[str, list[list[float]]] = {}
    for across in (1, 2) if small else (2, 3, 4):
        ranks = max(across ** 3, 2)
        case = write_lattice(folder, 8 * across, 1.2, 1, 8 * across)
        case.write_fluid(Fluid(tolerance=1e-6))
        case.update("system/fvSolution", {"solvers": dict.fromkeys(
            ("p", "pFinal"), {"solver": "GAMG", "smoother": "DIC"})})
        case.decompose(ranks, method="simple", coeffs={
            "n": [across] * 3 if across > 1 else (2, 1, 1)})
        for solver in "granularFoam", "dpmFilteredFoam":
            short, long = (traffic(case, solver, ranks, n) for n in (1, 3))
            found.setdefault(solver, []).append([
                (long[0] - short[0]) / 2, (long[1] - short[1]) / 2e3, long[2]])
    return [
        Verdict(
            f"ranks: {solver}, {name} of the busiest of 8, 27 and 64",
            ", ".join(f"{value:.0f}" for value in values), "",
            "at most 1.5 times from 27 to 64", values[-1] <= 1.5 * values[-2])
        for solver, rows in found.items() for name, values in zip(
            ("messages a step", "kB a step", "MB of memory"), zip(*rows))]
