# SPDX-License-Identifier: GPL-3.0-or-later
"""What particles see of the fluid beside a wall."""

from dataclasses import replace

import numpy as np
import pytest

from drag_theory import bed_gradient
from ingredients import drag
from ladenfoam import Box, Fluid, Particles, lattice
from ladenfoam.fluid import les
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
    write_duct(case, 5, replace(AIR, velocity_patches={
        side: sliding(velocity) for side in ("xMin", "xMax")}))
    case.solve("dpmFilteredFoam")
    assert gradient_in_the_middle(case) == pytest.approx(ERGUN, rel=0.03)


def fill_pipe(radius, length):
    """Rings of beads, each of which has the lattice's volume to itself."""
    places = []
    for ring in range(round(radius / PITCH)):
        count = round(np.pi * (ring + 1) ** 2) - round(np.pi * ring ** 2)
        angles = 2 * np.pi * (np.arange(count) + 0.3 * ring) / count
        places += list((ring + 0.5) * PITCH * np.exp(1j * angles))
    heights = np.arange(PITCH / 2, length, PITCH)
    return [(p.real, p.imag, z) for p in places for z in heights]


@pytest.mark.parametrize("cell", [4.2e-3, 2.1e-3])
@pytest.mark.parametrize("layers, ways", [
    (0, "plain"), (3, "plain"), (3, "two_ranks+restart")])
def test_a_bed_in_a_snapped_pipe_has_erguns_gradient(case, cell, layers):
    radius, length = 6 * PITCH, 24 * PITCH
    case.write_controls(1e-3, 40)
    pipe(radius, length, cell=cell,
         layers={"side": layers} if layers else {}).write(case)
    case.write_fluid(replace(AIR, pimple={"nNonOrthogonalCorrectors": 1}))
    places = fill_pipe(radius, length)
    case.write_particles(
        Particles(places, BEAD, fixed=True), forces=drag("ErgunWenYu"))
    case.solve("dpmFilteredFoam")

    # The mesh's facets make it narrower than the pipe.
    centres, volumes = case.geometry()
    voidage = 1 - len(places) * np.pi / 6 * BEAD ** 3 / volumes.sum()
    middle = abs(centres[:, 2] - length / 2) < length / 4
    rise = (case.field("alpha.air") * case.field("U.air")[:, 2])[middle]
    speed = np.average(rise, weights=volumes[middle])
    ergun = bed_gradient("ErgunWenYu", voidage, speed, BEAD, AIR.nu)
    print("Over Ergun's", gradient_in_the_middle(case) / ergun, speed)
    assert speed == pytest.approx(SPEED, rel=0.06)
    assert gradient_in_the_middle(case) == pytest.approx(ergun, rel=0.03)


GAP, LID = 0.01, 0.1
COUETTE = Box((GAP, GAP, GAP), (4, 4, 5), {"x": "cyclic", "y": "cyclic"})
TRACER = 2e-6
X = (1, 0, 0)


def tracers_at(case, heights, profile, fluid, steps=5, step=1e-3, **entries):
    """Return their velocities along x."""
    case.write_controls(step, steps)
    case.write_mesh(COUETTE)
    z = case.geometry()[0][:, 2]
    case.write_fluid(replace(fluid, velocity=np.outer(profile(z), X)))
    places = [(0.4 * GAP, 0.3 * GAP, height) for height in heights]
    case.write_particles(
        Particles(places, TRACER, np.outer(profile(heights), X)),
        materials={"glass": {"rho": fluid.rho}}, forces=drag("Stokes"),
        **entries)
    case.solve("dpmFilteredFoam")
    return case.cloud()["U"][:, 0]


