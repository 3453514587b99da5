# SPDX-License-Identifier: GPL-3.0-or-later
"""Draw a table: against time, or against a coordinate of its own."""

import math
import re
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from .page import Section
from ..tables import Columns, last_rows
from .tables import Table

COORDINATES = "position", "separation", "x"
PANELS_ACROSS, PANELS_IN_FIGURE = 3, 12
MOST_IN_LEGEND, MOST_WITH_MARKERS = 10, 30
COMPONENT = re.compile(r"(.+?)_([FT]?)([xyzrta]{1,2})")
# Columns that are there to be compared
COMPARED = {
    "pressureDrop": "pressure (Pa)", "weightPerArea": "pressure (Pa)",
    "lognormal": "pdf", "poisson": "pdf",
    "gLagrangian": "g", "gEulerian": "g", "RLagrangian": "R", "REulerian": "R",
}


def literal(text: str) -> str:
    """Keep matplotlib from taking a name for a formula, or hiding it."""
    return re.sub("^_", " _", text.replace("$", r"\$"))


def panels_of(names: list[str]) -> dict[str, list[str]]:
    """A vector's components share a panel, and so do a tensor's."""
    panels: dict[str, list[str]] = {}
    for name in names:
        title = COMPARED.get(name, name)
        if match := COMPONENT.fullmatch(name):
            indices = "ij" if len(match[3]) == 2 else ""
            title = f"{match[1]}_{match[2]}{indices}".removesuffix("_")
        panels.setdefault(title, []).append(name)
    return panels


def coordinates_of(table: Table) -> list[str]:
    """Return none for a time series, and two for a map or for groups."""
    if table.coordinate:
        return [table.coordinate]
    leading = list(table.columns)[1:3]
    if leading in (["x", "y"], ["position", "separation"]):
        return leading
    return [name for name in leading[:1] if name in COORDINATES]


def rows_at(columns: Columns, time: float) -> Columns:
    """Return the last rows up to that time, or else the first."""
    early = columns["Time"] <= max(time, columns["Time"][0])
    return last_rows({name: columns[name][early] for name in columns})


def draw_map(axes: Any, rows: Columns, name: str) -> None:
    x, across = np.unique(rows["x"], return_inverse=True)
    y, up = np.unique(rows["y"], return_inverse=True)
    values = np.full((len(y), len(x)), np.nan)
    values[up, across] = rows[name]
    axes.figure.colorbar(axes.pcolormesh(x, y, values, shading="nearest"))
    axes.set(xlabel="x", ylabel="y")


def draw_curves(
    axes: Any, rows: Columns, coordinates: list[str], names: list[str]
) -> None:
    *grouping, along = coordinates or ["Time"]
    groups = rows[grouping[0]] if grouping else np.zeros(len(rows[along]))
    for group in np.unique(groups):
        own = groups == group
        x = rows[along][own]
        # Rows for each bubble or particle make no curve.
        style = "." if np.any(np.diff(x) <= 0) else (
            ".-" if len(x) <= MOST_WITH_MARKERS else "-")
        for name in names:
            label = f"{grouping[0]} {group:.3g}" if grouping else name
            axes.plot(
                x, rows[name][own], style, label=literal(label), lw=1.2, ms=4)
    if 1 < len(axes.lines) <= MOST_IN_LEGEND:
        axes.legend(fontsize="small", loc="upper right", framealpha=0.6)
    axes.set_xlabel("time (s)" if along == "Time" else literal(along))
    axes.grid(alpha=0.3)


def draw_panels(
    rows: Columns, coordinates: list[str], panels: list[tuple[str, list[str]]]
) -> Figure:
    across = min(len(panels), PANELS_ACROSS)
    down = math.ceil(len(panels) / across)
    width = 7 if across == 1 else 4 * across
    figure = Figure(figsize=(width, 3 * down), layout="constrained")
    for index, (title, names) in enumerate(panels):
        axes = figure.add_subplot(down, across, index + 1)
        if coordinates == ["x", "y"]:
            draw_map(axes, rows, names[0])
        else:
            draw_curves(axes, rows, coordinates, names)
        axes.set_title(
            literal(title if len(names) > 1 else names[0]), y=1, pad=16)
        axes.locator_params("x", nbins=5)
        axes.ticklabel_format(scilimits=(-3, 4))
    return figure


def free_name(folder: Path, table: str) -> str:
    stem = "plot_" + re.sub(r"[^\w-]", "_", table, flags=re.ASCII)[:100]
    name, number = f"{stem}.png", 1
    while (folder / name).exists():
        number += 1
        name = f"{stem}_{number}.png"
    return name


def plot_table(table: Table, time: float, folder: Path) -> Section:
    """Profiles are drawn as they were at the time."""
    section = Section(table.name, [table.description])
    coordinates, rows = coordinates_of(table), table.columns
    if coordinates:
        rows = rows_at(rows, time)
        section.text.append(f"At {rows['Time'][0]:.10g} s.")
    panels, zero = [], []
    shown = [name for name in rows if name not in ("Time", *coordinates)]
    together = panels_of(shown) if len(coordinates) < 2 else {
        name: [name] for name in shown}
    for title, names in together.items():
        if any(np.any(np.abs(rows[name]) > 0) for name in names):
            panels.append((title, names))
        else:
            zero += names
    if zero:
        section.text.append(f"Zero or absent throughout: {', '.join(zero)}.")
    for first in range(0, len(panels), PANELS_IN_FIGURE):
        section.images.append(free_name(folder, table.name))
        draw_panels(
            rows, coordinates, panels[first:first + PANELS_IN_FIGURE]
        ).savefig(folder / section.images[-1], dpi=100)
    return section
