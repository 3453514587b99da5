# SPDX-License-Identifier: GPL-3.0-or-later
"""OpenFOAM's porous zones and baffles lose the pressure of their laws."""

import pytest

from drag_theory import bed_gradient
from ingredients import (
    COLUMN, D, DOWN, G, drag, lattice_fluid_fraction, soft_spheres,
)
from ladenfoam import Box, Fluid, Particles, lattice
from ladenfoam.species import write_temperature
from reactor_cases import write_thermo
from refusals import assert_refused
from ways import also

SOLVER = "dpmFilteredFoam"
NU, SPEED = 1.5e-5, 0.3
SIDE, CELL = 6.6 * D, 2.2 * D
HEIGHT = 20 * CELL
BOTTOM, TOP = 2 * CELL, 4 * CELL
THICKNESS = TOP - BOTTOM
DARCY, INERTIAL = 4e9, 3e5
PRESSURE_DRIVEN = {
    "velocity_patches": {"zMin": {"type": "zeroGradient"}},
    "pressure_patches": {"zMin": {"type": "fixedValue", "value": "uniform 90"}}
}


def plate_drop(darcy=DARCY, inertial=INERTIAL, speed=SPEED):
    return (NU * darcy + inertial * speed / 2) * speed * THICKNESS


def write_column(case, steps=12, gravity=(0, 0, 0), mesh=None, **fluid):
    case.write_controls(1e-3, steps, gravity=gravity)
    case.write_mesh(Box(
        (SIDE, SIDE, HEIGHT), (3, 3, 20), {**COLUMN, "z": "patch"},
        **mesh or {}))
    case.write_fluid(Fluid(
        nu=NU, inlets={"zMin": (0, 0, SPEED)}, outlets=("zMax",), **fluid))
    case.write_particles()


def select(case, kind, low, high, zone, right=1):
    case.write("system/topoSetDict", {"actions": [
        "{", f"name plate; type {kind}Set; action new;",
        f"source boxTo{kind.title()}; box (-1 -1 {low}) ({right} 1 {high});",
        "}", "{", f"name plate; type {kind}ZoneSet; action new; {zone}", "}"]})
    case.run("topoSet")


def write_zone(case, model, low=BOTTOM, right=1, e1=(1, 0, 0), **coefficients):
    select(case, "cell", low, TOP, "source setToCellZone; set plate;", right)
    case.write("constant/fvOptions", {"distributor": {
        "type": "explicitPorositySource", "explicitPorositySourceCoeffs": {
            "selectionMode": "cellZone", "cellZone": "plate", "type": model,
            "coordinateSystem": {
                "origin": (0, 0, 0), "e1": e1, "e2": (0, 1, 0)},
            **coefficients}}})


def write_plate(case, darcy=DARCY, inertial=INERTIAL, **entries):
    write_zone(
        case, "DarcyForchheimer", d=[darcy] * 3, f=[inertial] * 3, **entries)


def write_baffle(case, phase="air", **condition):
    """After the fluid, since createBaffles adds to its files."""
    select(
        case, "face", TOP - CELL / 4, TOP + CELL / 4,
        "source setAndNormalToFaceZone; faceSet plate; normal (0 0 1);")
    pressure = {
        "type": "porousBafflePressure", "patchType": "cyclic", "D": DARCY,
        "I": INERTIAL, "length": THICKNESS, "jump": "uniform 0",
        "phi": Fluid(phase=phase).named("phi"), "value": "uniform 0",
        **condition}
    case.write("system/createBafflesDict", {
        "internalFacesOnly": True, "noFields": True, "baffles": {"plate": {
            "type": "faceZone", "zoneName": "plate", "patches": {
                role: {"name": name, "type": "cyclic", "neighbourPatch": other}
                for role, name, other in (
                    ("master", "below", "above"), ("slave", "above", "below"))
            }}}})
    case.run("createBaffles", "-overwrite")
    for field, side in (("p", pressure), (
            Fluid(phase=phase).named("U"), {"type": "cyclic"})):
        case.update(
            f"0/{field}", {"boundaryField": {"below": side, "above": side}})