@pytest.mark.parametrize("coupling", ["oneWay", "twoWay"])
@also("two_ranks+restart")
def test_a_tracer_in_a_wall_cell_has_the_couette_velocity(case, coupling):
    heights = GAP * np.array([0.005, 0.1, 0.18, 0.5, 0.93, 0.995])
    fluid = Fluid(velocity_patches={"zMax": sliding((LID, 0, 0))})
    speeds = tracers_at(
        case, heights, lambda z: LID * z / GAP, fluid, coupling=coupling)
    assert speeds == pytest.approx(LID * heights / GAP, abs=1e-7 * LID)


def test_a_suspension_that_follows_the_fluid_keeps_its_shear(case):
    """Its drag is as stiff as a bed's, but it holds nothing back."""
    case.write_controls(1e-3, 20)
    case.write_mesh(COUETTE)
    z = case.geometry()[0][:, 2]
    case.write_fluid(Fluid(
        rho=1000, nu=1e-6, velocity=np.outer(LID * z / GAP, X),
        velocity_patches={"zMax": sliding((LID, 0, 0))}))
    places = lattice(COUETTE.size, (20, 20, 20))
    along = LID * places[:, 2] / GAP
    case.write_particles(
        Particles(places, 1.5e-4, np.outer(along, X)),
        materials={"glass": {"rho": 1000}}, forces=drag("WenYu"))
    case.solve("dpmFilteredFoam")
    assert case.cloud()["U"][:, 0] == pytest.approx(along, abs=1e-3 * LID)


def test_an_inlet_keeps_its_own_value(case):
    """Gas enters a bed askew, and a tracer at the inlet goes with it."""
    case.write_controls(1e-6, 1)
    case.write_mesh(replace(COUETTE, sides={**COUETTE.sides, "z": "patch"}))
    case.write_fluid(Fluid(
        velocity=(0, 0, 1), outlets=("zMax",),
        velocity_patches={"zMin": sliding((1, 0, 1))}))
    bed = Particles(lattice(COUETTE.size, (5, 5, 5)), 1.9e-3, fixed=True)
    tracer = Particles([(0.4 * GAP, 0.4 * GAP, 0.01 * GAP)], 1e-7)
    case.write_particles(tracer, bed, forces=drag("ErgunWenYu"))
    case.solve("dpmFilteredFoam")
    # The cells are at rest along x, so all of this comes from the patch.
    assert 0.2 < case.cloud()["U"][0, 0] < 1


def test_under_a_wall_function_a_tracer_follows_the_log_law(case):
    friction, nu = 3.0, 1.5e-5

    def log_law(z):
        y_plus = np.minimum(z, GAP - z) * friction / nu
        return friction * np.log(9.8 * y_plus) / 0.41

    heights = GAP * np.array([0.03, 0.06, 0.1])
    case.write("0/nut.air", {
        "dimensions": "[0 2 -1 0 0 0 0]", "internalField": "uniform 0",
        "boundaryField": {
            '"[xy]M.*"': {"type": "cyclic"},
            '"zM.*"': {
                "type": "nutUSpaldingWallFunction", "value": "uniform 0"}},
    }, "volScalarField")
    fluid = Fluid(turbulence=les("WALE"))
    speeds = tracers_at(case, heights, log_law, fluid, 4, 1e-6)
    assert speeds == pytest.approx(log_law(heights), rel=0.1)


@pytest.mark.parametrize("inlet, warnings", [
    (sliding((0, 0, SPEED)), 1),
    ({"type": "flowRateInletVelocity", "volumetricFlowRate": 4e-4,
      "value": "uniform (0 0 0)"}, 1),
    ({"type": "distributorPlateVelocity", "superficialVelocity": SPEED,
      "value": "uniform (0 0 0)"}, 0)])
def test_an_inlet_that_a_bed_throttles_draws_a_warning(case, inlet, warnings):
    write_duct(
        case, 3, replace(AIR, velocity_patches={"zMin": inlet}), steps=40)
    log = case.solve("dpmFilteredFoam", 2).log
    assert log.count(f"Only {100 * VOIDAGE:.0f}% of velocity") == warnings
