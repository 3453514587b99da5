# SPDX-License-Identifier: GPL-3.0-or-later
"""Resolved spheres that a liquid fluidizes: Vincent et al. (2014), 4.3."""

import sys

import numpy as np
from matplotlib.figure import Figure

from ladenfoam.averages import mean_and_error
from ladenfoam.resolved import PENALTY_SOLVER
from ladenfoam.tutorial import set_up_tutorial
from ladenfoam.validation import (
    Verdict, read_options, report, run_to_end, save_plot,
)

RICHARDSON_ZAKI, LOOSE_PACKING = 0.231, 0.5


def main() -> int:
    options = read_options("liquidColumn", __doc__, has_full_size=True)
    case = set_up_tutorial("liquidColumn", options.folder / "case", options)
    end, d, bore = map(case.parameter, ("duration", "d", "bore"))
    run_to_end(case, PENALTY_SOLVER, end, options.ranks, "x")
    times = np.array(case.times(), float)
    clouds = [case.cloud(time) for time in case.times()]
    heights = np.array([cloud["position"][:, 2] for cloud in clouds])
    lifts = np.array([cloud["fluidForce"][:, 2].mean() for cloud in clouds])

    # The bed is twice as high as its centre of mass.
    volume = np.pi / 6 * d ** 3
    fractions = heights.shape[1] * volume / (
        np.pi / 4 * bore ** 2 * 2 * heights.mean(axis=1))
    late = times > end / 2
    fraction, error = mean_and_error(fractions[late])
    borne = (lifts[late].mean() / (9.81 * volume) - 1400) / (2230 - 1400)

    figure = Figure(figsize=(6.5, 2.8), layout="constrained")
    left, right = figure.subplots(1, 2)
    left.plot(times, heights[:, :40] / d, linewidth=0.6)
    left.set(xlabel="Time (s)", ylabel="Height in diameters")
    right.plot(times, fractions)
    right.axhline(RICHARDSON_ZAKI, color="k", linestyle=":")
    right.set(xlabel="Time (s)", ylabel="Solid fraction")
    save_plot(figure, options.folder / "liquidColumn.png")
    return report(options.folder, [
        Verdict(
            "Solid fraction", f"{fraction:.3f} ± {error:.3f}",
            f"{RICHARDSON_ZAKI}", "looser than a packing, and below the top",
            fraction < LOOSE_PACKING
            and heights[late].max() < case.parameter("height") - d),
        Verdict(
            "Share of the buoyant weight that the liquid bears",
            f"{borne:.2f}", "1", "within 15%", abs(borne - 1) <= 0.15)])


if __name__ == "__main__":
    sys.exit(main())
