# SPDX-License-Identifier: GPL-3.0-or-later
"""The steps of ladenReport."""

import math
import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from ..case import is_time
from . import Refusal
from .folder import publish
from .history import read_history
from .job import plan
from .options import read_options
from .page import Section, write_page
from .picture import draw_picture
from .plots import plot_table
from .render import NoParaView, RenderFailed
from .results import Results
from .tables import find_tables, read_table


def plot_all(
    case: Path, time: float, folder: Path, notes: list[str]
) -> list[Section]:
    history = read_history(case)
    sections = [plot_table(history, time, folder)] if history else []
    for name, files in find_tables(case).items():
        try:
            table = read_table(name, files)
        except ValueError as error:
            notes.append(f"No plot of {name}: {error}")
        else:
            sections.append(plot_table(table, time, folder))
    return sections


def write_report(options: Namespace, scratch: Path) -> int:
    results = Results(options.case)
    notes = [results.collated_advice()] if results.only_collated else []
    if is_time(results.unfinished):
        notes.append(
            f"Time {results.unfinished} is left out: it is not whole.")
    job = plan(results, options, notes)
    draft = scratch / "report"
    draft.mkdir()
    time = float(job["stills"][-1]) if job and options.time else math.inf
    sections = plot_all(results.path, time, draft, notes)

    status = 0
    if job:
        print(f"Times to draw with ParaView: {len(job['frames'])}", flush=True)
        try:
            sections.insert(0, draw_picture(job, scratch, draft))
        except NoParaView as reason:
            notes.append(f"No picture: {reason}")
        except RenderFailed as reason:
            (draft / "log.paraview").write_text(reason.log, errors="replace")
            notes.append(f"No picture: {reason} See log.paraview.")
            status = 1
    elif not sections:
        raise Refusal(
            f"{results.path} has no results: no time after 0, no table in"
            " postProcessing and no solver's log. "
            + (" ".join(notes) or "Run a solver first."))
    elif not results.only_collated:
        notes.append("No picture: no time has been written yet.")

    write_page(draft / "index.html", results.path.name, notes, sections)
    folder = options.output or results.path / "postProcessing/report"
    publish(draft, folder)
    for note in notes:
        print(note, file=sys.stderr)
    print(f"Report: {folder.absolute() / 'index.html'}")
    return status


def main(arguments: Sequence[str]) -> int:
    try:
        options = read_options(arguments)
        with TemporaryDirectory(prefix="ladenReport.") as scratch:
            return write_report(options, Path(scratch))
    except Refusal as reason:
        print(f"ladenReport: {reason}", file=sys.stderr)
    except OSError as error:
        print(
            f"ladenReport: {error}. Check the permissions and the free space,"
            " or give another -output.", file=sys.stderr)
    except KeyboardInterrupt:
        return 130
    return 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
