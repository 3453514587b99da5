# SPDX-License-Identifier: GPL-3.0-or-later
"""OpenFOAM dictionaries from Python dicts.

Strings are written as they are, sequences in round brackets and dicts in
braces. An entry whose value is None is left out.
"""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

Entries = Mapping[str, Any]


def render(value: Any) -> str:
    if isinstance(value, (bool, np.bool_)):
        return "true" if value else "false"
    if isinstance(value, Mapping):
        return "\n" + render_entries(value)
    if isinstance(value, (list, tuple, np.ndarray)):
        return "(" + " ".join(render(item) for item in value) + ")"
    return str(value)


def render_entries(entries: Entries, indent: str = "") -> str:
    text = ""
    for key, value in entries.items():
        if isinstance(value, Mapping):
            body = render_entries(value, indent + "    ")
            text += f"{indent}{key}\n{indent}{{\n{body}{indent}}}\n"
        elif value is not None:
            text += f"{indent}{key} {render(value)};\n"
    return text


def merged(base: Entries, changes: Entries) -> dict[str, Any]:
    """Return base with the changes laid over it, at every depth."""
    result = dict(base)
    for key, value in changes.items():
        if isinstance(value, Mapping) and isinstance(base.get(key), Mapping):
            result[key] = merged(base[key], value)
        else:
            result[key] = value
    return result


def write_dictionary(
    path: Path, entries: Entries, foam_class: str = "dictionary"
) -> None:
    header = {
        "version": "2.0", "format": "ascii", "class": foam_class,
        "object": path.name,
    }
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(render_entries({"FoamFile": header, **entries}))


def write_vectors(path: Path, vectors: Any) -> None:
    """A file that holds one bare list, as DPMFoam's positions do."""
    write_dictionary(path, {}, "vectorField")
    with path.open("a") as stream:
        stream.write(render(vectors))


def update_dictionary(path: Path, entries: Entries) -> None:
    """Append entries: OpenFOAM merges them over the earlier ones."""
    with path.open("a") as stream:
        stream.write("\n" + render_entries(entries))
