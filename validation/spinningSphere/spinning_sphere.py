# SPDX-License-Identifier: GPL-3.0-or-later
"""A free sphere under a torque: Vincent et al. (2014), section 3.3."""

import sys

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Case, Fluid, Particles
from ladenfoam.mesh import stretched_box
from ladenfoam.resolved import (
    PENALTY_SOLVER, history, write_coupled_solver, write_resolved_fluid,
)
from ladenfoam.validation import (
    Options, Verdict, read_options, report, run_to_end, save_plot,
)

# By Re: 2 T / (rho R^5 omega^2), the step, and the number of steps. The first
# is Lamb's, and the second that of Dennis, Singh and Ingham (1980).
FLOWS = {0.1: (16 * np.pi / 0.1, 0.2, 20), 50: (1.554, 1.0, 40)}


def run(options: Options, reynolds: float) -> Case:
    """The radius and density are one, and so should the spin be."""
    torque, delta_t, steps = FLOWS[reynolds]
    case = Case(options.folder / f"Re{reynolds:g}")
    if not case.times():
        case.write_controls(delta_t, steps, 2)
        case.write_mesh(
            stretched_box([(-12, -1.2, 1.2, 12)] * 3, 0.1, 1.15, {}))
        write_resolved_fluid(case, Fluid(1, 1 / reynolds), "Euler")
        write_coupled_solver(case, tolerance=1e-4)
        case.write_particles(
            Particles([(0, 0, 0)], 2), materials={"glass": {"rho": 1}},
            driven={"glass": {"torque": (0, 0, torque / 2)}})
    run_to_end(case, PENALTY_SOLVER, steps * delta_t, options.ranks)
    return case


def main() -> int:
    options = read_options("spinningSphere", __doc__)
    figure = Figure(figsize=(5, 2.8), layout="constrained")
    axes = figure.subplots()
    verdicts = []
    for reynolds in FLOWS:
        times, spins = history(run(options, reynolds), "omega")
        axes.plot(times / times[-1], spins[:, 2], label=f"Re {reynolds:g}")
        verdicts.append(Verdict(
            f"Spin at Re {reynolds:g}, rad/s", f"{spins[-1, 2]:.4f}", "1",
            "within 5%", abs(spins[-1, 2] - 1) <= 0.05))
    axes.axhline(1, color="k", linestyle=":")
    axes.set(xlabel="Share of the run", ylabel="Spin over the reference")
    axes.legend()
    save_plot(figure, options.folder / "spinningSphere.png")
    return report(options.folder, verdicts)


if __name__ == "__main__":
    sys.exit(main())