def drop(case):
    return case.patch_field("p", "zMin").mean()


def superficial(case):
    return case.patch_field("alphaPhi.air", "zMax").sum() / SIDE ** 2


@pytest.mark.parametrize("model, coefficients, gradient", [
    ("DarcyForchheimer", {"d": [1e6] * 3, "f": [0] * 3}, NU * 1e6 * SPEED),
    ("DarcyForchheimer", {"d": [1e13] * 3, "f": [0] * 3}, NU * 1e13 * SPEED),
    ("DarcyForchheimer", {"d": [0] * 3, "f": (-100, -100, 1e6)},
     1e6 * SPEED ** 2 / 2),
    ("fixedCoeff", {"alpha": [2e4] * 3, "beta": [5e4] * 3},
     2e4 * SPEED + 5e4 * SPEED ** 2),
    ("powerLaw", {"C0": 3e4, "C1": 1.7}, 3e4 * SPEED ** 1.7),
    ("powerLaw", {"C0": 3e4, "C1": 0.6}, 3e4 * SPEED ** 0.6),
], ids=["mild", "stiff", "channels", "fixedCoeff", "powerLaw", "thinning"])
def test_zone_gives_its_laws_drop(case, model, coefficients, gradient):
    write_column(case, 30)
    write_zone(case, model, **coefficients)
    case.solve(SOLVER)
    assert drop(case) == pytest.approx(gradient * THICKNESS, rel=0.02)
    assert case.field("U.air")[:, 2] == pytest.approx(SPEED, rel=0.02)


@pytest.mark.parametrize("phase", ["air", ""])
def test_zone_at_the_inlet_of_a_graded_mesh(case, phase):
    write_column(case, phase=phase, mesh={"grading": (1, 1, 6)})
    write_plate(case, low=-1, UNames=[Fluid(phase=phase).named("U")])
    case.solve(SOLVER)
    centres, volumes = case.geometry()
    thickness = volumes[centres[:, 2] < TOP].sum() / SIDE ** 2
    assert drop(case) == pytest.approx(
        plate_drop() * thickness / THICKNESS, rel=0.02)


def test_slanted_channels_turn_the_flow(case):
    """No gradient lies along a periodic plate, so the drop is u / K_zz."""
    write_column(case, 60)
    write_zone(
        case, "DarcyForchheimer", e1=(1, 0, 1), d=(1e9, 1e10, 1e10), f=[0] * 3)
    case.solve(SOLVER)
    assert drop(case) == pytest.approx(
        plate_drop(2 / (1e-9 + 1e-10), 0), rel=0.02)


def test_skewed_cells_drive_no_current_along_a_plate(case):
    """Once the eddies of the sudden start have left the column"""
    write_column(case, 200, DOWN, {"shear": 0.4})
    write_plate(case)
    case.solve(SOLVER)
    assert drop(case) - G * HEIGHT == pytest.approx(plate_drop(), rel=0.02)
    assert abs(case.field("U.air") - (0, 0, SPEED)).max() < 0.02 * SPEED


def test_flow_goes_round_a_tight_block(case):
    write_column(case, 30)
    write_plate(case, 1e14, 0, right=SIDE / 3)
    case.solve(SOLVER)
    x, _, z = case.geometry()[0].T
    inside = (x < SIDE / 3) & (z > BOTTOM) & (z < TOP)
    assert abs(case.field("U.air")[inside]).max() < 1e-3 * SPEED


def write_distributor(case, kind):
    write_plate(case) if kind == "zone" else write_baffle(case)


def solve(case):
    case.solve(SOLVER, **{"preservePatches": ["below"]} if (
        "below" in case.patch_types()) else {})


