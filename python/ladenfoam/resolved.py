# SPDX-License-Identifier: GPL-3.0-or-later
"""Meshes and cases for the particle-resolved solvers."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import ceil, log
from typing import Any

import numpy as np

from .case import Case
from .fields import Array
from .fluid import Fluid
from .mesh import Box
from .particles import Particles

SOLVER = "resolvedCutCellFoam"
PENALTY_SOLVER = "resolvedPenaltyFoam"
PERIODIC = dict.fromkeys("xyz", "cyclic")

# Along one axis: the low end, the uniform core's two ends, and the high end
Extent = tuple[float, float, float, float]


def stretched_box(
    extents: Sequence[Extent], spacing: float, growth: float,
    sides: Mapping[str, str],
) -> Box:
    """Cells grow by about that factor away from a core of that spacing.

    An empty axis gets one cell.
    """
    cells, grading = [], []
    for axis, (low, first, last, high) in zip("xyz", extents):
        core = 1 if sides.get(axis) == "empty" else round(
            (last - first) / spacing)
        parts = [(last - first, core, 1.0)]
        for length, is_low in (first - low, True), (high - last, False):
            if length > 0:
                count = ceil(
                    log(1 + length * (growth - 1) / (spacing * growth))
                    / log(growth))
                ratio = growth ** ((1 - count) if is_low else (count - 1))
                parts.insert(0 if is_low else 2, (length, count, ratio))
        cells.append(sum(part[1] for part in parts))
        grading.append(parts)
    return Box(
        [extent[3] - extent[0] for extent in extents], cells, sides,
        [extent[0] for extent in extents], grading)


def write_resolved_fluid(
    case: Case, fluid: Fluid, scheme: str = "backward"
) -> None:
    """With central differences, and solvers that suit large viscous steps."""
    case.write_fluid(replace(fluid, pimple={
        **dict.fromkeys((
            "nCorrectors", "momentumPredictor", "nNonOrthogonalCorrectors",
            "pRefCell", "pRefValue")), **fluid.pimple}))
    velocity = fluid.named("U")
    case.update("system/fvSchemes", {
        "ddtSchemes": {"default": scheme}, "divSchemes": {
            f"div({fluid.named('alphaPhi')},{velocity})": "Gauss linear"}})
    case.update("system/fvSolution", {"solvers": {
        "pFinal": {"solver": "GAMG", "smoother": "DIC"},
        velocity + "Final": {
            "solver": "PBiCGStab", "preconditioner": "DILU"}}})


def write_coupled_solver(case: Case, **controls: Any) -> None:
    case.update("system/fvSolution", {"coupledSolver": controls})


def write_forcing(case: Case, velocity: Sequence[float]) -> None:
    case.write("constant/fvOptions", {
        "forcing": {"type": "massFlowForcing", "Ubar": velocity}})


def write_cubic_array(
    case: Case, fraction: float, cells: int, reynolds: float,
    place: Sequence[float] = (0.5, 0.5, 0.5), tolerance: float = 1e-7,
) -> None:
    """A fixed sphere in a periodic cube. d, rho and nu are one."""
    side = (np.pi / 6 / fraction) ** (1 / 3)
    case.write_mesh(Box([side] * 3, [cells] * 3, PERIODIC))
    write_resolved_fluid(case, Fluid(1, 1, tolerance=tolerance), "Euler")
    case.write_particles(Particles([side * np.array(place)], 1, fixed=True))
    write_forcing(case, (reynolds, 0, 0))


def write_stream(
    case: Case, reynolds: float, box: Box, **fluid: Any
) -> None:
    """Along x, past a fixed body at the origin. d, rho and U are one."""
    case.write_mesh(box)
    write_resolved_fluid(case, Fluid(
        1, 1 / reynolds, (1, 0, 0), {"xMin": (1, 0, 0)}, ("xMax",), **fluid))
    case.write_particles(Particles([(0, 0, 0)], 1, fixed=True))


def history(case: Case, field: str) -> tuple[Array, Array]:
    """Return the written times, and the first particle's values at them."""
    times = case.times()
    return np.array(times, float), np.array(
        [case.cloud(time)[field][0] for time in times])
