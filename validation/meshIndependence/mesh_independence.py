# SPDX-License-Identifier: GPL-3.0-or-later
"""A random fixed bed's pressure drop on five meshes, beside DPMFoam's."""

import sys
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Box, Case, Fluid, Particles, ProgramFailed
from ladenfoam.column import random_bed
from ladenfoam.fields import Array
from ladenfoam.validation import Verdict, read_options, report, save_plot
from stock_bed import write_stock_bed

D, SOLID_FRACTION, SPEED, NU = 1e-3, 0.5, 0.3, 1.5e-5
SIZE = np.multiply((12, 12, 30), D)

# By name: the heights of its bottom and top
BEDS = {"A bed that fills the duct": (0, 30), "A slab in clear gas": (6, 24)}

# By name: the cell size in diameters, and whether they are tetrahedra
MESHES = {
    "3": (3, False), "2": (2, False), "1": (1, False), "0.5": (0.5, False),
    "tets 1.5": (1.5, True)}


def write_duct(folder: Path, cell: float, tetrahedra: bool) -> Case:
    case = Case.fresh(folder, time_limit=600)
    case.write_controls(2e-4, 40)
    case.write_mesh(Box(
        list(SIZE), np.round(SIZE / (cell * D)).astype(int).tolist(),
        {"x": "symmetry", "y": "symmetry", "z": "patch"},
        tetrahedra=tetrahedra))
    case.write_fluid(Fluid(
        nu=NU, inlets={"zMin": (0, 0, SPEED)}, outlets=("zMax",),
        pimple={"nNonOrthogonalCorrectors": int(tetrahedra)}, tolerance=1e-7))
    return case


def make_bed(folder: Path, bottom: float, top: float) -> Array:
    case = write_duct(folder, 3, False)
    case.write_particles(injection={"bed": random_bed(
        (0, 0, bottom), (SIZE[0], SIZE[1], top), diameter=D, fixed=True,
        solidFraction=SOLID_FRACTION)})
    case.solve("granularFoam")
    return case.cloud()["position"]


def pressure_drop(case: Case, solver: str, ranks: int) -> float:
    """Over density. It is not a number if the solver fails."""
    try:
        case.solve(solver, ranks)
    except ProgramFailed:
        print(f"{solver} failed in {case.path}")
        return np.nan
    return float(case.patch_field("p", "zMin").mean())


def compare(folder: Path, name: str, axes: Any, ranks: int) -> Verdict:
    bottom, top = np.multiply(BEDS[name], D)
    bed = make_bed(folder / "packing", bottom, top)
    solid, eps = SOLID_FRACTION, 1 - SOLID_FRACTION
    ergun = (top - bottom) * SPEED * solid / (eps ** 3 * D) * (
        150 * NU * solid / D + 1.75 * SPEED)
    ours, stock = [], []
    for number, mesh in enumerate(MESHES.values()):
        case = write_duct(folder / f"ours{number}", *mesh)
        case.write_particles(
            Particles(bed, D, fixed=True),
            forces={"drag": {"type": "ErgunWenYu"}})
        ours.append(pressure_drop(case, "dpmFilteredFoam", ranks) / ergun)
        case = write_duct(folder / f"stock{number}", *mesh)
        write_stock_bed(case, bed, D)
        stock.append(pressure_drop(case, "DPMFoam", ranks) / ergun)

    axes.plot(list(MESHES), ours, "o", label="ladenFoam")
    axes.plot(list(MESHES), stock, "x", label="DPMFoam")
    axes.set(xlabel="Cell size (diameters)", title=name)
    spread = float(np.ptp(ours) / np.mean(ours))
    return Verdict(
        f"{name}: pressure drop over Ergun's, for cells of 3, 2, 1 and 0.5 d,"
        " and tetrahedra",
        ", ".join(f"{x:.3f}" for x in ours) + f": a spread of {spread:.1%}",
        "DPMFoam: " + ", ".join(f"{x:.2f}" for x in stock), "spread below 3%",
        spread < 0.03)


def main() -> int:
    options = read_options("meshIndependence", __doc__)
    folder = options.folder
    figure = Figure(figsize=(8, 3.2), layout="constrained")
    panels = figure.subplots(1, 2, sharey=True)
    verdicts = [
        compare(folder / f"bed{number}", name, panels[number], options.ranks)
        for number, name in enumerate(BEDS)]
    panels[0].set(ylabel="Pressure drop / Ergun's")
    panels[0].legend()
    save_plot(figure, folder / "meshIndependence.png")
    return report(folder, verdicts)


if __name__ == "__main__":
    sys.exit(main())
