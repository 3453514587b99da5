# SPDX-License-Identifier: GPL-3.0-or-later
"""A column that a fluid enters at zMin and leaves at zMax, under gravity."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from .case import Case
from .dictionary import Entries
from .fluid import Fluid
from .mesh import Box
from .resume import run_to_end


def plate(velocity: float | str, **holes: Any) -> Entries:
    """The inlet's condition: a porous plate, unless holes are described."""
    return {
        "type": "distributorPlateVelocity", "superficialVelocity": velocity,
        "value": "uniform (0 0 0)", **holes}


def every(steps: int, kind: str, **entries: Any) -> Entries:
    """A function object that goes by the name of its type."""
    return {kind: {
        "type": kind, "executeControl": "timeStep", "executeInterval": steps,
        "writeControl": "timeStep", "writeInterval": steps, **entries}}


def random_bed(
    low: Sequence[float], high: Sequence[float], **entries: Any
) -> Entries:
    """An injector that fills a box."""
    return {
        "type": "random", "material": "glass",
        "region": {"type": "box", "min": low, "max": high}, **entries}


@dataclass(frozen=True)
class Column:
    mesh: Box | Entries
    inlet: Entries
    delta_t: float
    end: float
    properties: Entries
    functions: Entries = field(default_factory=dict)
    rho: float = 1.2
    mu: float = 1.8e-5
    writes: int = 10

    def write(self, case: Case) -> None:
        steps = round(self.end / self.delta_t)
        case.write_controls(
            self.delta_t, steps, steps // self.writes, (0, 0, -9.81),
            functions=self.functions, writePrecision=10)
        case.write_mesh(self.mesh)
        case.write_fluid(Fluid(
            rho=self.rho, nu=self.mu / self.rho, outlets=("zMax",),
            velocity_patches={"zMin": self.inlet}, tolerance=1e-6))
        case.update("system/fvSolution", {"solvers": {"p": {"relTol": 0.05}}})
        case.write_particles(**self.properties)

    def run(self, case: Case, ranks: int) -> Case:
        """Set it up if need be, and go on to the end."""
        if not case.times():
            self.write(case)
        run_to_end(case, "dpmFilteredFoam", self.end, ranks, "x")
        return case
