# SPDX-License-Identifier: GPL-3.0-or-later
"""The onset of fluidization between no-slip walls a few diameters apart."""

import sys

import numpy as np

from ladenfoam import Box, Case
from ladenfoam.column import Column, every, plate, random_bed
from ladenfoam.fields import Array
from ladenfoam.particles import solid_fraction_between
from ladenfoam.tables import table
from ladenfoam.validation import Options, Verdict, read_options, report

D, DENSITY, RHO, MU = 1.5e-3, 2500, 1.2, 1.8e-5
WIDTH, HEIGHT = 12 * D, 90 * D
SPEEDS = np.linspace(0.8, 1.2, 11)
SETTLING, STAGE = 0.3, 0.06
STARTS = SETTLING + STAGE * np.arange(len(SPEEDS))


def column(deep: int, cells: int) -> Column:
    ramps = " ".join(
        f"({start:g} {before:g}) ({start + STAGE / 4:g} {speed:g})"
        for start, before, speed in zip(STARTS, [0, *SPEEDS], SPEEDS))
    size = (WIDTH, deep * D, HEIGHT)
    return Column(
        Box(size, (6, cells, 45), {"z": "patch"}), plate(f"table ({ramps})"),
        5e-4, STARTS[-1] + STAGE, {
            "contact": {
                "type": "softSphere", "collisionTime": 1e-4, "e": 0.8,
                "mu": 0.1},
            "forces": {"drag": {"type": "ErgunWenYu"}},
            "injection": {"bed": random_bed(
                (0, 0, 0), size, diameter=D, solidFraction=0.4)},
        }, every(1, "fluidizedBed"), RHO, MU, writes=4)


def ergun(solid: float, speed: Array) -> Array:
    """Return the pressure's gradient over the bed's weight per volume."""
    gradient = solid * speed / ((1 - solid) ** 3 * D) * (
        150 * MU * solid / D + 1.75 * RHO * speed)
    return np.asarray(gradient / (solid * (DENSITY - RHO) * 9.81))


def judge(options: Options, deep: int, cells: int) -> list[Verdict]:
    case = column(deep, cells).run(
        Case(options.folder / f"deep{deep}"), options.ranks)
    rows = table(case, "fluidizedBed", "fluidizedBed")
    drop, height = (
        np.array([
            rows[name][abs(rows["Time"] - start - 0.7 * STAGE) < 0.3 * STAGE]
            .mean() for start in STARTS])
        for name in ("pressureDrop", "height90"))
    borne = drop / rows["weightPerArea"][0]
    centres = case.cloud(case.times()[0])["position"][:, 2]
    solid = solid_fraction_between(
        centres, D, 4 * D, 2 * centres.mean() - 4 * D, WIDTH * deep * D)

    speeds = np.linspace(0, 3, 3001)
    law = float(np.interp(1, ergun(solid, speeds), speeds))
    rising = slice(np.argmax(borne >= 1) + 1)
    onset = float(np.interp(1, borne[rising], SPEEDS[rising], 0, np.inf))
    expansion = height[-1] / height[0] - 1
    return [
        Verdict(
            f"{deep} diameters deep: speed at which the pressure drop reaches "
            "the weight", f"{onset:.3f} m/s ({onset / law - 1:+.1%})",
            f"{law:.3f} m/s, Ergun's at a solid fraction of {solid:.3f}",
            "within 10%", abs(onset / law - 1) <= 0.1),
        Verdict(
            f"{deep} diameters deep: expansion at {SPEEDS[-1]:g} m/s",
            f"{expansion:.1%}", "fluidized", "above 2%", expansion > 0.02)]


def main() -> int:
    options = read_options("flatBed", __doc__)
    return report(options.folder, judge(options, 5, 3) + judge(options, 8, 4))


if __name__ == "__main__":
    sys.exit(main())
