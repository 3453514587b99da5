# SPDX-License-Identifier: GPL-3.0-or-later
"""Cases for the particle-resolved solvers."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from .case import Case
from .fields import Array
from .fluid import Fluid
from .mesh import PERIODIC, Box, Extent, stretched_box
from .particles import Particles

__all__ = [
    "PENALTY_SOLVER", "PERIODIC", "SOLVER", "Extent", "history",
    "stretched_box", "write_coupled_solver", "write_cubic_array",
    "write_forcing", "write_resolved_fluid", "write_stream",
]

SOLVER = "resolvedCutCellFoam"
PENALTY_SOLVER = "resolvedPenaltyFoam"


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
