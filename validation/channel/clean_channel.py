# SPDX-License-Identifier: GPL-3.0-or-later
"""Vreman's channel without particles, at a friction Reynolds number of 180."""

import sys
from math import sqrt

import numpy as np
from matplotlib.figure import Figure

from ladenfoam.averages import mean_and_error
from ladenfoam.channel import HALF, NU, SPEED, run_clean
from ladenfoam.fields import Array
from ladenfoam.tables import last_profile, table
from ladenfoam.tutorial import late_values
from ladenfoam.validation import (
    Verdict, read_options, reference_file, report, save_plot,
)

# Moser, Kim and Mansour (1999), in wall units
BULK_SPEED, PEAK_FLUCTUATION = 15.68, 2.658


def plot(profile: dict[str, Array], friction: float) -> Figure:
    figure = Figure(figsize=(8, 3.2), layout="constrained")
    left, right = figure.subplots(1, 2)
    distance = (HALF - abs(profile["position"])) * friction / NU
    left.semilogx(distance, profile["fluid_z"] / friction)
    for axis, label in zip("zyx", ("Streamwise", "Normal", "Spanwise")):
        right.plot(
            distance, np.sqrt(profile[f"fluid_{axis}{axis}"]) / friction,
            label=label)
    if file := reference_file("mkm1999_channel_retau180.csv"):
        dns = np.loadtxt(file, delimiter=",", comments=("#", "y"))[4:]
        left.plot(dns[:, 1], dns[:, 2], "k:", label="Moser et al.")
        right.plot(dns[:, 1], dns[:, 3:6], "k:")
        left.legend()
    left.set(xlabel="y+", ylabel="Mean velocity, in wall units")
    right.set(xlabel="y+", ylabel="rms velocity, in wall units")
    right.legend()
    return figure


def main() -> int:
    options = read_options("channel", __doc__, has_full_size=True)
    case = run_clean(options)
    forcing = table(case, "forcing", "pressureGradient")
    stress, error = mean_and_error(
        -HALF * late_values(case, forcing, "gradient_z"))
    friction = sqrt(stress)
    profile = last_profile(case)
    save_plot(plot(profile, friction), options.folder / "channel.png")

    variance = profile["fluid_zz"]
    peak = sqrt((variance + variance[::-1]).max() / 2) / friction
    expected = SPEED / BULK_SPEED
    return report(options.folder, [
        Verdict(
            "Friction velocity, with the standard error of five blocks",
            f"{friction:.3f} ± {error / (2 * friction):.3f} m/s",
            f"{expected:.3f} m/s", "within 10%",
            abs(friction / expected - 1) <= 0.1),
        Verdict(
            "Peak streamwise rms velocity, in wall units", f"{peak:.2f}",
            f"{PEAK_FLUCTUATION:.2f}", "within 20%",
            abs(peak / PEAK_FLUCTUATION - 1) <= 0.2)])


if __name__ == "__main__":
    sys.exit(main())
