# SPDX-License-Identifier: GPL-3.0-or-later
"""Table 3.1: rough side walls drag a stream down, and the middle heaps up."""

import sys
from dataclasses import dataclass, replace

import numpy as np
from matplotlib.figure import Figure

from ladenfoam.averages import mean_and_error
from ladenfoam.fields import Array
from ladenfoam.validation import Verdict, read_options, report, save_plot
from ladenfoam.vibration import Bed, Film, Layer, film_bed

STRIP, BLOCKS, STANDARD_ERRORS = 5, 8, 3
PACKINGS = ("equal sizes", "sizes ±10%")


def beds() -> list[Bed]:
    """Equal spheres crystallise, so a spread of sizes is a control."""
    rough = Bed(
        "roughSides", gamma=1.5, frequency=20, width=100,
        layers=(Layer(2000),), stiffness=5289, restitution=0.8, friction=1,
        side_friction=1, lead_in_cycles=20, filmed_cycles=8 * BLOCKS + 1,
        frames_per_cycle=1)
    mixed = replace(
        rough, name="roughSidesMixed", layers=(Layer(2000, spread=0.1),))
    return [
        rough, replace(rough, name="smoothSides", side_friction=0),
        mixed, replace(mixed, name="smoothSidesMixed", side_friction=0),
    ]


@dataclass(frozen=True)
class Estimate:
    mean: float
    error: float

    def __str__(self) -> str:
        return f"{self.mean:+.4f} ± {self.error:.4f}"

    @property
    def sign(self) -> int:
        """Zero where the scatter hides it."""
        significant = abs(self.mean) > STANDARD_ERRORS * self.error
        return int(np.sign(self.mean)) if significant else 0


def estimate(series: Array) -> Estimate:
    return Estimate(*mean_and_error(series, BLOCKS))


def rise(film: Film, start: float, end: float) -> Array:
    """Return each cycle's rise between two y, less that of the whole bed."""
    step = np.diff(film.z, axis=0)
    step -= step.mean(axis=1, keepdims=True)
    inside = (film.y[:-1] >= start) & (film.y[:-1] < end)
    return np.array([row[mask].mean() for row, mask in zip(step, inside)])


def wall_rises(film: Film) -> list[Array]:
    width = film.bed.width
    return [rise(film, 0, STRIP), rise(film, width - STRIP, width)]


def heap_height(film: Film) -> Array:
    """Return the surface of the middle fifth over that at the walls."""
    surface = film.outline(95, STRIP)
    middle = np.array_split(surface, 5, axis=1)[2]
    return np.array(middle.mean(axis=1) - surface[:, [0, -1]].mean(axis=1))


def judge_pair(rough: Film, smooth: Film, packing: str) -> list[Verdict]:
    width = rough.bed.width
    left, right = map(estimate, wall_rises(rough))
    middle = estimate(rise(rough, width / 4, 3 * width / 4))
    with_friction, without = (
        np.mean(wall_rises(film), axis=0) for film in (rough, smooth))
    heap = estimate(heap_height(rough))
    margin = f"by {STANDARD_ERRORS} standard errors"
    return [
        Verdict(
            f"Rise at the left wall, middle and right wall, {packing}",
            f"{left}, {middle}, {right} d", "down, up, down",
            f"each sign, {margin}",
            (left.sign, middle.sign, right.sign) == (-1, 1, -1)),
        Verdict(
            f"Rise at frictionless side walls, {packing}",
            f"{estimate(without)} d", "friction drives the stream",
            f"above that at rough walls, {margin}",
            estimate(without - with_friction).sign == 1),
        Verdict(
            f"Surface in the middle over that at the walls, {packing}",
            f"{heap.mean:+.2f} ± {heap.error:.2f} d", "a heap",
            f"positive, {margin}", heap.sign == 1),
    ]


def plot(pairs: list[tuple[Film, Film, str]]) -> Figure:
    figure = Figure(figsize=(8, 3.8), layout="constrained")
    panels = figure.subplots(
        2, 2, sharex=True, sharey="row", gridspec_kw={"height_ratios": (1, 2)})
    for (picture, profile), (rough, smooth, packing) in zip(panels.T, pairs):
        bands = (rough.z[0] // 4).astype(int) % 2
        rough.draw(picture, -1, 24, np.array(["tan", "navy"])[bands])
        picture.set_title(packing.capitalize())
        starts = np.arange(0, rough.bed.width, STRIP)
        for film, label in ((rough, "Rough"), (smooth, "Frictionless")):
            profile.plot(
                starts + STRIP / 2,
                [rise(film, start, start + STRIP).mean() for start in starts],
                "o-", label=f"{label} side walls")
        profile.axhline(0, color="0.8", zorder=0)
        profile.set(xlabel="y / d", ylabel="Rise in a cycle / d")
        profile.legend(loc="lower center")
    return figure


def main() -> int:
    options = read_options("sideWallConvection", __doc__)
    films = [film_bed(bed, options) for bed in beds()]
    pairs = list(zip(films[::2], films[1::2], PACKINGS))
    save_plot(plot(pairs), options.folder / "sideWallConvection.png")
    return report(options.folder, [
        verdict for pair in pairs for verdict in judge_pair(*pair)])


if __name__ == "__main__":
    sys.exit(main())
