# SPDX-License-Identifier: GPL-3.0-or-later
"""Write, run and read ladenFoam cases from Python.

    case = Case(folder)
    case.write_controls(delta_t=1e-3, steps=10, gravity=(0, 0, -9.81))
    case.write_mesh(Box((0.01, 0.01, 0.02), (4, 4, 8), {"x": "cyclic"}))
    case.write_fluid(Fluid(rho=1000, nu=1e-6))
    case.write_particles(Particles([(0.005, 0.005, 0.01)], 1e-3))
    case.solve("dpmFilteredFoam", ranks=2)
    case.cloud()["U"], case.field("alpha.air")
"""

from .case import Case
from .fluid import Fluid
from .mesh import Box
from .particles import Particles, lattice
from .programs import ProgramFailed, Result
from .snapping import Snapped

__all__ = [
    "Box", "Case", "Fluid", "Particles", "ProgramFailed", "Result", "Snapped",
    "lattice",
]
