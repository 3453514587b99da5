# SPDX-License-Identifier: GPL-3.0-or-later
"""A nylon sphere that settles in four oils: ten Cate et al. (2002)."""

import re
import sys
from itertools import product

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ladenfoam import Case, Fluid, Particles
from ladenfoam.mesh import stretched_box
from ladenfoam.resolved import (
    PENALTY_SOLVER, SOLVER, history, write_coupled_solver,
    write_resolved_fluid,
)
from ladenfoam.validation import (
    Options, Verdict, read_options, reference_file, report, run_to_end,
    save_plot,
)

DIAMETER, CELLS = 0.015, 10

# Density, viscosity and the measured peak speed
OILS = {
    "E1": (970, 0.373, 0.0363), "E2": (965, 0.212, 0.0571),
    "E3": (962, 0.113, 0.0869), "E4": (960, 0.058, 0.1226)}


def run(options: Options, name: str, solver: str) -> Case:
    density, viscosity, speed = OILS[name]
    case = Case(options.folder / solver / name)
    delta_t, steps = float(f"{0.6 * DIAMETER / CELLS / speed:.2g}"), 210
    if not case.times():
        case.write_controls(delta_t, steps, 5, (0, 0, -9.81))
        across = (-0.05, -0.009, 0.009, 0.05)
        case.write_mesh(stretched_box(
            [across, across, (0, 0, 0.138, 0.16)], DIAMETER / CELLS, 1.25, {}))
        write_resolved_fluid(case, Fluid(
            density, viscosity / density, tolerance=1e-5,
            pimple={"couplingTolerance": 1e-3}))
        write_coupled_solver(case, tolerance=1e-4)
        case.write_particles(
            Particles([(0, 0, 0.1275)], DIAMETER),
            materials={"glass": {"rho": 1120}},
            contact={"type": "softSphere", "collisionTime": 1e-3, "e": 0.9,
                     "mu": 0.1},
            forces={"lubrication": {"activationGap": 2 / CELLS}})
    run_to_end(case, solver, steps * delta_t, options.ranks, "x")
    return case


def draw_measurements(axes: Axes) -> None:
    if file := reference_file("tencate2002_velocity.csv"):
        rows = [
            line.split(",")[3:] for line in file.read_text().splitlines()
            if line[:2] in OILS]
        axes.plot(*np.array(rows, float).T, "k.", ms=2, label="Measured")


def main() -> int:
    options = read_options("tenCate", __doc__)
    figure = Figure(figsize=(6, 3.3), layout="constrained")
    axes = figure.subplots()
    draw_measurements(axes)
    verdicts = []
    for solver, name in product((SOLVER, PENALTY_SOLVER), OILS):
        case, measured = run(options, name, solver), OILS[name][2]
        times, velocities = history(case, "U")
        gaps = history(case, "position")[1][:, 2] / DIAMETER - 0.5
        by_cuts = solver == SOLVER
        axes.plot(
            times, velocities[:, 2], "-" if by_cuts else "--",
            color=f"C{name[1]}", label=name if by_cuts else None)
        peak = -velocities[:, 2].min()
        log = (case.path / f"log.{solver}").read_text()
        print(solver, name, re.findall("ExecutionTime.*", log)[-1])
        verdicts += [
            Verdict(
                f"{solver}, {name}: peak speed, m/s", f"{peak:.4f}",
                f"{measured}", "within 5%", abs(peak / measured - 1) <= 0.05),
            Verdict(
                f"{solver}, {name}: least gap to the floor, in diameters",
                f"{gaps.min():.1e}", "0", "within 0.01",
                abs(gaps.min()) <= 0.01)]
    axes.set(xlabel="Time (s)", ylabel="Velocity (m/s)")
    axes.legend()
    save_plot(figure, options.folder / "tenCate.png")
    return report(options.folder, verdicts)


if __name__ == "__main__":
    sys.exit(main())
