# SPDX-License-Identifier: GPL-3.0-or-later
"""Read every table in postProcessing, ours and OpenFOAM's."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import numpy as np

from ..case import is_time
from ..fields import Array
from ..tables import Columns, in_order_begun, join_runs

SUFFIXES = {".dat", ".xy", ".csv", ".raw"}
COMPONENT_NAMES = {
    3: "x y z", 6: "xx xy xz yy yz zz", 9: "xx xy xz yx yy yz zx zy zz"}
CELL = re.compile(r"\(([^()]*)\)|([^\s,]+)")


@dataclass(frozen=True)
class Table:
    """The first column is Time. A sampled line has that of its folder."""

    name: str
    description: str
    columns: Columns
    coordinate: str | None = None


def is_number(word: str) -> bool:
    try:
        float(word)
    except ValueError:
        return False
    return True


def cells_of(line: str) -> list[list[str]]:
    """A vector is one cell, and so is a word such as mag(U)."""
    return [(vector or word).split() for vector, word in CELL.findall(line)]


def flattened(line: str) -> str:
    if "(" not in line:
        return line.replace(",", " ")
    return " ".join(word for cell in cells_of(line) for word in cell)


def data_lines(file: Path) -> Iterator[str]:
    with file.open(errors="replace") as stream:
        for line in stream:
            # A run that was stopped may have left half of its last line.
            words = CELL.match(line.lstrip())
            if line.endswith("\n") and words and is_number(words[0]):
                yield line.replace("N/A", "nan")


def header_lines(file: Path) -> list[str]:
    lines: list[str] = []
    with file.open(errors="replace") as stream:
        for line in stream:
            if line.startswith("#") or file.suffix == ".csv" and not lines:
                lines.append(line.strip("# \t\n"))
            elif line.strip():
                break
    return [line for line in lines if line]


def headings(header: list[str], count: int) -> list[str]:
    """Return a name for each cell of a row."""
    last = header[-1] if header else ""
    # Later releases add the probes' numbers to this line.
    if last.startswith("Time") and header[0].startswith("Probe"):
        return ["Time", *(f"probe {n}" for n in range(count - 1))]
    for names in last.split("\t"), last.split(","), last.split():
        if len(names) == count:
            return [name.strip() for name in names]
    first = "Time" if last.startswith("Time") else "column 1"
    return [first, *(f"column {n + 1}" for n in range(1, count))]


def component_names(heading: str, count: int) -> list[str]:
    if count == 1:
        return [heading]
    if heading.startswith("(") and len(heading.split()) == count:
        return heading.strip("()").split()
    letters = COMPONENT_NAMES.get(count, "").split() or range(count)
    return [f"{heading}_{letter}" for letter in letters]


def read_columns(file: Path, header: list[str]) -> Columns:
    first = "".join(islice(data_lines(file), 1))
    if not first:
        return {}
    cells = cells_of(first)
    names = [
        name for heading, cell in zip(headings(header, len(cells)), cells)
        for name in component_names(heading, len(cell))]
    numeric = [is_number(word) for cell in cells for word in cell]

    def load(indices: list[int], kind: type) -> Array:
        lines = map(flattened, data_lines(file))
        return np.loadtxt(lines, kind, usecols=indices, ndmin=2).T

    indices = [index for index, number in enumerate(numeric) if number]
    columns = dict(zip((names[n] for n in indices), load(indices, float)))
    if not all(numeric) and np.any(np.diff(columns.get("Time", [])) == 0):
        return split_by_label(columns, load([numeric.index(False)], str)[0])
    return columns


def split_by_label(columns: Columns, labels: Array) -> Columns:
    """Make columns of the rows that fieldMinMax has for each field."""
    times, rows = np.unique(columns["Time"], return_inverse=True)
    wide = {"Time": times}
    for label in np.unique(labels):
        own = labels == label
        for name in list(columns)[1:]:
            wide[f"{label} {name}"] = np.full(len(times), np.nan)
            wide[f"{label} {name}"][rows[own]] = columns[name][own]
    return wide


def is_table(file: Path) -> bool:
    if not (is_time(file.parent.name) and file.is_file()):
        return False
    with file.open("rb") as stream:
        return file.suffix in SUFFIXES or stream.read(7) == b"# Probe"


def find_tables(case: Path) -> dict[str, list[Path]]:
    """Return each table's files, in the order in which they were begun."""
    root = case / "postProcessing"
    found: dict[str, list[Path]] = {}
    for file in filter(is_table, root.glob("*/**/*")):
        stem = file.stem if file.suffix in SUFFIXES else file.name
        # OpenFOAM adds the time to a name that is taken.
        stem = stem.removesuffix("_" + file.parent.name)
        name = file.parent.parent.relative_to(root) / stem
        found.setdefault(str(name), []).append(file)
    return {name: in_order_begun(found[name]) for name in sorted(found)}


def read_table(name: str, files: list[Path]) -> Table:
    """Raise ValueError, with the file's name, if it is not a table."""
    runs, description, coordinate = [], "", None
    for file in files:
        start, header = float(file.parent.name), header_lines(file)
        try:
            columns = read_columns(file, header)
        except (ValueError, IndexError) as error:
            raise ValueError(f"{file} has uneven rows: {error}") from None
        if not columns:
            continue
        first = next(iter(columns))
        if first != "Time":
            coordinate = first
            columns = {"Time": np.full(len(columns[first]), start), **columns}
        description = "; ".join(" ".join(line.split()) for line in header[:-1])
        runs.append((start, columns))
    if not runs:
        raise ValueError(f"{files[-1]} has no rows yet")
    return Table(name, description, join_runs(runs), coordinate)
