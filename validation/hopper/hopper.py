# SPDX-License-Identifier: GPL-3.0-or-later
"""The discharge of a flat-bottomed hopper, against Beverloo's law."""

import sys
from dataclasses import dataclass

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Box, Case, Particles, lattice
from ladenfoam.fields import Array
from ladenfoam.particles import solid_fraction_between
from ladenfoam.surfaces import annulus, write_stl
from ladenfoam.validation import (
    Options, Verdict, read_options, report, run_to_end, save_plot,
)

D, DENSITY, G = 2e-3, 2500, 9.81
RADIUS = 12 * D
AREA = np.pi * RADIUS ** 2
DELTA_T, WRITE_EVERY = 0.01, 10

# By opening in diameters, for how long it runs. The first 0.2 s do not count.
DURATIONS = {6: 1.0, 8: 0.8, 10: 1.7}
FILLING, STARTING = 0.4, 0.2

# Beverloo et al. (1961)
COEFFICIENT, EMPTY_RIM = 0.58, 1.4


def write_hopper(
    case: Case, beads: Particles, opening: float, duration: float
) -> None:
    case.write_controls(
        DELTA_T, round(duration / DELTA_T), WRITE_EVERY, (0, 0, -G))
    case.write_mesh(Box(
        (26 * D, 26 * D, 113 * D), (4, 4, 16),
        origin=(-13 * D, -13 * D, -3 * D)))
    write_stl(
        case.path / "constant/triSurface/floor.stl",
        annulus(opening / 2, RADIUS + D, 48))
    case.write_particles(
        beads, boundaries={"zMin": {"type": "escape"}},
        contact={
            "type": "softSphere", "collisionTime": 6e-4, "e": 0.8, "mu": 0.5,
            "tangential": "history"},
        walls={
            "floor": {"type": "surface", "file": '"floor.stl"'},
            "side": {
                "type": "cylinder", "point1": (0, 0, 0), "point2": (0, 0, 1),
                "radius": RADIUS, "solid": False}})


def fill(options: Options) -> Particles:
    """Sizes spread by 5%, so that the beads do not crystallise."""
    case = Case(options.folder / "filling")
    if not case.times():
        sites = lattice(
            (2 * RADIUS, 2 * RADIUS, 72 * D), (22, 22, 66),
            (-RADIUS, -RADIUS, 0))
        sites = sites[np.hypot(sites[:, 0], sites[:, 1]) < RADIUS - 0.53 * D]
        random = np.random.default_rng(1)
        write_hopper(case, Particles(
            sites, D * random.uniform(0.95, 1.05, len(sites)),
            random.normal(0, 0.1, sites.shape)), 0, FILLING)
    run_to_end(case, "granularFoam", FILLING, options.ranks)
    cloud = case.cloud()
    return Particles(cloud["position"], cloud["d"])


@dataclass(frozen=True)
class Discharge:
    time: Array
    mass_left: Array

    def rate(self, part: slice = slice(None)) -> float:
        return float(-np.polyfit(self.time[part], self.mass_left[part], 1)[0])


def discharge(options: Options, beads: Particles, opening: int) -> Discharge:
    case = Case(options.folder / f"opening{opening}")
    if not case.times():
        write_hopper(case, beads, opening * D, DURATIONS[opening])
    run_to_end(case, "granularFoam", DURATIONS[opening], options.ranks)
    times = [time for time in case.times() if float(time) >= STARTING]
    return Discharge(np.array(times, float), np.array([
        DENSITY * np.pi / 6 * np.sum(case.cloud(time)["d"] ** 3)
        for time in times]))


def main() -> int:
    options = read_options("hopper", __doc__)
    beads = fill(options)
    bulk_density = DENSITY * solid_fraction_between(
        np.asarray(beads.position)[:, 2], beads.diameter, 4 * D, 30 * D, AREA)
    runs = {size: discharge(options, beads, size) for size in DURATIONS}

    openings = np.array(list(runs))
    scale = bulk_density * np.sqrt(G * D ** 5)
    rates = np.array([run.rate() for run in runs.values()]) / scale
    beverloo = COEFFICIENT * (openings - EMPTY_RIM) ** 2.5
    slope, intercept = np.polyfit(openings, rates ** 0.4, 1)
    scatter = abs(rates / (slope * openings + intercept) ** 2.5 - 1).max()

    figure = Figure(figsize=(8, 3.2), layout="constrained")
    left, right = figure.subplots(1, 2)
    to_height = 1 / (bulk_density * AREA * D)
    for size, run in runs.items():
        left.plot(run.time, run.mass_left * to_height, ".-", label=f"{size} d")
    left.set(xlabel="Time (s)", ylabel="Fill height (diameters)")
    left.legend(title="Opening")
    right.plot(openings, rates ** 0.4, "o", label="ladenFoam")
    right.plot(openings, beverloo ** 0.4, "k", lw=1, label="Beverloo")
    right.set(
        xlabel="Opening (diameters)",
        ylabel=r"$(W / \rho_b \sqrt{g d^5})^{2/5}$")
    right.legend()
    save_plot(figure, options.folder / "hopper.png")

    longest = runs[10]
    full, low = slice(None, 6), slice(-6, None)
    ratio = longest.rate(low) / longest.rate(full)
    high_fill, low_fill = (
        longest.mass_left[part].mean() * to_height for part in (full, low))
    return report(options.folder, [
        Verdict(
            f"Rate at a fill of {low_fill:.0f} diameters over that at"
            f" {high_fill:.0f}", f"{ratio:.3f}",
            f"1; a liquid gives {np.sqrt(low_fill / high_fill):.2f}",
            "within 5%", abs(ratio - 1) <= 0.05),
        Verdict(
            "Rate over Beverloo's, for openings of 6, 8 and 10 diameters",
            ", ".join(f"{value:.2f}" for value in rates / beverloo),
            f"1, with C = {COEFFICIENT} and k = {EMPTY_RIM}", "within 15%",
            bool(np.all(abs(rates / beverloo - 1) <= 0.15))),
        Verdict(
            "Departure from a fitted 5/2 power law",
            f"{scatter:.1%} (C = {slope ** 2.5:.2f},"
            f" k = {-intercept / slope:.2f})", "0", "within 3%",
            scatter <= 0.03),
    ])


if __name__ == "__main__":
    sys.exit(main())
