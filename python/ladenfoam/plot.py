# SPDX-License-Identifier: GPL-3.0-or-later
"""Draw columns of a table in postProcessing, into <case>.png."""

import argparse
from collections.abc import Mapping
from pathlib import Path

from matplotlib.figure import Figure

from .case import Case
from .fields import Array
from .tables import last_rows, table


def save_plot(figure: Figure, file: Path) -> None:
    figure.savefig(file, dpi=110)
    print(f"Plot: {file}")


def panels(
    runs: Mapping[str, Mapping[str, Array]], x: str, titles: Mapping[str, str],
    style: str = "-",
) -> Figure:
    """One for each column in titles, with a line for each run."""
    figure = Figure(figsize=(2.8 * len(titles), 3), layout="constrained")
    row = figure.subplots(1, len(titles), squeeze=False)[0]
    for axes, column in zip(row, titles):
        for name, rows in runs.items():
            axes.plot(rows[x], rows[column], style, label=name)
        axes.set(xlabel=x, title=titles[column])
        # Steps of 2.5 add a digit, and the labels then touch.
        axes.locator_params("x", nbins=4, steps=[1, 2, 4, 5, 10])
    if len(runs) > 1:
        row[0].legend(fontsize="small")
    return figure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", help="function/file, as in pdf/moments")
    parser.add_argument("x", help="unless it is Time, the last time is drawn")
    parser.add_argument("columns", nargs="+")
    parser.add_argument("--points", action="store_true", help="and no lines")
    given = parser.parse_args()
    case = Case(Path())
    folder, _, name = given.table.partition("/")
    rows = table(case, folder, name)
    if not rows:
        parser.error(f"postProcessing/{folder} has no {name}.dat yet")
    if missing := {given.x, *given.columns} - set(rows):
        parser.error(f"{sorted(missing)}: the columns are {', '.join(rows)}")
    figure = panels(
        {"": rows if given.x == "Time" else last_rows(rows)}, given.x,
        {column: column for column in given.columns},
        "." if given.points else "-")
    save_plot(figure, case.path / f"{case.path.name}.png")


if __name__ == "__main__":
    main()
