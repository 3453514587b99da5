# SPDX-License-Identifier: GPL-3.0-or-later
"""The case that the benchmarks of scaling share."""

from math import sqrt
from pathlib import Path

from granular_runs import SUB_STEPS
from ladenfoam import Box, Case
from ladenfoam.resolved import PERIODIC
from pack import DIAMETER, STIFFNESS, TIME_STEP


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
