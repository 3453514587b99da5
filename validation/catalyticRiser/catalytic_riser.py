# SPDX-License-Identifier: GPL-3.0-or-later
"""Three reactants among a riser's clusters, beside the reduced models."""

import sys

import numpy as np

from ladenfoam import reduced_models as models
from ladenfoam.conversion import describe, draw
from ladenfoam.conversion_history import Conversion
from ladenfoam.tutorial import set_up_tutorial
from ladenfoam.validation import (
    Verdict, read_options, report, run_to_end, save_plot,
)

DAMKOEHLER = {"slow": 0.1, "medium": 1, "fast": 10}


def delay(run: Conversion) -> float:
    return models.time_to_99(run.ages, run.means) / models.time_to_99(
        run.ages, run.homogeneous())


def closure_error(run: Conversion) -> float:
    """The largest, relative to the run's mean of that time, down to 1%."""
    closed = run.with_covariance()
    early = run.means >= 0.01
    return float(abs(closed[early] / run.means[early] - 1).max())


def peak_ratio(run: Conversion) -> float:
    return float(run.presumed_covariance()[1].min() / run.covariance.min())


def main() -> int:
    options = read_options("catalyticRiser", __doc__, has_full_size=True)
    case = set_up_tutorial("catalyticRiser", options.folder / "case", options)
    run_to_end(
        case, "dpmFilteredFoam", case.parameter("developFor"), options.ranks,
        "z")
    run_to_end(
        case, "reactingRiserFoam", case.parameter("endTime"), options.ranks,
        "z")
    runs = [Conversion(case, name, name + "Pdf") for name in DAMKOEHLER]
    for (name, number), run in zip(DAMKOEHLER.items(), runs):
        print(f"Da {number}")
        describe(run)
        save_plot(draw(run), options.folder / f"{name}.png")

    delays, errors, peaks = (
        np.array([measure(run) for run in runs])
        for measure in (delay, closure_error, peak_ratio))
    return report(options.folder, [
        Verdict(
            "Time to 99% over the homogeneous model's, at Da 0.1, 1 and 10",
            ", ".join(f"{value:.2f}" for value in delays), "up to 1.83",
            "above 1, and rising", bool(all(np.diff([1, *delays]) > 0))),
        Verdict(
            "Error of Eq. 5.9 with the measured covariance",
            ", ".join(f"{value:.2%}" for value in errors), "0", "within 2%",
            bool(all(errors <= 0.02))),
        Verdict(
            "Peak of the covariance by the presumed PDF, over the run's",
            ", ".join(f"{value:.2f}" for value in peaks), "1", "within 20%",
            bool(all(abs(peaks - 1) <= 0.2)))])


if __name__ == "__main__":
    sys.exit(main())
