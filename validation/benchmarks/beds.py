# SPDX-License-Identifier: GPL-3.0-or-later
"""A bubbling bed, when it is rebalanced and when it is coarse-grained."""

import os
from pathlib import Path
from unittest.mock import patch

import numpy as np

from ladenfoam import Box, Case, Fluid
from ladenfoam.logs import phase_seconds, table
from ladenfoam.validation import Verdict
from timing import alternating_medians

SOLVER, DIAMETER, DELTA_T = "dpmFilteredFoam", 5e-4, 5e-4


def write_bed(folder: Path, steps: int, factor: int = 1) -> Case:
    """25,000 glass beads in air, in the bottom third of their column."""
    case = Case.fresh(folder)
    case.write_controls(
        DELTA_T, steps, steps, (0, 0, -9.81), application=SOLVER,
        functions={"bed": {"type": "fluidizedBed"}})
    size = DIAMETER * np.array([40, 12, 168])
    case.write_mesh(Box(
        list(size), (10, 3, 42), {"y": "cyclic", "z": "patch"}))
    case.write_fluid(Fluid(
        inlets={"zMin": (0, 0, 0.45)}, outlets=("zMax",), tolerance=1e-6))
    case.write_particles(
        coarseGraining=factor, filter={"width": 6 * DIAMETER},
        contact={
            "type": "softSphere", "collisionTime": 3e-4, "e": 0.9, "mu": 0.1},
        injection={"bed": {
            "type": "random", "material": "glass", "diameter": DIAMETER,
            "count": 25000, "region": {
                "type": "box", "min": (0, 0, 0),
                "max": list(size / (1, 1, 3))}}})
    return case


def running_seconds(log: str) -> float:
    seconds = phase_seconds(log)
    return sum(seconds.values()) - seconds["start-up"] - seconds["writing"]


def seconds_on_two_cores(case: Case) -> float:
    """Each rank has a core to itself, as in a user's run."""
    with patch.dict(os.environ, {
        "OMPI_MCA_mpi_yield_when_idle": "0",
        "OMPI_MCA_hwloc_base_binding_policy": "core",
    }):
        return running_seconds(case.run(SOLVER, ranks=2).log)


def compare_balance(folder: Path, steps: int, repeats: int) -> list[Verdict]:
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


def compare_coarse(folder: Path, steps: int) -> list[Verdict]:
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
