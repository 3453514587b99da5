# SPDX-License-Identifier: GPL-3.0-or-later
"""Cases that the tests of species, heat and variable density share."""

import numpy as np

from ingredients import COLUMN, D, DOWN, PERIODIC, soft_spheres
from ingredients import lattice_fluid_fraction
from ladenfoam import Box, Fluid, Particles, lattice
from ladenfoam.dictionary import merged
from ladenfoam.logs import table

SOLVER = "reactingRiserFoam"
SOLID = 1 - lattice_fluid_fraction(1.5)
GAS_CP, GLASS_CP = 1000, 800


def conversion(case):
    return table(case, "species", "conversion")


def write_thermo(case, gas=300, glass=600, **entries):
    case.write("constant/thermoProperties", merged({
        "heat": {"Cp": GAS_CP, "Pr": 0.7, "initial": gas},
        "materials": {"glass": {"Cp": GLASS_CP, "T": glass}}}, entries))


def write_lattice(case, delta_t, steps, fluid=Fluid(), fixed=True, **entries):
    """Periodic, with the solid fraction SOLID."""
    size = [6 * D] * 3
    case.write_controls(delta_t, steps)
    case.write_mesh(Box(size, (4, 4, 4), PERIODIC))
    case.write_fluid(fluid)
    case.write_particles(
        Particles(lattice(size, (4, 4, 4)), D, fixed=fixed), **entries)


def write_fixed_bed(case, delta_t, steps, speed, **entries):
    """40 layers of that lattice along z, a cell for each."""
    size = (3 * D, 3 * D, 60 * D)
    case.write_controls(delta_t, steps)
    case.write_mesh(Box(size, (1, 1, 40), {**COLUMN, "z": "patch"}))
    case.write_fluid(Fluid(inlets={"zMin": (0, 0, speed)}, outlets=("zMax",)))
    case.write_particles(
        Particles(lattice(size, (2, 2, 40)), D, fixed=True), **entries)


def write_fluidized_bed(case, steps, tolerance):
    case.write_controls(5e-4, steps, 20, DOWN)
    case.write_mesh(Box(
        (24 * D, 4 * D, 72 * D), (12, 2, 24), {"y": "cyclic", "z": "patch"}))
    case.write_fluid(Fluid(
        inlets={"zMin": (0, 0, 1.5)}, outlets=("zMax",), tolerance=tolerance))
    case.write_particles(
        contact=soft_spheres(collisionTime=5e-4), injection={"bed": {
            "type": "random", "material": "glass", "diameter": D,
            "count": 1500, "velocityRms": 0.1, "region": {
                "type": "box", "min": (0, 0, 0), "max": (1, 1, 20 * D)}}})


def particle_masses(cloud):
    return np.pi / 6 * cloud["rho"] * cloud["d"] ** 3


def fluid_masses(case, time=None, rho=None):
    """Without rho, the density is that of the saved field."""
    density = case.field("rho.air", time) if rho is None else rho
    return density * case.field("alpha.air", time) * case.geometry()[1]


def energy(case, time=None, rho=None):
    cloud = case.cloud(time)
    return (
        GAS_CP * fluid_masses(case, time, rho) @ case.field("T.air", time)
        + GLASS_CP * particle_masses(cloud) @ cloud["T"])