@also("two_ranks+restart")
@pytest.mark.parametrize("kind", ["zone", "baffle"])
def test_distributor_under_a_fixed_bed(case, kind):
    """What the plate adds to the drop of the same bed without it"""
    write_column(case, gravity=DOWN)
    size = (SIDE, SIDE, 24 * 1.1 * D)
    case.write_particles(
        Particles(lattice(size, (6, 6, 24)) + (0, 0, TOP), D, fixed=True),
        forces=drag("Tenneti"))
    case.run(SOLVER)
    bed = drop(case)
    assert bed - G * HEIGHT == pytest.approx(size[2] * bed_gradient(
        "Tenneti", lattice_fluid_fraction(1.1), SPEED, D, NU), rel=0.2)
    case.run("foamListTimes", "-rm")
    write_distributor(case, kind)
    solve(case)
    assert drop(case) - bed == pytest.approx(plate_drop(), rel=0.02)


@pytest.mark.parametrize("kind", ["zone", "baffle"])
def test_pressure_drives_the_laws_flow(case, kind):
    write_column(case, **PRESSURE_DRIVEN)
    write_distributor(case, kind)
    solve(case)
    assert plate_drop(speed=superficial(case)) == pytest.approx(90, rel=0.02)


@pytest.mark.parametrize("kind", ["zone", "baffle"])
def test_distributors_drop_does_not_lift_a_particle(case, kind):
    """Its gradient would give a force above the particle's weight."""
    write_column(case, 30, DOWN)
    write_distributor(case, kind)
    case.write_particles(
        Particles([(SIDE / 2, SIDE / 2, TOP + D / 2)], D),
        contact=soft_spheres(e=0.3), walls={"mesh": {
            "type": "plane", "point": (0, 0, TOP), "normal": (0, 0, 1)}})
    solve(case)
    assert case.cloud()["position"][0, 2] == pytest.approx(
        TOP + D / 2, abs=0.01 * D)


@pytest.mark.parametrize("kind", ["zone", "baffle"])
def test_hot_gas_has_the_inertia_of_its_own_density(case, kind):
    write_column(case, 20)
    write_thermo(case, gas=600, variableDensity={"T": 300})
    write_distributor(case, kind)
    write_temperature(case, 600, {"zMin": 600})
    case.solve("reactingRiserFoam")
    assert drop(case) == pytest.approx(
        plate_drop(inertial=INERTIAL / 2), rel=0.02)


def test_baffle_without_a_phase(case):
    write_column(case, phase="")
    write_baffle(case, "")
    solve(case)
    assert drop(case) == pytest.approx(plate_drop(), rel=0.02)


def test_steep_fan_finds_its_working_point(case):
    write_column(case, **PRESSURE_DRIVEN)
    write_baffle(case, type="fan", jumpTable="polynomial ((200 0) (-1000 1))")
    solve(case)
    assert superficial(case) == pytest.approx((200 + 90) / 1000, rel=0.02)


def test_baffle_between_ranks_is_refused(case):
    write_column(case)
    write_baffle(case)
    cut = case.path / "constant/cut"
    cut.write_text(
        "FoamFile { version 2.0; format ascii; class labelList; object cut; }"
        f"({'0 ' * 36}{'1 ' * 144})")
    case.decompose(2, method="manual", manualCoeffs={"dataFile": '"cut"'})
    assert_refused(case, SOLVER, "below", "preservePatches", ranks=2)


def test_baffle_without_the_fluxs_name_is_refused(case):
    write_column(case)
    write_baffle(case, phi=None)
    assert_refused(case, SOLVER, "patch below", "'phi phi.air;'")


def test_solidification_without_a_temperature_is_refused(case):
    write_column(case)
    write_zone(case, "solidification", D=1e3)
    assert_refused(case, SOLVER, "entry distributor", "T.air")


def test_a_zone_without_cells_is_refused(case):
    write_column(case)
    write_plate(case, right=-0.5)
    assert_refused(case, SOLVER, "distributor", "without any cell")


def test_what_would_lose_the_plate_draws_a_warning(case):
    write_column(case, 1)
    write_baffle(case, type="cyclic")
    for folder in "constant", "system":
        case.write(f"{folder}/fvOptions", {})
    log = case.solve(SOLVER).log
    assert "baffle below is plain cyclic" in log
    assert "system/fvOptions is not used" in log
