# SPDX-License-Identifier: GPL-3.0-or-later
"""Compare a species' conversion with the reduced models, in the case's folder.

It prints their figures, and draws conversion_<species>.png.
"""

import argparse
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from . import reduced_models as models
from .case import Case
from .conversion_history import Conversion
from .plot import save_plot


def draw_histories(run: Conversion, mean: Axes, covariance: Axes) -> None:
    scaled = run.ages / run.time_scale
    mean.semilogy(scaled, run.means, "k", label="Run")
    for name, means in run.modelled_means().items():
        mean.semilogy(scaled, means, "--", label=name)
    covariance.plot(scaled, run.covariance, "k", label="Run")
    covariance.plot(
        scaled, run.moment_closure()[1], "C2--", label="Eqs. 5.12 and 5.13")
    if run.moments:
        ages, values = run.presumed_covariance()
        covariance.plot(
            ages / run.time_scale, values, "C3.", label="Presumed PDF")
    end = np.nanmin([scaled[-1], 1.2 * models.time_to_99(scaled, run.means)])
    mean.set(title="Mean over the first", ylim=(5e-3, 1))
    covariance.set(title="Covariance with the solid fraction")
    for axes in mean, covariance:
        axes.set(xlabel="t / τ", xlim=(0, end))


def draw_densities(run: Conversion, solid: Axes, species: Axes) -> None:
    """At the time with densities that is nearest to one time scale."""
    times = np.intersect1d(run.densities["Time"], run.moments["Time"])
    time = times[np.argmin(abs(times - run.start - run.time_scale))]
    rows = {
        name: values[run.densities["Time"] == time]
        for name, values in run.densities.items()}
    xs, ys = np.unique(rows["x"]), np.unique(rows["y"])
    joint, conditional = (
        rows[name].reshape(len(xs), -1) for name in ("joint", "conditional"))
    solid.plot(xs, joint.sum(axis=1) * np.ptp(ys[:2]), "k.", label="Run")
    solid.plot(
        xs, models.lognormal(xs, *run.solid_at(time)), label="Lognormal")
    solid.set(title="PDF", xlabel="Solid fraction")
    moments = run.moments_at(time)
    for colour, share in enumerate((0.2, 0.5, 0.9)):
        index = np.argmin(abs(np.cumsum(moments["share"]) - share))
        given = moments["x"][index]
        species.plot(
            ys, conditional[np.argmin(abs(xs - given))], f"C{colour}.",
            label=f"Solid fraction {given:.2g}")
        species.plot(ys, models.beta(
            ys, moments["mean"][index], moments["variance"][index]),
            f"C{colour}")
    species.set(
        title="Conditional PDF, and beta", xlabel="Mass fraction at t / τ ="
        f" {(time - run.start) / run.time_scale:.2g}")


def draw(run: Conversion) -> Figure:
    has_densities = run.densities and run.moments and np.isin(
        run.densities["Time"], run.moments["Time"]).any()
    n_rows = 2 if has_densities else 1
    figure = Figure(figsize=(9, 3.2 * n_rows), layout="constrained")
    grid = figure.subplots(n_rows, 2, squeeze=False)
    draw_histories(run, *grid[0])
    if has_densities:
        draw_densities(run, *grid[1])
    for axes in grid.flat:
        axes.legend(fontsize="small")
    return figure


def describe(run: Conversion) -> None:
    print(f"Time scale: {run.time_scale:.4g} s\nTime to 99%:")
    for name, means in {"Run": run.means, **run.modelled_means()}.items():
        time = models.time_to_99(run.ages, means)
        print(f"    {name}:", "not yet" if np.isnan(time) else f"{time:.4g} s")
    print(f"Peak of the covariance:\n    Run: {run.covariance.min():.4g}")
    print(f"    Eqs. 5.12 and 5.13: {run.moment_closure()[1].min():.4g}")
    if run.moments:
        print(f"    Presumed PDF: {run.presumed_covariance()[1].min():.4g}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("species")
    parser.add_argument(
        "--pdf", default="", help="a conditionalPdf function whose x is"
        " solidFraction, and whose y is this species")
    given = parser.parse_args()
    case = Case(Path())
    try:
        run = Conversion(case, given.species, given.pdf)
    except ValueError as error:
        parser.error(str(error))
    if given.pdf and not run.moments:
        parser.error(f"postProcessing/{given.pdf} has no moments.dat")
    describe(run)
    save_plot(draw(run), case.path / f"conversion_{given.species}.png")


if __name__ == "__main__":
    main()
