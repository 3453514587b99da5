# SPDX-License-Identifier: GPL-3.0-or-later
"""Read cell, patch and lagrangian fields, ASCII or binary."""

import gzip
import re
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

COMPONENTS = {
    "label": 1, "scalar": 1, "vector": 3, "symmTensor": 6, "tensor": 9}
LIST_START = re.compile(rb"(?:\s|//[^\n]*)*(\d+)\s*([({]?)")
VALUE_START = re.compile(rb"\s+(?:(uniform)|nonuniform\s+(?:List<\w+>)?)")


def numbers(text: bytes) -> Array:
    return np.array(text.translate(None, b"()").split(), dtype=np.float64)


class FieldFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        if not path.exists() and Path(f"{path}.gz").exists():
            path = Path(f"{path}.gz")
        self.data = path.read_bytes()
        if path.suffix == ".gz":
            self.data = gzip.decompress(self.data)
        self.body = self.data.index(b"}", self.data.index(b"FoamFile")) + 1
        self.header = dict(re.findall(
            r'(\w+)\s+("[^"]*"|[^;{]*);', self.data[:self.body].decode()))
        field_class = re.fullmatch(
            r"(?:vol|surface)?(\w)(\w+)Field(?:::Internal)?",
            self.header["class"])
        self.kind = (
            field_class[1].lower() + field_class[2] if field_class else "")

    def shaped(self, values: Array) -> Array:
        if self.kind == "label":
            return values.astype(np.int64)
        width = COMPONENTS[self.kind]
        return values.reshape(-1, width) if width > 1 else values

    def find(self, pattern: bytes, start: int) -> int:
        """Return the offset just past the next match."""
        match = re.compile(pattern).search(self.data, start)
        if not match:
            raise ValueError(f"{self.path} has no {pattern.decode()}")
        return match.end()

    def list_at(self, offset: int) -> Array:
        match = LIST_START.match(self.data, offset)
        if not match:
            raise ValueError(f"{self.path} has no list at byte {offset}")
        length, start = int(match[1]), match.end()
        count = length * COMPONENTS[self.kind]
        if length == 0:
            return self.shaped(np.empty(0))
        if match[2] == b"{":
            item = numbers(self.data[start:self.data.index(b"}", start)])
            return self.shaped(np.tile(item, length))
        if self.header["format"] == "binary":
            wide_labels = "label=64" in self.header.get("arch", "")
            label = "i8" if wide_labels else "i4"
            dtype = label if self.kind == "label" else "f8"
            return self.shaped(
                np.frombuffer(self.data, dtype, count, start).copy())
        words = self.data[start:].replace(b")", b" ").replace(b"(", b" ")
        return self.shaped(
            np.array(words.split(None, count)[:count], dtype=np.float64))

    def value_at(self, offset: int) -> Array:
        """A uniform value comes back as a list of one."""
        match = VALUE_START.match(self.data, offset)
        if not match:
            raise ValueError(f"{self.path} has no value at byte {offset}")
        if match[1]:
            end = self.data.index(b";", offset)
            return self.shaped(numbers(self.data[match.end():end]))
        return self.list_at(match.end())


def read_cell_field(path: Path) -> Array:
    file = FieldFile(path)
    return file.value_at(file.find(rb"\binternalField\b", file.body))


def read_patch_field(path: Path, patch: str) -> Array:
    file = FieldFile(path)
    start = file.find(rb"\bboundaryField\b", file.body)
    start = file.find(rb"\s" + re.escape(patch).encode() + rb"\s*\{", start)
    # The patch's own closing brace, and not one in a sub-dictionary or a list
    found = file.find(rb"(?<! {8})\svalue\b|\n {4}\}\n", start)
    if not file.data.endswith(b"value", 0, found):
        raise ValueError(f"{path} has no value for the patch {patch}")
    return file.value_at(found)


def read_cloud(folders: list[Path]) -> dict[str, Array]:
    """Join one cloud's folders, one for each rank, and sort by id.

    Contact clouds are sorted by idA and then idB. A cloud that has no files
    gives an empty dict.
    """
    parts: dict[str, list[Array]] = {}
    for folder in folders:
        for path in sorted(folder.glob("*")):
            file = FieldFile(path)
            if file.kind in COMPONENTS:
                name = path.name.removesuffix(".gz")
                parts.setdefault(name, []).append(file.list_at(file.body))
    cloud = {name: np.concatenate(lists) for name, lists in parts.items()}
    keys = [cloud[name] for name in ("idB", "idA", "id") if name in cloud]
    if not keys:
        return cloud
    order = np.lexsort(keys)
    return {name: values[order] for name, values in cloud.items()}
