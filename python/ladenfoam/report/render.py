# SPDX-License-Identifier: GPL-3.0-or-later
"""Run scene.py in ParaView, with or without a display."""

import json
import os
import re
import shutil
from pathlib import Path
from typing import Any

from .. import programs
from . import Refusal
from .job import Job

INSTALL = (
    "On Debian: apt-get install paraview python3-paraview xvfb xauth"
    " libgl1-mesa-dri")


class NoParaView(Exception):
    """Something has to be installed."""


class RenderFailed(Exception):
    def __init__(self, reason: str, log: str) -> None:
        super().__init__(reason)
        self.log = log


def launchers() -> list[list[str]]:
    """DISPLAY may be stale, and some builds of ParaView need none."""
    if not shutil.which("xvfb-run"):
        return [[]]
    # A reset after ParaView's first connection could refuse its second. Two
    # commands at once may pick the same display, hence the second try.
    virtual = [["xvfb-run", "-a", "-s", "-screen 0 640x480x24 -noreset"]] * 2
    return [[], *virtual] if os.environ.get("DISPLAY") else virtual


def render(job: Job, scratch: Path) -> dict[str, Any]:
    """Leave the frames and the state in scratch, and return what was drawn."""
    if not shutil.which("pvpython"):
        raise NoParaView(f"ParaView's pvpython is not on PATH. {INSTALL}")
    (scratch / "job.json").write_text(json.dumps(job))
    script = shutil.copy(Path(__file__).with_name("scene.py"), scratch)
    for launcher in launchers():
        result = programs.run(
            [*launcher, "pvpython", "--disable-registry",
             "--force-offscreen-rendering", str(script)], scratch, check=False)
        log = re.sub(r"\x1b\[[\d;]*m", "", result.log)
        # Without a display it crashes, and does not always say why.
        if not re.search("bad X server|caught a signal: SIG(SEGV|ABRT)", log):
            break
    else:
        if not launcher:
            raise NoParaView(f"ParaView has no display to draw on. {INSTALL}")
        raise RenderFailed(f"ParaView has crashed. {INSTALL}.", log)
    if refusal := re.search(r"^Refused: (.*)", log, re.M):
        raise Refusal(refusal[1])
    # ParaView draws what is left of a damaged file, and ends with status 0.
    if error := re.search(r"ERR\| (?:vtk\w+ \(\w+\): )?(.*)", log):
        raise RenderFailed(
            f"ParaView says: {error[1].rstrip('. ')}. If that time is"
            " incomplete, choose another with -time.", log)
    if result.status != 0:
        raise RenderFailed(f"ParaView ended with status {result.status}.", log)
    drawn: dict[str, Any] = json.loads((scratch / "drawn.json").read_text())
    return drawn
