# SPDX-License-Identifier: GPL-3.0-or-later
"""Resolved spheres that fall and collide in a periodic box."""

import sys

import numpy as np

from ladenfoam import Case
from ladenfoam.averages import mean_and_error
from ladenfoam.plot import panels
from ladenfoam.resolved import SOLVER
from ladenfoam.tables import table
from ladenfoam.tutorial import set_up_tutorial
from ladenfoam.validation import (
    Verdict, read_options, report, run_to_end, save_plot,
)


def gaps(case: Case) -> list[float]:
    """Of every pair at every written time, in diameters."""
    side, d = case.parameter("side"), case.parameter("d")
    found = []
    for time in case.times():
        places = case.cloud(time)["position"]
        first, second = np.triu_indices(len(places), 1)
        apart = (places[first] - places[second] + side / 2) % side - side / 2
        found += list(np.linalg.norm(apart, axis=1) / d - 1)
    return found


def main() -> int:
    options = read_options("fallingSpheres", __doc__, has_full_size=True)
    case = set_up_tutorial("fallingSpheres", options.folder / "case", options)
    end = case.parameter("duration")
    run_to_end(case, SOLVER, end, options.ranks)
    rows = table(case, "drag", "resolvedDrag")
    late = {
        f"{width / case.parameter('d'):.1f} d": {
            name: values[(rows["width"] == width) & (rows["Time"] > end / 2)]
            for name, values in rows.items()}
        for width in np.unique(rows["width"])}
    save_plot(panels(late, "Re", {
        "F": "F", "Beetstra": "Beetstra's F", "alpha": "Fluid fraction"}, "."),
        options.folder / "fallingSpheres.png")
    for name, own in late.items():
        print(f"Filter {name}: F varies by {own['F'].std():.2g};", ", ".join(
            "{} {:.3g} ± {:.1g}".format(column, *mean_and_error(own[column]))
            for column in ("alpha", "Re", "F", "Beetstra", "Tenneti")))

    # The forcing carries the mixture's weight, so drag bears the rest.
    whole = [*late.values()][-1]
    weight = 0.8 * (2500 - 125) * 9.81 * np.pi / 6 * case.parameter("d") ** 3
    borne = whole["drag_z"].mean() / weight
    apart = np.array(gaps(case))
    return report(options.folder, [
        Verdict(
            "Mean drag over the buoyant weight in the mixture", f"{borne:.3f}",
            "1", "within 5%", abs(borne - 1) <= 0.05),
        Verdict(
            "Pairs seen in contact, and the deepest overlap in diameters",
            f"{sum(apart < 0)}, {-apart.min():.1e}", "", "some, below 0.01",
            -0.01 < apart.min() < 0)])


if __name__ == "__main__":
    sys.exit(main())
