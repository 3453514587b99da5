# SPDX-License-Identifier: GPL-3.0-or-later
"""The particles' flux across Link's spout bed, in Capecelatro's two cases."""

import sys

import numpy as np

from ladenfoam import Case
from ladenfoam.averages import mean_and_error
from ladenfoam.fields import Array
from ladenfoam.plot import panels
from ladenfoam.tables import table
from ladenfoam.tutorial import run_tutorial
from ladenfoam.validation import Verdict, read_options, report, save_plot

GLASS = 2526

# The background's and the spout's speed
CASES = {"A": (1.5, 30), "B": (3, 20)}


def fluxes(case: Case) -> tuple[Array, Array]:
    """Return the positions, and a row of fluxes for each writing interval."""
    rows = table(case, "profiles", "profiles")
    times = np.unique(rows["Time"])
    means = (GLASS * rows["concentration"] * rows["particle_z"]).reshape(
        len(times), -1)
    spans = times - case.parameter("averageFrom")
    means, spans = means[spans > 1e-6], spans[spans > 1e-6, None]
    return rows["position"][:means.shape[1]], (
        np.diff(means * spans, axis=0, prepend=0)
        / np.diff(spans, axis=0, prepend=0))


def main() -> int:
    options = read_options("spoutBed", __doc__, has_full_size=True)
    profiles, verdicts = {}, []
    for name, (background, spout) in CASES.items():
        position, flux = fluxes(run_tutorial(
            "spoutBed", options.folder / name, options,
            backgroundSpeed=background, spoutSpeed=spout))
        profiles[name] = {"x (m)": position, "flux": flux.mean(0)}
        up, up_error = mean_and_error(flux[:, abs(position) < 0.01].mean(1), 4)
        down, down_error = mean_and_error(
            flux[:, abs(position) > 0.065].mean(1), 4)
        verdicts.append(Verdict(
            f"Case {name}: flux in the middle 20 mm, and within 10 mm of the"
            " walls", f"{up:.0f} ± {up_error:.0f}, {down:.0f} ±"
            f" {down_error:.0f} kg/(m² s)", "up, down",
            "each by three standard errors",
            up > 3 * up_error and down < -3 * down_error))
    save_plot(
        panels(profiles, "x (m)", {"flux": "Flux at 0.13 m, kg/(m² s)"}),
        options.folder / "spoutBed.png")
    return report(options.folder, verdicts)


if __name__ == "__main__":
    sys.exit(main())
