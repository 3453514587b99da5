# SPDX-License-Identifier: GPL-3.0-or-later
"""Flow through fixed cylinders: Vincent et al. (2014), section 4.2."""

import sys

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Box, Case, Fluid, Particles
from ladenfoam.averages import mean_and_error
from ladenfoam.resolved import (
    PENALTY_SOLVER, write_coupled_solver, write_resolved_fluid,
)
from ladenfoam.validation import (
    Options, Verdict, read_options, report, run_to_end, save_plot,
)

DIAMETER, RHO, MU, SPEED, ROWS = 0.006, 1400, 3.8e-3, 0.12, 3
PITCH = DIAMETER * np.sqrt(np.pi / 4 / 0.1)
END = 0.9

# Cells in a pitch, which is 2.8 diameters
GRIDS = (17, 34, 68, 136)

# Their Table 3 at the true diameter, in Pa/m, for the last three
PUBLISHED = (971, 483, 320)


def gradient(
    options: Options, cells: int, reduction: float = 0
) -> tuple[float, float]:
    """In Pa/m: the cylinders' drag over their bed's volume, with its error."""
    case = Case(options.folder / f"{cells}_{reduction:g}")
    if not case.times():
        steps = 10 * cells
        case.write_controls(END / steps, steps, steps // 170)
        case.write_mesh(Box(
            (PITCH, (ROWS + 1) * PITCH, 1), (cells, (ROWS + 1) * cells, 1),
            {"x": "cyclic", "y": "patch", "z": "empty"}))
        inflow = (0, SPEED, 0)
        write_resolved_fluid(
            case, Fluid(RHO, MU / RHO, inflow, {"yMin": inflow}, ("yMax",)))
        write_coupled_solver(case, tolerance=1e-4)
        # Out of line, so that the wakes swing from the start
        places = [(0.25, 0.6, 0), (0.7, 1.6, 0), (0.3, 2.6, 0)]
        case.write_particles(
            Particles(PITCH * np.array(places), DIAMETER, fixed=True),
            penalty={"viscosityRatio": 100, "diameterReduction": reduction})
    run_to_end(case, PENALTY_SOLVER, END, options.ranks)
    return mean_and_error(np.array([
        case.cloud(time)["fluidForce"][:, 1].mean() / PITCH ** 2
        for time in case.times() if float(time) > END / 2]))


def main() -> int:
    options = read_options("cylinderBed", __doc__)
    figure = Figure(figsize=(5, 2.8), layout="constrained")
    axes = figure.subplots()
    across = np.array(GRIDS) * DIAMETER / PITCH
    means, errors = np.array([gradient(options, n) for n in GRIDS]).T
    axes.errorbar(across, means, errors, fmt="o-", label="ladenFoam")
    axes.plot(across[1:], PUBLISHED, "ks", label="Vincent et al.")
    axes.set(xlabel="Cells in a diameter", ylabel="Gradient (Pa/m)")
    axes.legend()
    save_plot(figure, options.folder / "cylinderBed.png")
    for reduction in 0.5, 1:
        print(f"Diameter less {reduction:g} cells:", *(
            "{:.0f} ± {:.0f};".format(*gradient(options, cells, reduction))
            for cells in GRIDS[:3]))
    changes = abs(np.diff(means))
    return report(options.folder, [Verdict(
        "Gradient at 6, 12, 24 and 48 cells a diameter, Pa/m",
        ", ".join(f"{m:.0f} ± {e:.0f}" for m, e in zip(means, errors)),
        "none, " + ", ".join(map(str, PUBLISHED)),
        "each change is less than the last", all(np.diff(changes) < 0))])


if __name__ == "__main__":
    sys.exit(main())
