# SPDX-License-Identifier: GPL-3.0-or-later
"""Cluster-induced turbulence: particles that settle through a periodic gas."""

import sys
from math import hypot

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Case
from ladenfoam.averages import mean_and_error
from ladenfoam.fields import Array
from ladenfoam.tables import last_rows, table
from ladenfoam.tutorial import late_values, run_tutorial
from ladenfoam.validation import Verdict, read_options, report, save_plot

RESPONSE_TIME, LONE_SPEED = 0.025, 0.2

# Eq. 6.9 at the mean solid fraction
FILTER_WIDTH = 10 * 9e-5

Pairs = dict[str, dict[str, Array]]


def plot(case: Case, energy: dict[str, Array], pairs: Pairs) -> Figure:
    figure = Figure(figsize=(11.2, 3), layout="constrained")
    settling, density, distribution, correlation = figure.subplots(1, 4)
    settling.plot(energy["Time"] / RESPONSE_TIME, -energy["U_z"] / LONE_SPEED)
    settling.set(xlabel="Response times", title="Settling, relative")
    pdf = last_rows(table(case, "pdf", "pdf"))
    for name, style in {"pdf": "-", "lognormal": "--", "poisson": ":"}.items():
        density.semilogy(pdf["x"], pdf[name], style, label=name)
    density.set(xlabel="Solid fraction", title="PDF", ylim=(0.01, 400))
    density.legend()
    for axes, stem in (distribution, "g"), (correlation, "R"):
        for number, (name, rows) in enumerate(pairs.items()):
            apart = 1e3 * rows["separation"]
            axes.plot(apart, rows[stem + "Eulerian"], f"C{number}", label=name)
            axes.plot(apart, rows[stem + "Lagrangian"], f"C{number}.")
        axes.set(xlabel="Separation (mm)", title=stem + "; dots from pairs")
    correlation.legend()
    return figure


def agreement(pairs: Pairs, stem: str, what: str) -> Verdict:
    """Over the largest departure there from what random particles give."""
    worst = 0
    for rows in pairs.values():
        beyond = rows["separation"] > FILTER_WIDTH
        ours, theirs = (
            rows[stem + kind][beyond] for kind in ("Eulerian", "Lagrangian"))
        signal = abs(theirs - (1 if stem == "g" else 0)).max()
        worst = max(worst, abs(ours - theirs).max() / signal)
    return Verdict(
        f"{what}, Eulerian against Lagrangian, beyond the filter's width",
        f"{worst:.1%}", "equal", "within 10%", worst <= 0.1)


def main() -> int:
    options = read_options("clusterTurbulence", __doc__, has_full_size=True)
    case = run_tutorial("clusterTurbulence", options.folder / "case", options)
    energy = table(case, "particleEnergy", "particleEnergy")
    pairs = {
        name: last_rows(table(case, name, "twoPointStatistics"))
        for name in ("streamwise", "spanwise")}
    save_plot(
        plot(case, energy, pairs), options.folder / "clusterTurbulence.png")

    # By two response times the start is forgotten. Clusters begin to grow
    # meanwhile, which can only narrow the gap.
    early = abs(energy["Time"] / RESPONSE_TIME - 3) < 1.01
    deviation = table(case, "clusterFigures", "clusterFigures")["deviation"]
    speed = -energy["U_z"] / LONE_SPEED
    before, first_error = mean_and_error(speed[early], 3)
    after, error = mean_and_error(
        late_values(case, {**energy, "speed": speed}, "speed"))
    total, correlated, temperature = (
        late_values(case, energy, name).mean()
        for name in ("total", "correlated", "granularTemperature"))
    print(
        f"Deviation of the solid fraction: first {deviation[0]:.4f}, early"
        f" {np.mean(deviation[early]):.4f}, last {deviation[-1]:.4f}. Of the"
        f" particles' energy, {correlated / total:.0%} is correlated and"
        f" {1.5 * temperature / total:.0%} granular temperature")
    return report(options.folder, [
        Verdict(
            "Settling speed over a lone sphere's, with clusters",
            f"{after:.2f} ± {error:.2f}",
            f"{before:.2f} ± {first_error:.2f} before they form",
            "higher by three standard errors",
            after - before > 3 * hypot(error, first_error)),
        agreement(pairs, "g", "Radial distribution"),
        agreement(pairs, "R", "Velocity correlation")])


if __name__ == "__main__":
    sys.exit(main())
