# SPDX-License-Identifier: GPL-3.0-or-later
"""OpenFOAM's own function objects work in our solvers, or are refused."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest

from ingredients import D, GLASS, PERIODIC
from ladenfoam import Box, Fluid, Particles
from ladenfoam.fluid import les
from ladenfoam.resolved import write_resolved_fluid
from ladenfoam.tables import last_rows, read_table
from refusals import assert_refused
from ways import also

SOLVER = "dpmFilteredFoam"
GAP, CELLS, RHO = 0.02, 24, 1.2
LENGTH = 1
AREA = LENGTH * GAP
CHANNEL = Box((LENGTH, GAP, GAP), (1, CELLS, 1), dict.fromkeys("xz", "cyclic"))
PLACES = np.array([(2, 2, 2), (6, 3, 6), (3, 6, 5)]) * D
SIZES = np.array([1, 0.5, 1.5]) * D


def function(kind, library="field", **entries):
    name = "forces" if library == "forces" else library + "FunctionObjects"
    return {"type": kind, "libs": [f'"lib{name}.so"'],
            "writeControl": "writeTime", **entries}


def wall_functions(fluid):
    forces = {
        "patches": ["yMin"], "U": fluid.named("U"), "rho": "rhoInf",
        "rhoInf": RHO, "CofR": (0, 0, 0)}
    return {
        "stress": function("wallShearStress"), "plus": function("yPlus"),
        "load": function("forces", "forces", **forces),
        "coefficients": function(
            "forceCoeffs", "forces", **forces, magUInf=1, lRef=1,
            Aref=AREA, dragDir=(1, 0, 0), liftDir=(0, 1, 0),
            pitchAxis=(0, 0, 1))}


def write_channel(case, fluid, delta_t, steps, gravity):
    case.write_controls(
        delta_t, steps, gravity=(gravity, 0, 0),
        functions=wall_functions(fluid))
    case.write_mesh(CHANNEL)
    case.write_fluid(fluid)
    case.write_particles()


def first_figure(case, name, file):
    """In the last row of the newest table"""
    path = max(
        case.path.glob(f"postProcessing/{name}/*/{file}*.dat"),
        key=lambda path: path.stat().st_mtime)
    return float(re.split(r"[\s()]+", path.read_text().splitlines()[-1])[1])


def assert_wall_stress(case, stress):
    assert case.patch_field("wallShearStress", "yMin")[:, 0] == pytest.approx(
        -stress, rel=0.01)
    assert first_figure(case, "load", "force") == pytest.approx(
        RHO * stress * AREA, rel=0.01)
    assert first_figure(case, "coefficients", "coefficient") == pytest.approx(
        2 * stress, rel=0.01)


def post_process_anew(case, solver):
    for name in "wallShearStress", "yPlus":
        (case.time_folder() / name).unlink()
    for table in case.path.glob("postProcessing/*/*/*.dat"):
        table.unlink()
    case.run(solver, "-postProcess", "-latestTime")


def assert_poiseuille(case, solver, nu, gravity):
    stress = gravity * GAP / 2
    case.solve(solver)
    for is_saved in False, True:
        if is_saved:
            post_process_anew(case, solver)
        assert_wall_stress(case, stress)
        assert case.patch_field("yPlus", "yMax") == pytest.approx(
            GAP / CELLS / 2 * np.sqrt(stress) / nu, rel=0.01)


@also("two_ranks")
@pytest.mark.parametrize("phase", ["air", ""])
def test_wall_functions_give_poiseuilles_stress(case, phase):
    write_channel(case, Fluid(RHO, 1e-3, phase=phase), 0.01, 50, 2)
    assert_poiseuille(case, SOLVER, 1e-3, 2)


def test_wall_functions_work_in_a_resolved_flow(case):
    fluid = Fluid(RHO, 1e-3)
    write_channel(case, fluid, 0.01, 50, 2)
    write_resolved_fluid(case, fluid, "Euler")
    assert_poiseuille(case, "resolvedCutCellFoam", 1e-3, 2)


def write_turbulence(case, fluid, fields):
    for name, (units, value, wall) in fields.items():
        case.write("0/" + fluid.named(name), {
            "dimensions": units, "internalField": f"uniform {value}",
            "boundaryField": {
                "cyclic": {"type": "cyclic"},
                "wall": {"type": wall, "value": f"uniform {value}"}},
        }, "volScalarField")
    case.update("system/fvSchemes", {"divSchemes": {
        "default": "Gauss linear"}})
    case.update("system/fvSolution", {"solvers": {'"(k|epsilon).*"': {
        "solver": "PBiCGStab", "preconditioner": "DILU", "tolerance": 1e-10}}})


@pytest.mark.parametrize("phase", ["air", ""])
@pytest.mark.parametrize("model", ["kEpsilon", "Smagorinsky"])
def test_turbulent_wall_stress_carries_the_weight(case, model, phase):
    fields = {"nut": ("[0 2 -1 0 0 0 0]", 0, "nutUSpaldingWallFunction")}
    turbulence = les(model, Ck=0.005)
    if model == "kEpsilon":
        turbulence = {"simulationType": "RAS", "RAS": {
            "RASModel": model, "turbulence": True}}
        fields["k"] = "[0 2 -2 0 0 0 0]", 0.1, "kqRWallFunction"
        fields["epsilon"] = "[0 2 -3 0 0 0 0]", 1, "epsilonWallFunction"
    nu, gravity, delta_t = (
        (1e-6, 10, 0.02) if model == "kEpsilon" else (2e-5, 100, 0.003))
    fluid = Fluid(RHO, nu, phase=phase, turbulence=turbulence)
    write_channel(case, fluid, delta_t, 800, gravity)
    write_turbulence(case, fluid, fields)
    assert_poiseuille(case, SOLVER, nu, gravity)
    assert case.patch_field(fluid.named("nut"), "yMin").min() > nu / 2


def write_spheres(case, **functions):
    case.write_controls(1e-4, 2, functions=functions)
    case.write_mesh(Box([8 * D] * 3, (4, 4, 4), PERIODIC))
    case.write_fluid()
    case.write_particles(Particles(PLACES, SIZES, fixed=True))


def cloud_function(kind, **entries):
    return function(kind, "lagrangian", **entries)


@pytest.mark.parametrize("solver, ranks, saved", [
    (SOLVER, 1, False), (SOLVER, 2, False), (SOLVER, 1, True),
    ("granularFoam", 2, False), ("granularFoam", 1, True)])
def test_cloud_functions_show_the_particles(case, solver, ranks, saved):
    write_spheres(
        case, info=cloud_function("cloudInfo", clouds=["particles"]),
        data=cloud_function("dataCloud", cloud="particles", field="d"),
        vtk=cloud_function(
            "vtkCloud", cloud="particles", fields=["U", "d"], format="ascii"))
    case.solve(solver, ranks)
    if saved:
        (case.path / "postProcessing").rename(case.path / "whileRunning")
        case.run(solver, "-postProcess", "-latestTime")
    output = case.path / "postProcessing"

    info = read_table(next(output.glob("info/*/particles.dat")))
    assert last_rows(info) == pytest.approx(
        {"Time": 2e-4, "nParcels": 3, "Dmax": 1.5 * D, "D10": D,
         "mass": GLASS * np.pi / 6 * sum(SIZES ** 3),
         "D32": sum(SIZES ** 3) / sum(SIZES ** 2)})

    expected = np.column_stack([PLACES, SIZES])[np.argsort(SIZES)]
    rows = np.loadtxt(next(output.glob("data/*.dat")))
    assert rows[np.argsort(rows[:, 3])] == pytest.approx(expected)

    arrays = {
        array.get("Name"): np.array(array.text.split(), float) for array in
        ElementTree.parse(next(output.glob("vtk/*.vtp"))).iter("DataArray")}
    rows = np.column_stack([arrays["Points"].reshape(-1, 3), arrays["d"]])
    assert rows[np.argsort(rows[:, 3])] == pytest.approx(expected)


@pytest.mark.parametrize("solver, entries, phrases", [
    (SOLVER, cloud_function("cloudInfo", clouds=["sand"]),
     ["sand", "particles"]),
    (SOLVER, cloud_function("vtkCloud"), ["vtkCloud", "particles"]),
    (SOLVER, cloud_function("dataCloud", cloud="particles", field="age"),
     ["age", "omega"]),
    (SOLVER, function("forces", "forces", patches=["xMin"]), ["'U U.air;'"]),
    (SOLVER, function("MachNo"), ["MachNo", "thermophysical"]),
    (SOLVER, function("scalarTransport", "solver", field="p"),
     ["scalarTransport", "'phi phi.air;'"]),
    ("granularFoam", function("yPlus"), ["yPlus", "needs a fluid"]),
])
def test_function_that_cannot_act_is_refused(case, solver, entries, phrases):
    write_spheres(case, mine=entries)
    assert_refused(case, solver, "controlDict", "mine", *phrases)


@pytest.mark.parametrize("entries, phrases", [
    ({"type": "meanVelocityForce", "fields": ["U"], "Ubar": (1, 0, 0)},
     ["none of the fields", "U.air"]),
    ({"type": "limitTemperature", "min": 200, "max": 300},
     ["thermophysicalProperties"]),
    ({"type": "acousticDampingSource", "U": "U.air", "URef": "UMean",
      "frequency": 3000, "centre": (0, 0, 0), "radius1": D, "radius2": 2 * D,
      "w": 20}, ["UMean"]),
])
def test_option_that_cannot_act_is_refused(case, entries, phrases):
    write_spheres(case)
    case.write(
        "constant/fvOptions", {"mine": {"selectionMode": "all", **entries}})
    assert_refused(
        case, SOLVER, "fvOptions", "mine", entries["type"], *phrases)


@pytest.mark.parametrize("ranks", [1, 2])
def test_patch_that_misses_a_field_is_refused(case, ranks):
    case.write_controls()
    case.write_mesh(Box([8 * D] * 3, (4, 4, 4), {"z": "patch"}))
    case.write_fluid(Fluid(outlets=("zMax",), velocity_patches={"zMax": {
        "type": "inletOutlet", "inletValue": "uniform (0 0 0)",
        "value": "uniform (0 0 0)"}}))
    case.write_particles()
    if ranks > 1:
        case.decompose(ranks)
    assert_refused(
        case, SOLVER, "U.air", "zMax", "'phi phi.air;'", ranks=ranks)
