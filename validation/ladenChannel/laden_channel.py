# SPDX-License-Identifier: GPL-3.0-or-later
"""Vreman's channel with 1.3% of particles, without and with collisions."""

import sys
from math import sqrt

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Case
from ladenfoam.channel import HALF, NU, SPEED, run_clean
from ladenfoam.fields import Array
from ladenfoam.tables import last_profile
from ladenfoam.tutorial import run_tutorial
from ladenfoam.validation import Verdict, read_options, report, save_plot

Profile = dict[str, Array]

FRACTION = 0.013
CONTACTS = {"twoWay": "none", "fourWay": "hardSphere"}


def friction_reynolds(profile: Profile) -> Array:
    """At each wall, from the gas's own shear. Negative where it flows down."""
    shear = (profile["fluid_z"] / (HALF - abs(profile["position"])))[[0, -1]]
    return np.asarray(np.sign(shear) * HALF * np.sqrt(abs(shear) / NU))


def mean_over(profile: Profile, name: str, low: float, high: float) -> float:
    """Between two distances from the middle, in half-heights."""
    levels = HALF * np.linspace(low, high, 200)
    return float(np.interp(
        [-levels, levels], profile["position"], profile[name]).mean())


def bulge(profile: Profile) -> float:
    """The particles' velocity in the middle fifth, over the outer fifth's."""
    return (
        mean_over(profile, "particle_z", 0, 0.2)
        - mean_over(profile, "particle_z", 0.8, 1)) / SPEED


def swarming(case: Case) -> float:
    """The variance of counts in bins of 5 mm, over a random layer's."""
    points = case.points()
    edges = [
        np.linspace(low, high, round((high - low) / 5e-3) + 1)
        for low, high in zip(points.min(0), points.max(0))]
    ratios = []
    for time in case.times()[-4:]:
        counts = np.histogramdd(case.cloud(time)["position"], edges)[0]
        ratios.append(counts.var((0, 2)).sum() / counts.mean((0, 2)).sum())
    return float(np.mean(ratios))


def plot(profiles: dict[str, Profile]) -> Figure:
    figure = Figure(figsize=(9, 5.2), layout="constrained")
    panels = {
        "fluid_z": "Gas velocity", "particle_z": "Particle velocity",
        "concentration": "Concentration over its mean",
        "fluid_zz": "Streamwise rms", "fluid_yy": "Normal rms",
        "fluid_xx": "Spanwise rms"}
    for axes, column in zip(figure.subplots(2, 3).flat, panels):
        for number, (name, profile) in enumerate(profiles.items()):
            values = profile[column]
            if column == "concentration":
                values = values / FRACTION
            else:
                is_variance = column[-1] == column[-2]
                values = (np.sqrt(values) if is_variance else values) / SPEED
            axes.plot(
                profile["position"] / HALF, np.where(values, values, np.nan),
                c=f"C{number}", label=name)
        axes.set(xlabel="y / H", title=panels[column])
    figure.axes[0].legend()
    return figure


def main() -> int:
    options = read_options("ladenChannel", __doc__, has_full_size=True)
    cases = {
        name: run_tutorial(
            "ladenChannel", options.folder / name, options, "y",
            collisions=contact) for name, contact in CONTACTS.items()}
    clean = last_profile(run_clean(options))
    laden = {name: last_profile(case) for name, case in cases.items()}
    save_plot(
        plot({"clean": clean, **laden}), options.folder / "ladenChannel.png")

    for name, profile in laden.items():
        ratios = ", ".join(
            format(sqrt(
                mean_over(profile, column, 0, 1)
                / mean_over(clean, column, 0, 1)), ".2f")
            for column in ("fluid_zz", "fluid_yy", "fluid_xx"))
        wall = mean_over(profile, "concentration", 0.96, 1) / FRACTION
        print(
            f"{name}: streamwise, normal and spanwise rms over the clean"
            f" flow's {ratios}; concentration within 1 mm of the walls"
            f" {wall:.2f} times the mean; variance of counts"
            f" {swarming(cases[name]):.1f} times a random one; wall"
            f" Reynolds numbers {friction_reynolds(profile).round()}")
    two, four = (bulge(profile) for profile in laden.values())
    before, after = friction_reynolds(clean), friction_reynolds(
        laden["fourWay"])
    return report(options.folder, [
        Verdict(
            "Particle velocity in the middle less that at the walls, over the"
            " bulk velocity", f"four-way {four:.2f}, two-way {two:.2f}",
            "flatter with collisions", "four-way the smaller",
            abs(four) < abs(two)),
        Verdict(
            "Friction Reynolds number at the two walls, four-way",
            f"{after[0]:.0f}, {after[1]:.0f} (clean: {before.mean():.0f})",
            "about 300 (clean: 180)", "above the clean flow's",
            bool(after.min() > before.max()))])


if __name__ == "__main__":
    sys.exit(main())
