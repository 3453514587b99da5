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
from .fields import Array
from .logs import table
from .validation import save_plot


class Conversion:
    """A run's history, as shares of the species' first mean.

    The species must start uniform, and be changed by its own reaction alone.
    pdf is the name of its conditionalPdf function, if it has one.
    """

    def __init__(self, case: Case, species: str, pdf: str = "") -> None:
        rows = table(case, "species", "conversion")
        if f"{species}_rate" not in rows:
            known = [name[:-5] for name in rows if name.endswith("_rate")]
            raise ValueError(
                f"postProcessing/species has no table of {species!r}. Run"
                f" reactingRiserFoam, or choose one of {known}.")
        self.start = float(rows[f"{species}_start"][-1])
        self.initial = float(rows[f"{species}_initial"][-1])
        ours = rows[f"{species}_start"] == self.start
        if self.initial <= 0 or not rows[f"{species}_rate"][ours].any():
            raise ValueError(
                f"{species!r} starts at zero, or does not react. The models"
                " are of a reactant that is used up.")

        def history(column: str, first: float | None = None) -> Array:
            values = rows[column][ours]
            return np.insert(values, 0, values[0] if first is None else first)

        self.ages = history("Time", self.start) - self.start
        self.rates = history(f"{species}_rate")
        self.solid = history("solidFraction")
        self.variance = history("solidFractionVariance")
        self.means = history(f"{species}_mean", self.initial) / self.initial
        self.covariance = history(f"{species}_covariance", 0) / self.initial
        self.time_scale = 1 / float(self.rates.mean())
        self.moments = table(case, pdf, "moments") if pdf else {}
        self.densities = table(case, pdf, "pdf") if pdf else {}

    def modelled_means(self) -> dict[str, Array]:
        return {
            "Homogeneous": models.homogeneous(self.ages, self.rates),
            "Eq. 5.9, measured covariance": models.with_covariance(
                self.ages, self.rates, self.covariance / self.solid),
            "Eqs. 5.12 and 5.13": self.moment_closure()[0]}

    def moment_closure(self) -> tuple[Array, Array]:
        solid = float(self.solid.mean())
        return models.moment_closure(
            self.ages, self.rates, solid, models.issangya_variance(solid))

    def moments_at(self, time: float) -> dict[str, Array]:
        then = self.moments["Time"] == time
        return {name: values[then] for name, values in self.moments.items()}

    def solid_at(self, time: float) -> tuple[float, float]:
        """Return the solid fraction's mean and variance."""
        step = np.argmin(abs(self.ages + self.start - time))
        return float(self.solid[step]), float(self.variance[step])

    def presumed_covariance(self) -> tuple[Array, Array]:
        """Return ages, and the covariance by the run's own moments."""
        times = np.unique(self.moments["Time"])
        values = [
            models.presumed_covariance(
                *self.solid_at(time), moments["x"], moments["mean"])
            for time in times for moments in [self.moments_at(time)]]
        return times - self.start, np.array(values) / self.initial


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
