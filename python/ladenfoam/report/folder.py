# SPDX-License-Identifier: GPL-3.0-or-later
"""Put a finished report in place, and touch no file but an earlier one's."""

import hashlib
import os
import shutil
from pathlib import Path

from . import Refusal

# Lists the checksum and name of each file that the command wrote.
MANIFEST = ".ladenReport"
# Holds the new files until all are whole.
STAGE = ".ladenReport.new"


def entry(file: Path) -> str:
    return f"{hashlib.sha256(file.read_bytes()).hexdigest()}  {file.name}\n"


def own_files(folder: Path) -> dict[str, str]:
    """Return their entries. One that was edited is the user's now."""
    manifest = folder / MANIFEST
    if not manifest.is_file():
        return {}
    listed = set(manifest.read_text(errors="replace").splitlines(True))
    names = {line.rstrip("\n").partition("  ")[2] for line in listed}
    return {
        file.name: line for file in folder.iterdir()
        if file.name in names and file.is_file() and not file.is_symlink()
        and (line := entry(file)) in listed}


def flush(path: Path) -> None:
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def replace_manifest(folder: Path, entries: list[str]) -> None:
    staged = folder / STAGE / MANIFEST
    staged.write_text("".join(entries))
    flush(staged)
    staged.replace(folder / MANIFEST)


def publish(draft: Path, folder: Path) -> None:
    old = own_files(folder)
    new = {file.name: entry(file) for file in sorted(draft.iterdir())}
    for name in new:
        if name not in old and os.path.lexists(folder / name):
            raise Refusal(
                f"{folder / name} was not written by ladenReport, or was"
                " changed since. Move it away, or give another -output.")
    stage = folder / STAGE
    stage.mkdir(parents=True, exist_ok=True)
    try:
        for name in new:
            shutil.copyfile(draft / name, stage / name)
            flush(stage / name)
        # With both listed, an interruption leaves nothing that looks foreign.
        replace_manifest(folder, [*old.values(), *new.values()])
        for name in new:
            (stage / name).replace(folder / name)
        for name in old.keys() - new.keys():
            (folder / name).unlink()
        replace_manifest(folder, list(new.values()))
    finally:
        shutil.rmtree(stage, ignore_errors=True)
