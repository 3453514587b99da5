# SPDX-License-Identifier: GPL-3.0-or-later
"""The bed on which load balance and coarse-graining are timed."""

from pathlib import Path

import numpy as np

from ladenfoam import Box, Case, Fluid
from ladenfoam.logs import phase_seconds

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
