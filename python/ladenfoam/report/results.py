# SPDX-License-Identifier: GPL-3.0-or-later
"""Which times, clouds and fields a case holds, found from headers alone."""

import gzip
import math
import re
import shutil
import subprocess
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import TextIO

from ..case import Case, is_time
from . import Refusal
from .options import finite_numbers

HEADER_BYTES = 4096


def read_text(path: Path, limit: int = -1) -> str:
    """Of the file or its compressed form, and empty if there is neither."""
    packed = path.with_name(path.name + ".gz")
    stream: TextIO
    if path.is_file():
        stream = path.open(errors="replace")
    elif packed.is_file():
        stream = gzip.open(packed, "rt", errors="replace")
    else:
        return ""
    with stream:
        try:
            return stream.read(limit)
        except (EOFError, zlib.error, gzip.BadGzipFile) as error:
            raise Refusal(
                f"{packed} is damaged: {error}. Choose another time with"
                " -time, or restore the file.") from None


def names_in(folder: Path) -> set[str]:
    return {path.name.removesuffix(".gz") for path in folder.glob("*")}


def fields_in(folder: Path, classes: str) -> set[str]:
    return {
        name for name in names_in(folder) if re.search(
            rf"\bclass\s+({classes})Field;",
            read_text(folder / name, HEADER_BYTES))}


def times_in(folder: Path) -> set[str]:
    return {
        path.name for path in folder.glob("*")
        if is_time(path.name) and path.is_dir()}


def same_time(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=1e-12)


@dataclass(frozen=True)
class Instant:
    """A written time: its one folder, or one for each rank."""

    folders: list[Path]
    decomposed: bool

    @property
    def name(self) -> str:
        return self.folders[0].name

    def clouds(self) -> set[str]:
        """Contacts are clouds too, but have no diameter."""
        return {
            file.parent.name for folder in self.folders
            for name in ("d", "d.gz")
            for file in folder.glob(f"lagrangian/*/{name}")}

    def particle_fields(self, cloud: str) -> set[str]:
        for folder in self.folders:
            if fields := fields_in(
                    folder / "lagrangian" / cloud, "scalar|vector|label"):
                return fields
        return set()

    def cell_fields(self) -> set[str]:
        return fields_in(self.folders[0], "volScalar|volVector")


class Results:
    def __init__(self, path: Path) -> None:
        if not read_text(path / "system/controlDict", 1):
            raise Refusal(
                f"{path.absolute()} has no system/controlDict. Run it in a"
                " case, or give -case.")
        case = Case(path)
        self.path = case.path
        self.ranks = case.processor_folders()
        self.unfinished = read_text(self.path / "unfinishedWrite").strip()
        found = map(self.instant, {"0", *case.times()} - {self.unfinished})
        self.instants = sorted(
            (one for one in found if float(one.name) > 0 or one.clouds()),
            key=lambda one: float(one.name))
        collated = {
            name for folder in self.path.glob("processors[0-9]*")
            for name in times_in(folder) - {self.unfinished}
            if float(name) > 0}
        self.only_collated = sorted(
            collated - {one.name for one in self.instants}, key=float)

    def instant(self, name: str) -> Instant:
        """Prefer the time in one piece, unless that lacks the particles."""
        whole = Instant([self.path / name], False)
        parts = Instant([rank / name for rank in self.ranks], True)
        if not self.ranks or not parts.folders[0].is_dir():
            return whole
        if whole.folders[0].is_dir() and parts.clouds() <= whole.clouds():
            return whole
        return parts

    def collated_advice(self) -> str:
        if not self.only_collated:
            return ""
        return (
            f"The times up to {self.only_collated[-1]} in processors* are"
            " collated, which ParaView cannot read. Run reconstructPar first.")

    def select(self, times: str) -> list[Instant]:
        """Take OpenFOAM's lists and ranges, such as 0.5,1:2 or 3:."""
        chosen: set[str] = set()
        for part in times.replace(",", " ").split() or [times]:
            found = {
                one.name for one in self.instants if covers(part, one.name)}
            if not found:
                names = " ".join(one.name for one in self.instants) or "none"
                raise Refusal(
                    f"-time '{part}' matches no result in {self.path}. The"
                    f" times are: {names}. {self.collated_advice()}".strip())
            chosen |= found
        return [one for one in self.instants if one.name in chosen]

    def empty_patch(self) -> str | None:
        """Return a patch whose normal is the direction that is not solved."""
        for root in [self.path, *self.ranks]:
            text = read_text(root / "constant/polyMesh/boundary")
            if match := re.search(
                    r"([^\s{}]+)\s*\{\s*type\s+empty;[^}]*nFaces\s+[1-9]",
                    text):
                return match[1]
        return None

    def gravity(self) -> list[float] | None:
        """Return None if it cannot be read."""
        file = self.path / "constant/g"
        text = re.sub(r"//[^\n]*|/\*.*?\*/", "", read_text(file), flags=re.S)
        value = "".join(re.findall(r"\bvalue\s+([^;]*);", text)[-1:])
        if re.search("[#$]", text) and shutil.which("foamDictionary"):
            value = subprocess.run(
                ["foamDictionary", "-entry", "value", "-value", "constant/g"],
                cwd=self.path, capture_output=True, text=True,
                errors="replace").stdout.strip().rpartition("\n")[2]
        vector = finite_numbers(value)
        return vector if len(vector) == 3 else None


def covers(time_or_range: str, name: str) -> bool:
    first, colon, last = time_or_range.partition(":")
    try:
        low = float(first or "-inf") if colon else float(first)
        high = float(last or "inf") if colon else low
    except ValueError:
        return False
    time = float(name)
    return low <= time <= high or same_time(time, low) or same_time(time, high)
