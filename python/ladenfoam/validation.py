# SPDX-License-Identifier: GPL-3.0-or-later
"""What a validation case is told: its folder, options and reference data."""

import argparse
import os
import shutil
from dataclasses import dataclass
from pathlib import Path

from .plot import save_plot
from .resume import run_to_end
from .verdicts import Verdict, report

# With those, this is the one import that every case needs.
__all__ = [
    "Options", "Verdict", "read_options", "reference_file", "report",
    "run_to_end", "save_plot", "scratch_folder",
]


def scratch_folder(name: str) -> Path:
    root = os.environ.get("LADEN_RUN") or f"{os.environ['LADEN_ROOT']}/run"
    folder = Path(root).resolve() / name
    folder.mkdir(parents=True, exist_ok=True)
    return folder


@dataclass(frozen=True)
class Options:
    folder: Path
    ranks: int
    full: bool


def read_options(
    name: str, description: str | None, has_full_size: bool = False
) -> Options:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--ranks", type=int, default=1)
    parser.add_argument(
        "--fresh", action="store_true", help="discard the earlier run")
    if has_full_size:
        parser.add_argument(
            "-full", action="store_true", help="use the published size")
    given = parser.parse_args()
    if given.ranks < 1:
        parser.error("--ranks must be 1 or more")
    full = has_full_size and given.full
    name += "Full" if full else ""
    if given.fresh:
        shutil.rmtree(scratch_folder(name))
    return Options(scratch_folder(name), given.ranks, full)


def reference_file(name: str) -> Path | None:
    """Return a published curve's file, if LADEN_REFERENCE_DATA is set."""
    folder = os.environ.get("LADEN_REFERENCE_DATA")
    if not folder:
        print(f"Skipped the full curve {name}: LADEN_REFERENCE_DATA is unset.")
        return None
    if not (Path(folder) / name).is_file():
        raise SystemExit(
            f"LADEN_REFERENCE_DATA is {folder}, which has no {name}."
            " Correct it, or unset it.")
    return Path(folder) / name
