# SPDX-License-Identifier: GPL-3.0-or-later
"""What ParaView is to draw: the options, checked against the results."""

import re
from argparse import Namespace
from typing import Any

from . import Refusal
from .results import Instant, Results

Job = dict[str, Any]

MOST_SIDE_BY_SIDE = 6


def unknown(option: str, name: str, where: str, valid: set[str]) -> Refusal:
    return Refusal(
        f"{option} '{name}' is not in {where}. The valid names are:"
        f" {' '.join(sorted(valid)) or 'none'}.")


def choose_cloud(given: str | None, instants: list[Instant]) -> str | None:
    found = [clouds for one in instants if (clouds := one.clouds())]
    if given is None:
        if not found:
            return None
        return "particles" if "particles" in found[-1] else min(found[-1])
    valid = {name for clouds in found for name in clouds}
    if given not in valid:
        raise unknown("-cloud", given, "the chosen times", valid)
    return given


def choose_fluid_field(given: str | None, valid: set[str]) -> str | None:
    if given is None:
        velocities = [name for name in valid if re.match(r"U(\.|$)", name)]
        return min(sorted(velocities), key=len) if velocities else None
    if given not in valid | {"none"}:
        raise unknown(
            "-fluidField", given, "the chosen times", valid | {"none"})
    return None if given == "none" else given


def spread(names: list[str]) -> list[str]:
    """Return as many as fit side by side, with the first and the last."""
    if len(names) <= MOST_SIDE_BY_SIDE:
        return names
    step = (len(names) - 1) / (MOST_SIDE_BY_SIDE - 1)
    return [names[round(n * step)] for n in range(MOST_SIDE_BY_SIDE)]


def plan(results: Results, options: Namespace, notes: list[str]) -> Job | None:
    """Return None if the case has no time to draw."""
    if options.time is None:
        chosen = results.instants[-1:]
        animated = results.instants
    else:
        chosen = animated = results.select(options.time)
    if options.animate and len(animated) < 2:
        raise Refusal(
            f"-animate needs two times or more, and has {len(animated)}."
            f" {results.collated_advice()}".strip())
    if not chosen:
        return None
    stills = spread([one.name for one in chosen])
    if len(stills) < len(chosen):
        notes.append(
            f"The picture shows {len(stills)} of the {len(chosen)} times.")
    instants = animated if options.animate else [
        one for one in chosen if one.name in stills]

    cloud = choose_cloud(options.cloud, instants)
    laden = {one.name for one in instants if cloud in one.clouds()}
    for one in instants:
        if cloud and one.name in laden:
            valid = one.particle_fields(cloud)
            if options.field not in valid:
                raise unknown(
                    "-field", options.field,
                    f"{one.name}/lagrangian/{cloud}", valid)
    if not cloud and options.field != "U":
        raise Refusal(
            f"-field '{options.field}' has nothing to colour: the chosen times"
            " have no particles. For a field of the cells, give -fluidField.")

    cell_fields = {one.name: one.cell_fields() for one in instants}
    fluid_field = choose_fluid_field(
        options.fluidField, set().union(*cell_fields.values()))
    if options.fluidRange and not fluid_field:
        raise Refusal("-fluidRange has no slice to colour. Give -fluidField.")

    up = options.up
    if not up:
        gravity = results.gravity()
        if gravity is None:
            notes.append("constant/g could not be read. Give -up if need be.")
        up = [-part for part in gravity or (0, 0, 0)]
    elif options.view and not any(
            part for axis, part in zip("xyz", up) if axis != options.view):
        raise Refusal(f"-up lies along -view {options.view}. Change either.")

    return {
        "case": str(results.path), "cloud": cloud, "stills": stills,
        "frames": [{
            "time": one.name, "decomposed": one.decomposed,
            "particles": one.name in laden,
            "fluid": fluid_field in cell_fields[one.name],
        } for one in instants],
        "particles": {"field": options.field, "range": options.range},
        "fluid": {"field": fluid_field, "range": options.fluidRange},
        "up": up, "view": options.view, "emptyPatch": results.empty_patch(),
        "box": options.box, "slab": options.slab, "size": options.size,
        "animate": options.animate,
    }
