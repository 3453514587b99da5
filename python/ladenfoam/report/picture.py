# SPDX-License-Identifier: GPL-3.0-or-later
"""ParaView's views, set in axes with colour bars, as a picture and a GIF."""

import math
import shutil
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.cm import ScalarMappable
from matplotlib.colors import LinearSegmentedColormap, Normalize
from matplotlib.figure import Figure
from PIL import Image  # type: ignore

from .job import Job
from .page import Section
from .plots import literal
from .render import render

# The fluid is pale, so that particles of any colour stand out.
COLOURS = {
    "particles": colormaps["plasma"](np.linspace(0, 0.95, 32))[:, :3],
    "fluid": colormaps["Blues"](np.linspace(0.02, 0.65, 32))[:, :3]}
UNITS = {"U": "m/s", "d": "m", "omega": "rad/s", "rho": "kg/m³", "T": "K"}
# ParaView draws finer than the picture, whose edges are then smooth.
OVERSAMPLING = 2
FRAME_MILLISECONDS = 100
DPI = 100
# The layout, in pixels
LEFT, BOTTOM, TOP, GAP = 80, 55, 35, 24
BAR_WIDTH, BAR_PITCH, BAR_HEIGHTS = 14, 115, (160, 500)
BETWEEN_TICKS = 60


def bar_label(layer: str, field: str, vector: bool) -> str:
    unit = UNITS.get(field.partition(".")[0])
    name = f"|{field}|" if vector else field
    return literal(f"{layer}: {name}" + (f" ({unit})" if unit else ""))


def ruler(
    direction: list[float], ends: list[float], oblique: str
) -> tuple[str, float]:
    """Return an axis's label, and the factor from metres along it."""
    unit, factor = ("mm", 1e3) if np.ptp(ends) < 1 else ("m", 1)
    axis = int(np.argmax(np.abs(direction)))
    if np.count_nonzero(direction) > 1:
        return f"{oblique} ({unit})", factor
    return f"{'xyz'[axis]} ({unit})", math.copysign(factor, direction[axis])


