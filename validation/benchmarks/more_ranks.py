# SPDX-License-Identifier: GPL-3.0-or-later
"""How each rank's messages and memory grow with the number of ranks."""

import os
from pathlib import Path
from unittest.mock import patch

import numpy as np

from granular_runs import SUB_STEPS
from ladenfoam import Case, Fluid
from ladenfoam.logs import peak_megabytes
from ladenfoam.validation import Verdict
from lattice_case import write_lattice
from pack import TIME_STEP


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


def compare(folder: Path, small: bool) -> list[Verdict]:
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
