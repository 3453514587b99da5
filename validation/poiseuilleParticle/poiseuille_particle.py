# SPDX-License-Identifier: GPL-3.0-or-later
"""A cylinder that migrates across a channel: Vincent et al. (2014), 3.4."""

import sys

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Box, Case, Fluid, Particles
from ladenfoam.resolved import (
    PENALTY_SOLVER, history, write_coupled_solver, write_resolved_fluid,
)
from ladenfoam.validation import (
    Options, Verdict, read_options, report, run_to_end, save_plot,
)

LAWS = ("harmonic", "mixed", "discontinuous", "arithmetic")
NU, GRADIENT, CELLS = 3.25e-3, 1.763e-3, 64
DELTA_T, STEPS, WRITE_EVERY = 0.25, 3200, 32

# Pan and Glowinski (2002)
HEIGHT, MEAN_VELOCITY = 0.2732, 0.04155


def run(options: Options, law: str) -> Case:
    case = Case(options.folder / law)
    if not case.times():
        # At equal densities, gravity along the channel is a pressure gradient.
        case.write_controls(DELTA_T, STEPS, WRITE_EVERY, (GRADIENT, 0, 0))
        case.write_mesh(Box(
            (1, 1, 1), (CELLS, CELLS, 1), {"x": "cyclic", "z": "empty"}))
        heights = case.geometry()[0][:, 1]
        profile = GRADIENT / (2 * NU) * heights * (1 - heights)
        write_resolved_fluid(case, Fluid(1, NU, np.outer(profile, (1, 0, 0))))
        write_coupled_solver(case, tolerance=1e-6)
        case.write_particles(
            Particles([(0.5, 0.4, 0)], 0.25, (0.06, 0, 0)),
            materials={"glass": {"rho": 1}}, penalty={"viscosityLaw": law})
    run_to_end(case, PENALTY_SOLVER, STEPS * DELTA_T, options.ranks)
    return case


def main() -> int:
    options = read_options("poiseuilleParticle", __doc__)
    figure = Figure(figsize=(5.5, 3), layout="constrained")
    axes = figure.subplots()
    late = slice(-10, None)
    figures = {}
    for law in LAWS:
        case = run(options, law)
        times, places = history(case, "position")
        axes.plot(times, places[:, 1], label=law)
        mean = np.mean([
            case.field("U.air", time)[:, 0] for time in case.times()[late]])
        figures[law] = places[late, 1].mean(), mean
        print(
            f"{law}: height {figures[law][0]:.4f}, mean velocity {mean:.5f},"
            f" the particle's {history(case, 'U')[1][late, 0].mean():.5f}")
    axes.axhline(HEIGHT, color="k", linestyle=":", label="Pan and Glowinski")
    axes.set(xlabel="Time (s)", ylabel="Height (m)")
    axes.legend()
    save_plot(figure, options.folder / "poiseuilleParticle.png")
    return report(options.folder, [
        Verdict(
            name, f"{ours:.4g}", f"{reference}", "within 3%",
            abs(ours / reference - 1) <= 0.03)
        for name, ours, reference in zip(
            ("Final height, m", "The channel's mean velocity, m/s"),
            figures[LAWS[0]], (HEIGHT, MEAN_VELOCITY))])


if __name__ == "__main__":
    sys.exit(main())
