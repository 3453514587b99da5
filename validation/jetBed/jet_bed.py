# SPDX-License-Identifier: GPL-3.0-or-later
"""Tsuji's planar jet bed under four drag laws, and with two sizes."""

import sys
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Box, Case
from ladenfoam.column import Column, every, random_bed
from ladenfoam.dictionary import Entries
from ladenfoam.fields import Array
from ladenfoam.fluid import field_value
from ladenfoam.tables import table
from ladenfoam.validation import (
    Options, Verdict, read_options, report, save_plot,
)

# Boyalakuntla (2003), Tables 4.1 and 5.1. The slot is one cell wide.
WIDTH, CELLS_ACROSS, CELL_HEIGHT = 0.15, 15, 0.02
SMALL, LARGE, FREQUENCY = 4e-3, 8.1e-3, 2

# With the rms pressure drop that he found, in Pa. His exponents are 1 larger.
LAWS: dict[str, tuple[Entries, int]] = {
    "SyamlalOBrien": ({"type": "SyamlalOBrien"}, 1022),
    "Tsuji": ({"type": "Tsuji"}, 1019),
    "WenYu3.7": ({"type": "WenYu", "exponent": 3.7}, 942),
    "WenYu7": ({"type": "WenYu", "exponent": 7}, 1043),
}
START, END = 1, 7


def column(
    depth: float, height: float, speed: float, delta_t: float, drag: Entries,
    stiffness: float, layers: list[tuple[float, float, float, int]],
    function: str,
) -> Column:
    """A layer is its bottom, top, diameter and count."""
    jet = np.zeros((CELLS_ACROSS, 3))
    jet[CELLS_ACROSS // 2, 2] = speed * CELLS_ACROSS
    inlet = {
        "type": "interstitialInletVelocity", "alpha": "alpha.air",
        "inletVelocity": field_value(jet, 1), "value": "uniform (0 0 0)"}
    return Column(
        Box((WIDTH, depth, height),
            (CELLS_ACROSS, 1, round(height / CELL_HEIGHT)),
            {"y": "empty", "z": "patch"}),
        inlet, delta_t, END, {
            "materials": {"glass": {"rho": 2700}},
            "contact": {
                "type": "softSphere", "k": stiffness, "e": 0.9, "mu": 0.3},
            "forces": {"drag": drag},
            "injection": {
                f"layer{n}": random_bed(
                    (0, 0, low), (WIDTH, depth, high), diameter=d, count=count)
                for n, (low, high, d, count) in enumerate(layers)},
        }, every(round(0.01 / delta_t), function), rho=1.205, writes=7)


def peak_frequency(time: Array, signal: Array) -> float:
    """Of the spectrum above 0.5 Hz, smoothed over half a hertz."""
    frequencies = np.fft.rfftfreq(len(time), time[1] - time[0])
    power = abs(np.fft.rfft(signal - signal.mean())) ** 2
    smooth = np.convolve(power, (1, 2, 1), "same") * (frequencies > 0.5)
    return float(frequencies[smooth.argmax()])


def compare_laws(options: Options, axes: Any) -> list[Verdict]:
    verdicts = []
    for name, (drag, published) in LAWS.items():
        case = column(
            SMALL, 0.9, 2.6, 2.5e-4, drag, 800, [(0, 0.29, SMALL, 2400)],
            "fluidizedBed").run(Case(options.folder / name), options.ranks)
        rows = table(case, "fluidizedBed", "fluidizedBed")
        late = rows["Time"] > START
        axes.plot(rows["Time"], rows["height90"], lw=1, label=name)
        drop = rows["pressureDrop"][late]
        frequency = peak_frequency(rows["Time"][late], drop)
        print(
            f"{name}: mean pressure drop {drop.mean():.0f} Pa under a weight"
            f" of {rows['weightPerArea'][0]:.0f}; its fluctuation"
            f" {drop.std():.0f}, the thesis's rms {published}; greatest height"
            f" {rows['height90'][late].max():.2f} m")
        verdicts.append(Verdict(
            f"`{name}`: peak frequency of the pressure drop",
            f"{frequency:.1f} Hz", f"about {FREQUENCY} Hz", "within 30%",
            abs(frequency / FREQUENCY - 1) <= 0.3))
    axes.set(xlabel="Time (s)", ylabel="90th percentile of height (m)")
    return verdicts


def compare_speeds(options: Options, axes: Any) -> Verdict:
    layers = [
        (0, 0.1, SMALL, 825), (0.1, 0.2, LARGE, 200), (0.2, 0.3, SMALL, 825)]
    means = []
    for speed in (4.5, 6):
        case = column(
            LARGE, 1.8, speed, 1.25e-4, {"type": "ErgunWenYu"}, 8000, layers,
            "segregationIndex",
        ).run(Case(options.folder / f"binary{speed}"), options.ranks)
        rows = table(case, "segregationIndex", "segregationIndex")
        axes.plot(rows["Time"], rows["axial"], lw=1, label=f"{speed} m/s")
        means.append(rows["axial"][rows["Time"] > END / 2].mean())
    axes.set(xlabel="Time (s)", ylabel="Segregation index")
    return Verdict(
        "Two sizes: mean segregation index of the second half, at 4.5 and"
        " 6 m/s", f"{means[0]:.3f}, {means[1]:.3f}", "more at 4.5 m/s",
        "positive, and the larger", means[0] > max(means[1], 0))


def main() -> int:
    options = read_options("jetBed", __doc__)
    figure = Figure(figsize=(8, 3.2), layout="constrained")
    left, right = figure.subplots(1, 2)
    verdicts = [*compare_laws(options, left), compare_speeds(options, right)]
    left.legend(fontsize="small", ncol=2)
    right.legend()
    save_plot(figure, options.folder / "jetBed.png")
    return report(options.folder, verdicts)


if __name__ == "__main__":
    sys.exit(main())