class Sheet:
    """Tall views stand side by side, and wide ones lie above each other."""

    def __init__(
        self, job: Job, drawn: dict[str, Any], size: tuple[int, int],
        count: int,
    ) -> None:
        self.job, self.drawn = job, drawn
        width, height = size
        across = min(count, max(1, round(
            math.sqrt(2.5 * count * height / width))))
        down = math.ceil(count / across)
        across = math.ceil(count / down)
        right = LEFT + across * (width + GAP)
        tall = down * (height + TOP) - TOP
        bar_height = int(np.clip(tall, *BAR_HEIGHTS))
        self.size = np.array([
            right + BAR_PITCH * len(drawn["layers"]),
            BOTTOM + max(tall, bar_height) + TOP])
        self.figure = Figure(figsize=self.size / DPI, dpi=DPI)
        self.views = []
        for index in range(count):
            row, column = divmod(index, across)
            axes = self.add_axes(
                LEFT + column * (width + GAP),
                self.size[1] - (row + 1) * (height + TOP), width, height)
            self.views.append(self.add_view(
                axes, size, column == 0, index + across >= count))
        for index, layer in enumerate(sorted(drawn["layers"], reverse=True)):
            self.add_bar(layer, self.add_axes(
                right + index * BAR_PITCH, BOTTOM, BAR_WIDTH, bar_height))

    def add_axes(self, *box: float) -> Any:
        return self.figure.add_axes(np.array(box) / np.tile(self.size, 2))

    def add_view(
        self, axes: Any, size: tuple[int, int], leftmost: bool, lowest: bool
    ) -> Any:
        extent = self.drawn["extent"]
        longest = max(extent[:2], extent[2:], key=np.ptp)
        x_label, x_factor = ruler(self.drawn["right"], longest, "across")
        y_label, y_factor = ruler(self.drawn["up"], longest, "up")
        view = axes.imshow(
            np.zeros((1, 1, 3)), aspect="auto", interpolation="nearest",
            extent=np.repeat([x_factor, y_factor], 2) * extent)
        axes.set(
            xlabel=x_label if lowest else "", frame_on=False,
            ylabel=y_label if leftmost else "")
        axes.tick_params(labelleft=leftmost, left=leftmost, labelbottom=lowest)
        for axis, length in zip("xy", size):
            axes.locator_params(
                axis, nbins=max(1, length // BETWEEN_TICKS),
                min_n_ticks=1 + (length > BETWEEN_TICKS))
        return view

    def add_bar(self, layer: str, axes: Any) -> None:
        found = self.drawn["layers"][layer]
        colours = LinearSegmentedColormap.from_list(layer, COLOURS[layer])
        self.figure.colorbar(
            ScalarMappable(Normalize(*found["range"]), colours), cax=axes,
            format="%.4g",
            label=bar_label(layer, self.job[layer]["field"], found["vector"]))

    def draw(self, views: dict[str, Any]) -> Any:
        for shown, (time, view) in zip(self.views, views.items()):
            shown.set_data(np.asarray(view))
            shown.axes.set_title(f"{time} s")
        canvas = FigureCanvasAgg(self.figure)
        canvas.draw()
        return Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")


def read_view(file: Path) -> Any:
    with Image.open(file) as image:
        return image.convert("RGB").reduce(OVERSAMPLING)


def palette_for(samples: list[Any]) -> Any:
    """Shaded spheres would take every colour, so some are set aside."""
    greys = np.linspace(0, 1, 16).repeat(3)
    fixed = np.rint(255 * np.append(COLOURS["fluid"], greys)).astype(int)
    palette = Image.fromarray(np.vstack(samples)).quantize(
        256 - len(fixed) // 3, method=Image.MAXCOVERAGE)
    palette.putpalette((fixed.tolist() + palette.getpalette())[:3 * 256])
    return palette


def save_animation(sheet: Sheet, frames: dict[str, Path], file: Path) -> None:
    def draw(time: str) -> Any:
        return sheet.draw({time: read_view(frames[time])})

    # One palette for all, or the colours would flicker.
    times = list(frames)
    palette = palette_for([draw(times[n]) for n in (0, len(times) // 2, -1)])
    images = (draw(time).quantize(palette=palette, dither=0) for time in times)
    next(images).save(
        file, save_all=True, append_images=images, loop=0,
        duration=FRAME_MILLISECONDS)


def caption(job: Job, drawn: dict[str, Any], width: int) -> list[str]:
    counts = dict(zip((one["time"] for one in job["frames"]), drawn["counts"]))
    where = f" in a slab of {job['slab']:g} m" if job["slab"] else ""
    text = [f"Particles{where}, at their true size: " + "; ".join(
        f"{counts[time]:,} at {time} s" for time in job["stills"]) + "."]
    if 0 < drawn["largest"] < np.ptp(drawn["extent"][:2]) / width:
        text.append("They are smaller than a pixel, so give -box or -size.")
    if "fluid" in drawn["layers"]:
        text.append(
            f"Behind them is {job['fluid']['field']} on the middle plane.")
    return [" ".join(text), "To explore it, run: paraview --state=scene.pvsm"]


def draw_picture(job: Job, scratch: Path, folder: Path) -> Section:
    drawn = render({
        **job, "pixels": OVERSAMPLING * job["size"],
        **{layer: {**job[layer], "colours": colours.tolist()}
           for layer, colours in COLOURS.items()}}, scratch)
    frames = {
        frame["time"]: scratch / f"frame{index}.png"
        for index, frame in enumerate(job["frames"])}
    stills = {time: read_view(frames[time]) for time in job["stills"]}
    size = stills[job["stills"][0]].size
    Sheet(job, drawn, size, len(stills)).draw(stills).save(
        folder / "picture.png", optimize=True)
    shutil.copy(scratch / "scene.pvsm", folder)
    section = Section(
        "Picture", caption(job, drawn, size[0]), ["picture.png"],
        ["scene.pvsm"])
    if job["animate"]:
        save_animation(
            Sheet(job, drawn, size, 1), frames, folder / "animation.gif")
        section.images.append("animation.gif")
    return section
