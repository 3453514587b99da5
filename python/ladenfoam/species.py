# SPDX-License-Identifier: GPL-3.0-or-later
"""The files that reactingRiserFoam needs beyond those of dpmFilteredFoam."""

from collections.abc import Mapping
from typing import Any

from numpy.typing import ArrayLike

from .case import Case
from .dictionary import Entries
from .fluid import CONSTRAINT_TYPES, field_value


def write_scalar(
    case: Case, name: str, values: ArrayLike, fixed: Mapping[str, float],
    dimensions: str = "[0 0 0 0 0 0 0]",
) -> None:
    """fixed maps a patch to its value. Others have no gradient."""
    patches = {
        patch: {"type": kind if kind in CONSTRAINT_TYPES else "zeroGradient"}
        for patch, kind in case.patch_types().items()}
    for patch, value in fixed.items():
        patches[patch] = {"type": "fixedValue", "value": field_value(value, 0)}
    case.write(f"0/{name}", {
        "dimensions": dimensions, "internalField": field_value(values, 0),
        "boundaryField": patches}, "volScalarField")


def write_temperature(
    case: Case, values: ArrayLike, fixed: Mapping[str, float]
) -> None:
    write_scalar(case, "T.air", values, fixed, "[0 0 0 1 0 0 0]")


def write_species(
    case: Case, fractions: Mapping[str, ArrayLike],
    inlets: Mapping[str, Mapping[str, float]] | None = None,
    schmidt: float = 0.7,
) -> None:
    """inlets maps a patch to the fractions that it fixes."""
    case.write("constant/speciesProperties", {
        "species": dict.fromkeys(fractions, {"Sc": schmidt})})
    for name, values in fractions.items():
        write_scalar(case, name, values, {
            patch: fixed[name] for patch, fixed in (inlets or {}).items()})


def write_reactions(case: Case, rates: Entries, **entries: Any) -> None:
    case.write("constant/fvOptions", {
        "reaction": {"type": "catalyticReaction", "rates": rates, **entries}})
