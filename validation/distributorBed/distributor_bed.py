# SPDX-License-Identifier: GPL-3.0-or-later
"""Bubbles above a distributor plate, in a round bed of lognormal sizes."""

import sys
from math import pi, sqrt

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Case
from ladenfoam.column import Column, every, plate
from ladenfoam.fields import Array
from ladenfoam.mesh import cylinder
from ladenfoam.tables import table
from ladenfoam.validation import Verdict, read_options, report, save_plot

# Capecelatro's thesis, Table 2.5, whose velocity is 6 to 11 times the onset's
DIAMETER, DEPTH, SPEED, JET, PITCH = 0.051, 0.106, 0.494, 2e-3, 8e-3
ONSET, G = SPEED / 6, 9.81
SIZES = {
    "type": "lognormal", "mean": 2e-4, "standardDeviation": 7e-5,
    "min": 1.02e-4, "max": 4.1e-4}


def excess_speed(scale: float) -> float:
    """At the same Froude number, bubbles scale with the bed."""
    return (SPEED - ONSET) * sqrt(scale)


def column(scale: float) -> Column:
    radius, depth = scale * DIAMETER / 2, scale * DEPTH
    cells = round(radius / 5e-4)
    return Column(
        cylinder(radius, 2.2 * depth, (cells, cells * 2 // 3, 9 * cells)),
        plate(
            ONSET + excess_speed(scale), jetDiameter=scale * JET,
            pitch=scale * PITCH),
        1e-4, round(1.5 * sqrt(scale), 1), {
            "materials": {"glass": {"rho": 3300}},
            "contact": {
                "type": "softSphere", "collisionTime": 2e-4, "e": 0.8,
                "mu": 0.092},
            "filter": {"width": 8.2e-4},
            "injection": {"bed": {
                "type": "random", "material": "glass", "solidFraction": 0.5,
                "sizeDistribution": SIZES, "region": {
                    "type": "box", "min": (-1, -1, 0),
                    "max": (1, 1, 1.2 * depth)}}},
        }, {**every(10, "bubbles"), **every(10, "fluidizedBed")},
        rho=1.13, mu=1.77e-5)


def main() -> int:
    options = read_options("distributorBed", __doc__, has_full_size=True)
    scale = 1 if options.full else 0.11
    bed = column(scale)
    case = bed.run(Case(options.folder), options.ranks)
    rows = table(case, "bubbles", "bubbles")
    depth = scale * DEPTH
    late = rows["Time"] > bed.end / 5
    height, size, volume = (
        rows[name][late] for name in ("centre_z", "diameter", "volume"))

    # The many fragments hold little gas, so each bubble counts by its volume.
    edges = np.linspace(0, depth, 5)
    total, heights, sizes = (
        np.histogram(height, edges, weights=volume * values)[0]
        for values in (1, height, size))
    heights, sizes = heights / (total + 1e-30), sizes / (total + 1e-30)
    catchment = pi * (scale * DIAMETER / 2) ** 2 / 32
    darton = (
        0.54 * excess_speed(scale) ** 0.4 * G ** -0.2
        * (heights + 4 * sqrt(catchment)) ** 0.8)

    figure = Figure(figsize=(6, 3.4), layout="constrained")
    axes = figure.subplots()
    axes.plot(1e3 * height, 1e3 * size, ".", c="0.7", ms=2, label="Bubbles")
    axes.plot(1e3 * heights, 1e3 * sizes, "o-", label="Mean by volume")
    axes.plot(1e3 * heights, 1e3 * darton, "k--", label="Darton")
    axes.axhline(1e3 * scale * DIAMETER, c="k", lw=1, label="The column")
    axes.set(xlabel="Height (mm)", ylabel="Equivalent diameter (mm)")
    axes.legend(fontsize="small")
    save_plot(figure, options.folder / "distributorBed.png")

    def listed(values: Array) -> str:
        return ", ".join(f"{1e3 * value:.1f}" for value in values) + " mm"

    return report(options.folder, [Verdict(
        "Bubble diameter in each quarter of the depth at rest, among"
        f" {len(case.cloud()['d']):,} particles", listed(sizes),
        f"Darton: {listed(darton)}", "growing",
        bool(np.all(np.diff(sizes) > 0)))])


if __name__ == "__main__":
    sys.exit(main())
