# SPDX-License-Identifier: GPL-3.0-or-later
"""Put a finished report in place, and touch no file but an earlier one's."""

import hashlib
import os
import shutil
from pathlib import Path

from . import Refusal

# Lists the checksum and name of each file that the command wrote.
MANIFEST = ".ladenReport"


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


def publish(draft: Path, folder: Path) -> None:
    old = own_files(folder)
    new = {file.name: entry(file) for file in sorted(draft.iterdir())}
    for name in new:
        if name not in old and os.path.lexists(folder / name):
            raise Refusal(
                f"{folder / name} was not written by ladenReport, or was"
                " changed since. Move it away, or give another -output.")
    folder.mkdir(parents=True, exist_ok=True)
    # With both listed, an interruption leaves nothing that looks foreign.
    (folder / MANIFEST).write_text("".join([*old.values(), *new.values()]))
    for name in old:
        (folder / name).unlink()
    for name in new:
        try:
            shutil.copyfile(draft / name, folder / name)
        except BaseException:
            (folder / name).unlink(missing_ok=True)
            raise
    (folder / MANIFEST).write_text("".join(new.values()))
