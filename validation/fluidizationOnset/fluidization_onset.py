# SPDX-License-Identifier: GPL-3.0-or-later
"""A bed's pressure drop, as the gas velocity rises in steps."""

import sys

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Box, Case
from ladenfoam.column import Column, every, plate, random_bed
from ladenfoam.fields import Array
from ladenfoam.particles import solid_fraction_between
from ladenfoam.tables import table
from ladenfoam.validation import Verdict, read_options, report, save_plot

# Capecelatro's thesis, Table 2.2
D, DENSITY, HEIGHT, PER_SQUARE_DIAMETER = 2e-4, 2600, 0.02, 101568 / 48 ** 2
RHO, MU, PUBLISHED_ONSET = 1.2, 1.8e-5, 0.03

SPEEDS = 0.005 * np.arange(1, 11)
SETTLING, STAGE = 0.1, 0.08
STARTS = SETTLING + STAGE * np.arange(len(SPEEDS))


def column(across: int) -> Column:
    side = across * D
    ramps = " ".join(
        f"({start:g} {speed - SPEEDS[0]:g}) ({start + STAGE / 8:g} {speed:g})"
        for start, speed in zip(STARTS, SPEEDS))
    return Column(
        Box((side, side, HEIGHT), (across // 2, across // 2, 50),
            {"x": "cyclic", "y": "cyclic", "z": "patch"}),
        plate(f"table ({ramps})"), 2e-4, STARTS[-1] + STAGE, {
            "materials": {"glass": {"rho": DENSITY}},
            "contact": {
                "type": "softSphere", "collisionTime": 1.5e-4, "e": 0.8,
                "mu": 0.1},
            "filter": {"width": 7e-4},
            "injection": {"bed": random_bed(
                (0, 0, 0), (side, side, 0.6 * HEIGHT), diameter=D,
                count=round(PER_SQUARE_DIAMETER * across ** 2))},
        }, every(1, "fluidizedBed"), RHO, MU, writes=9)


def tenneti_gradient(solid: float, speed: Array) -> Array:
    """Capecelatro's Eq. 2.46 in a uniform fixed bed."""
    eps, re = 1 - solid, RHO * speed * D / MU
    force = (
        (1 + 0.15 * re ** 0.687 + 5.81 * solid) / eps ** 3
        + 0.48 * solid ** (1 / 3) / eps ** 4
        + solid ** 3 * re * (0.95 + 0.61 * solid ** 3 / eps ** 2))
    return np.asarray(18 * MU * solid * force * speed / D ** 2)


def main() -> int:
    options = read_options("fluidizationOnset", __doc__, has_full_size=True)
    across = 48 if options.full else 8
    case = column(across).run(Case(options.folder), options.ranks)
    rows = table(case, "fluidizedBed", "fluidizedBed")

    def by_stage(name: str) -> Array:
        return np.array([
            rows[name][abs(rows["Time"] - start - 0.7 * STAGE) < 0.3 * STAGE]
            .mean() for start in STARTS])

    heights = case.cloud(case.times()[0])["position"][:, 2]
    area = (across * D) ** 2
    solid = solid_fraction_between(
        heights, D, 4 * D, 2 * heights.mean() - 4 * D, area)
    depth = len(heights) * np.pi / 6 * D ** 3 / (solid * area)
    drop = by_stage("pressureDrop") / rows["weightPerArea"][0]
    law = depth * tenneti_gradient(solid, SPEEDS) / rows["weightPerArea"][0]
    fixed, fluidized = law < 0.9, law > 1.2
    onset = float(np.mean((SPEEDS / drop)[fixed]))

    figure = Figure(figsize=(8, 3.2), layout="constrained")
    left, right = figure.subplots(1, 2)
    left.plot(SPEEDS, drop, "o", label="ladenFoam")
    left.plot(SPEEDS, law, "k--", lw=1, label="Tenneti's law")
    left.axhline(1, color="k", lw=1)
    left.set(ylabel="Pressure drop / weight", ylim=(0, 1.3))
    for force in ("drag", "stress", "contact"):
        right.plot(
            SPEEDS, -by_stage(f"{force}_z") / by_stage("gravity_z"), ".-",
            label=force)
    right.set(ylabel="Force / weight")
    for axes in (left, right):
        axes.set(xlabel="Superficial velocity (m/s)")
        axes.legend()
    save_plot(figure, options.folder / "fluidizationOnset.png")

    off_law = abs(drop / law - 1)[fixed].max()
    off_weight = abs(drop - 1)[fluidized].max()
    return report(options.folder, [
        Verdict(
            f"Pressure drop of the fixed bed, at {fixed.sum()} velocities",
            f"worst error {off_law:.1%}",
            f"Tenneti's law at the bulk solid fraction, {solid:.3f}",
            "within 10%", off_law <= 0.1),
        Verdict(
            f"Pressure drop when fluidized, at {fluidized.sum()} velocities",
            f"worst error {off_weight:.1%}", "the weight per area",
            "within 3%", off_weight <= 0.03),
        Verdict(
            "Velocity at which the two lines meet", f"{onset:.3f} m/s",
            f"about {PUBLISHED_ONSET} m/s", "within 20%",
            abs(onset / PUBLISHED_ONSET - 1) <= 0.2),
    ])


if __name__ == "__main__":
    sys.exit(main())
