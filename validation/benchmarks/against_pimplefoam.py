# SPDX-License-Identifier: GPL-3.0-or-later
"""The clean channel in dpmFilteredFoam with FFT, and pimpleFoam with GAMG."""

import shutil
from pathlib import Path

from ladenfoam import Case, Fluid
from ladenfoam.channel import NU, SPEED
from ladenfoam.fields import Array
from ladenfoam.fluid import les
from ladenfoam.resolved import write_forcing
from ladenfoam.stir import stirred_flow
from ladenfoam.tutorial import set_up_tutorial
from ladenfoam.validation import Options, Verdict
from timing import alternating_medians, execution_times

DELTA_T, WARM_UP = 5e-4, 10

# Those of OpenFOAM's own channel
P_TOLERANCE, U_TOLERANCE = 1e-6, 1e-5


def write_case(
    folder: Path, source: Case, velocity: Array, steps: int, stock: bool
) -> Case:
    case = Case.fresh(folder)
    case.write_controls(
        DELTA_T, steps, steps + 1, libs=['"libladenTurbulenceModels.so"'])
    mesh = "constant/polyMesh"
    shutil.copytree(source.path / mesh, case.path / mesh)
    case.write_fluid(Fluid(
        nu=NU, velocity=velocity, phase="", turbulence=les("Vreman")))
    case.write_particles()
    shutil.copy(source.path / "system/fvSchemes", case.path / "system")
    pressure = {
        "tolerance": P_TOLERANCE, "solver": "GAMG" if stock else "PCG",
        "smoother" if stock else "preconditioner": "DIC" if stock else "FFT"}
    case.write("system/fvSolution", {
        "solvers": {
            "p": {**pressure, "relTol": 0.1}, "pFinal": pressure,
            '"U.*"': {"solver": "smoothSolver", "smoother": "symGaussSeidel",
                      "tolerance": U_TOLERANCE}},
        "PIMPLE": {"nCorrectors": 2, "pRefCell": 0, "pRefValue": 0}})
    write_forcing(case, (0, 0, SPEED))
    if stock:
        case.update("constant/fvOptions", {"forcing": {
            "type": "meanVelocityForce", "selectionMode": "all",
            "fields": ["U"]}})
    return case


def compare(folder: Path, steps: int, repeats: int) -> list[Verdict]:
    source = set_up_tutorial(
        "ladenChannel", folder / "mesh", Options(folder, 1, False))
    developed = write_case(
        folder / "developed", source, stirred_flow(source, "y"), 2 * steps,
        False)
    developed.update("system/controlDict", {"writeInterval": 2 * steps})
    developed.run("dpmFilteredFoam")

    def seconds(solver: str) -> float:
        case = write_case(
            folder / solver, source, developed.field("U"), WARM_UP + steps,
            solver == "pimpleFoam")
        times = execution_times(case.run(solver).log)
        return times[-1] - times[WARM_UP - 1]

    ours, peer = alternating_medians(
        lambda: seconds("dpmFilteredFoam"), lambda: seconds("pimpleFoam"),
        repeats)
    micro = 1e6 / (steps * source.cell_count())
    return [Verdict(
        f"channel: microseconds a cell and step, {source.cell_count()} cells",
        f"{ours * micro:.2f} ({ours / peer:.2f} of it)",
        f"pimpleFoam {peer * micro:.2f}", "half or less", ours <= peer / 2)]
