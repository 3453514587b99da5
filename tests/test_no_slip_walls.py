# SPDX-License-Identifier: GPL-3.0-or-later
"""What particles see of the fluid beside a wall."""

from dataclasses import replace

import numpy as np
import pytest

from drag_theory import bed_gradient
from ingredients import GLASS, drag
from ladenfoam import Box, Fluid, Particles, lattice
from snapped_shapes import pipe
from ways import also

BEAD = 2e-3
PITCH = 2.1e-3
VOIDAGE = 1 - np.pi / 6 * (BEAD / PITCH) ** 3
SPEED = 1.2
AIR = Fluid(inlets={"zMin": (0, 0, SPEED)}, outlets=("zMax",))
ERGUN = bed_gradient("ErgunWenYu", VOIDAGE, SPEED, BEAD, AIR.nu)


def sliding(velocity):
    return {"type": "fixedValue", "value": "uniform (%g %g %g)" % velocity}


def write_duct(case, across, fluid=AIR, steps=30):
    counts = (9, 9, 30)
    size = np.multiply(counts, PITCH)
    case.write_controls(1e-3, steps)
    case.write_mesh(
        Box(size, (across, across, across * 10 // 3), {"z": "patch"}))
    case.write_fluid(fluid)
    case.write_particles(
        Particles(lattice(size, counts), BEAD, fixed=True),
        forces=drag("ErgunWenYu"))


def gradient_in_the_middle(case):
    z = case.geometry()[0][:, 2]
    middle = abs(z - z.mean()) < np.ptp(z) / 4
    return -np.polyfit(z[middle], case.field("p")[middle], 1)[0]


@pytest.mark.parametrize("across", [3, 5, 9])
@also("snapped", "two_ranks+restart")
def test_a_bed_in_a_duct_has_erguns_gradient(case, across):
    write_duct(case, across)
    case.solve("dpmFilteredFoam")
    print("Over Ergun's", gradient_in_the_middle(case) / ERGUN)
    assert gradient_in_the_middle(case) == pytest.approx(ERGUN, rel=0.03)


@pytest.mark.parametrize("velocity", [(0, 0, 5), (0, 0, -5)])
def test_a_sliding_wall_does_not_reach_into_a_bed(case, velocity):
    walls = {'"[xy]M.*"': sliding(velocity)}
    write_duct(case, 5, replace(AIR, velocity_patches={
        side: sliding(velocity) for side in ("xMin", "xMax")}))
    case.solve("dpmFilteredFoam")
    assert gradient_in_the_middle(case) == pytest.approx(ERGUN, rel=0.03)


def fill_pipe(radius, length, gap):
    """Rings of beads, each of which has the lattice's volume to itself."""
    places = []
    for ring in range(round(radius / PITCH)):
        count = round(np.pi * (ring + 1) ** 2) - round(np.pi * ring ** 2)
        angles = 2 * np.pi * (np.arange(count) + 0.3 * ring) / count
        places += list((ring + 0.5) * PITCH * np.exp(1j * angles))
    heights = np.arange(PITCH / 2, length, PITCH)
    return [(p.real, p.imag, z) for p in places for z in heights]


@pytest.mark.parametrize("cell, layers", [
    (4.2e-3, 0), (2.1e-3, 0), (4.2e-3, 3), (2.1e-3, 3)])
def test_a_bed_in_a_snapped_pipe_has_erguns_gradient(case, cell, layers):
    radius, length = 6 * PITCH, 24 * PITCH
    case.write_controls(1e-3, 40)
    pipe(radius, length, cell=cell,
         layers={"side": layers} if layers else {}).write(case)
    case.write_fluid(replace(AIR, pimple={"nNonOrthogonalCorrectors": 1}))
    case.write_particles(
        Particles(fill_pipe(radius, length, 0), BEAD, fixed=True),
        forces=drag("ErgunWenYu"))
    case.solve("dpmFilteredFoam")
    print("Over Ergun's", gradient_in_the_middle(case) / ERGUN)
    assert gradient_in_the_middle(case) == pytest.approx(ERGUN, rel=0.03)
