# SPDX-License-Identifier: GPL-3.0-or-later
"""A species' conversion in a run, and by the reduced models."""

import numpy as np

from . import reduced_models as models
from .case import Case
from .fields import Array
from .tables import table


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
            "Homogeneous": self.homogeneous(),
            "Eq. 5.9, measured covariance": self.with_covariance(),
            "Eqs. 5.12 and 5.13": self.moment_closure()[0]}

    def homogeneous(self) -> Array:
        return models.homogeneous(self.ages, self.rates)

    def with_covariance(self) -> Array:
        return models.with_covariance(
            self.ages, self.rates, self.covariance / self.solid)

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
