# SPDX-License-Identifier: GPL-3.0-or-later
"""A fixed cylinder in a stream: convergence, drag and vortex shedding."""

import sys

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Box, Case, Fluid, Particles
from ladenfoam.fields import Array
from ladenfoam.mesh import PERIODIC, stretched_box
from ladenfoam.resolved import (
    SOLVER, history, write_forcing, write_resolved_fluid, write_stream,
)
from ladenfoam.validation import (
    Options, Verdict, read_options, report, run_to_end, save_plot,
)

RESOLUTIONS = np.array([6.4, 12.8, 25.6, 51.2])
REYNOLDS = (1, 2, 5, 10, 20, 40, 100)

# Sangani and Acrivos (1982): the force over mu U, at a solid fraction of 0.1
ARRAY_DRAG, ARRAY_CELLS = 24.83, np.array([12, 24, 48, 96])


def run(
    options: Options, reynolds: float, cells: float
) -> tuple[Array, Array]:
    """Return the times, and the force's coefficients."""
    sheds = reynolds > 45
    delta_t, end = (0.04, 120) if sheds else (0.1, 50)
    case = Case(options.folder / f"Re{reynolds}n{cells}")
    if not case.times():
        case.write_controls(
            delta_t, round(end / delta_t), 10 if sheds else 250)
        box = stretched_box(
            [(-10, -0.9375, 4.0625 if sheds else 1.5625, 10),
             (-10, -0.9375, 0.9375, 10), (-0.5, -0.5, 0.5, 0.5)],
            1 / cells, 1 + 1 / cells, {
                "x": "patch", "y": "cyclic", "z": "empty"})
        write_stream(case, reynolds, box, tolerance=1e-7)
        if sheds:
            # A twist at the start breaks the symmetry.
            case.update("constant/particleProperties", {"driven": {"glass": {
                "spin": "table ((0 (0 0 0)) (2 (0 0 1)) (4 (0 0 0)))"}}})
    run_to_end(case, SOLVER, end, options.ranks, "x")
    times, forces = history(case, "fluidForce")
    return times, 2 * forces


def array_error(options: Options, cells: int) -> float:
    """Of a square array in Stokes flow, on a uniform mesh."""
    case, side = Case(options.folder / f"array{cells}"), (np.pi / 0.4) ** 0.5
    if not case.times():
        case.write_controls(0.05, 70)
        case.write_mesh(Box(
            (side, side, 1), (cells, cells, 1), {**PERIODIC, "z": "empty"}))
        write_resolved_fluid(case, Fluid(1, 1, tolerance=1e-7), "Euler")
        case.write_particles(Particles([(0.3, 1.6, 0)], 1, fixed=True))
        write_forcing(case, (1e-3, 0, 0))
    run_to_end(case, SOLVER, 3.5, options.ranks)
    return float(abs(case.cloud()["fluidForce"][0, 0] / 1e-3 / ARRAY_DRAG - 1))


def strouhal(times: Array, lift: Array) -> float:
    rising = np.flatnonzero((lift[:-1] < 0) & (lift[1:] >= 0))[-6:]
    crossings = [np.interp(0, lift[n:n + 2], times[n:n + 2]) for n in rising]
    return float(1 / np.diff(crossings).mean())


def main() -> int:
    options = read_options("resolvedCylinder", __doc__)
    drags = np.array([run(options, 10, n)[1][-1, 0] for n in RESOLUTIONS])
    errors = abs(drags[:-1] / drags[-1] - 1)
    changes = abs(np.diff(drags))
    order = -np.polyfit(np.log(RESOLUTIONS[:-1]), np.log(changes), 1)[0]
    print(f"Drag at Re 10 and {RESOLUTIONS} cells: {drags.round(4)}")
    exact = [array_error(options, cells) for cells in ARRAY_CELLS]
    array_order = -np.polyfit(np.log(ARRAY_CELLS), np.log(exact), 1)[0]
    print(f"Errors of the array: {np.round(exact, 5)}")
    runs = [run(options, number, 12.8) for number in REYNOLDS]
    curve = np.array([
        forces[times > 0.7 * times[-1], 0].mean() for times, forces in runs])
    print(f"Drag at Re {REYNOLDS}: {curve.round(3)}")
    frequency = strouhal(runs[-1][0], runs[-1][1][:, 1])

    figure = Figure(figsize=(7, 3), layout="constrained")
    left, right = figure.subplots(1, 2)
    across = ARRAY_CELLS / (np.pi / 0.4) ** 0.5
    left.loglog(RESOLUTIONS[:-1], errors, "o", label="Re 10, by the finest")
    left.loglog(across, exact, "s", label="Array in Stokes flow")
    left.loglog(across, exact[0] * (across[0] / across) ** 2, label="Order 2")
    left.set(xlabel="Cells in a diameter", title="Error of the drag")
    left.set_xticks([5, 10, 20, 40], ["5", "10", "20", "40"])
    left.minorticks_off()
    numbers = np.geomspace(1, 100)
    right.loglog(REYNOLDS, curve, "o", label="ladenFoam")
    right.loglog(numbers, 1 + 10 * numbers ** (-2 / 3), label="White's fit")
    right.set(xlabel="Re", title="Drag coefficient")
    for axes in left, right:
        axes.legend()
    save_plot(figure, options.folder / "resolvedCylinder.png")
    return report(options.folder, [
        Verdict(
            "Order of the drag at Re 10, from successive differences",
            f"{order:.2f}", "2 to 3", "1.7 or more", order >= 1.7),
        Verdict(
            "Order of a square array's drag, against its exact value",
            f"{array_order:.2f}", "2", "1.7 or more", array_order >= 1.7),
        Verdict(
            "Error at Re 10 and 6.4 cells, by 51.2", f"{errors[0]:.1%}",
            "below 10%", "within 10%", errors[0] <= 0.1),
        Verdict(
            "Strouhal number at Re 100", f"{frequency:.3f}", "0.165",
            "0.16 to 0.18", 0.16 <= frequency <= 0.18)])


if __name__ == "__main__":
    sys.exit(main())
