# SPDX-License-Identifier: GPL-3.0-or-later
"""A cylinder that settles between walls: Vincent et al. (2014), 3.1."""

import sys
from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Box, Case, Fluid, Particles
from ladenfoam.resolved import (
    PENALTY_SOLVER, write_coupled_solver, write_resolved_fluid,
)
from ladenfoam.validation import (
    Options, Verdict, read_options, report, run_to_end, save_plot,
)

FAXEN = 3.72753e-5
GRIDS, STEPS = (50, 100, 200, 400), (20, 40, 80, 160)

# About the time in which the cylinder reaches half of its speed
TRANSIENT = 4e-5


def speed(
    options: Options, across: int, end: float, steps: int
) -> float:
    case = Case(options.folder / f"{across}_{end:g}_{steps}")
    if not case.times():
        case.write_controls(end / steps, steps, gravity=(0, -9.81, 0))
        case.write_mesh(Box(
            (0.01, 0.025, 0.001), (across, across * 5 // 2, 1),
            {"z": "empty"}))
        write_resolved_fluid(case, Fluid(100, 0.05))
        write_coupled_solver(case, method="direct", tolerance=1e-9)
        case.write_particles(
            Particles([(0.005, 0.0125, 0)], 0.002),
            materials={"glass": {"rho": 200}},
            penalty={"viscosityRatio": 1000})
    run_to_end(case, PENALTY_SOLVER, end, options.ranks)
    return float(-case.cloud()["U"][0, 1])


def order_verdict(name: str, values: Sequence[float], least: float) -> Verdict:
    changes = abs(np.diff(values))
    orders = np.log2(changes[:-1] / changes[1:])
    return Verdict(
        f"Order in {name}, from each three in a row",
        ", ".join(f"{order:.2f}" for order in orders), "2",
        f"{least} or more", min(orders) >= least)


def main() -> int:
    options = read_options("faxenCylinder", __doc__)
    settled = {grid: speed(options, grid, 0.03, 3) for grid in GRIDS}
    starting = [speed(options, GRIDS[0], TRANSIENT, count) for count in STEPS]
    print("Settled:", *(f"{value:.5e}" for value in settled.values()))

    figure = Figure(figsize=(6, 2.8), layout="constrained")
    for axes, counts, values, label in zip(
            figure.subplots(1, 2), (GRIDS, STEPS),
            ([*settled.values()], starting), ("Cells across", "Steps")):
        changes = abs(np.diff(values)) / FAXEN
        axes.loglog(counts[1:], changes, "o-", label="ladenFoam")
        axes.loglog(
            counts[1:], changes[0] / 4.0 ** np.arange(3), "k:",
            label="Second order")
        axes.set(xlabel=label, ylabel="Change of speed, over Faxén's")
        axes.set_xticks(counts[1:], map(str, counts[1:]))
        axes.set_xticks([], minor=True)
    axes.legend()
    save_plot(figure, options.folder / "faxenCylinder.png")
    return report(options.folder, [
        *(Verdict(
            f"Speed with {grid} cells across, m/s", f"{settled[grid]:.5e}",
            f"{FAXEN}", f"within {limit:.1%}",
            abs(settled[grid] / FAXEN - 1) <= limit)
          for grid, limit in ((50, 0.02), (200, 0.005))),
        order_verdict("space", [*settled.values()], 1.7),
        order_verdict("time", starting, 1.7)])


if __name__ == "__main__":
    sys.exit(main())
