# SPDX-License-Identifier: GPL-3.0-or-later
"""The filmed cycles of a bed, with lengths in small diameters."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..fields import Array
from ..snapshots import add_discs
from ..validation import Options
from .bed import DIAMETER, Bed, run_bed


@dataclass(frozen=True)
class Film:
    """y and z have a row for each frame, and a column for each particle."""

    bed: Bed
    y: Array
    z: Array
    size: Array
    layer: Array

    def columns(self, column_width: int) -> Array:
        """Return the upright strip that each particle is in."""
        strips: Array = np.floor(self.y / column_width).astype(int)
        strips %= self.bed.width // column_width
        return strips

    def outline(self, percentile: float, column_width: int) -> Array:
        """Return a percentile of height, for each frame and strip."""
        return np.array([
            [
                np.percentile(z[columns == column], percentile)
                for column in range(self.bed.width // column_width)
            ]
            for z, columns in zip(self.z, self.columns(column_width))])

    def spectrum(self, series: Array) -> tuple[Array, Array]:
        """Return frequencies over the floor's, and complex amplitudes."""
        frequencies = np.fft.rfftfreq(
            len(series), 1 / self.bed.frames_per_cycle)
        amplitudes = 2 * np.fft.rfft(series, axis=0) / len(series)
        return frequencies[1:], amplitudes[1:]

    def draw(self, axes: Any, frame: int, top: float, colour: Any) -> None:
        add_discs(
            axes, np.column_stack([self.y[frame], self.z[frame]]), self.size,
            facecolors=colour, antialiaseds=False)
        axes.set(
            xlim=(0, self.bed.width), ylim=(-4, top), aspect="equal",
            ylabel="z / d")


def film_bed(bed: Bed, options: Options) -> Film:
    case = run_bed(bed, options)
    frames = bed.filmed_cycles * bed.frames_per_cycle
    times = case.times()[-frames:]
    position = np.array([case.cloud(time)["position"] for time in times])
    last = case.cloud()
    counts = [layer.count for layer in bed.layers]
    return Film(
        bed, position[..., 1] / DIAMETER, position[..., 2] / DIAMETER,
        last["d"] / DIAMETER,
        np.repeat(np.arange(len(counts)), counts)[last["id"]])
