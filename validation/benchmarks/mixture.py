# SPDX-License-Identifier: GPL-3.0-or-later
"""granularFoam on two sizes of sphere, against itself on one."""

import re
from math import pi, sqrt
from pathlib import Path

import numpy as np

from granular_runs import (
    SUB_STEPS, WARM_UP, final_state, require_same_step, timed_part, write_case,
)
from ladenfoam.fields import Array
from ladenfoam.validation import Verdict
from pack import DIAMETER, Pack, face_centred
from timing import alternating_medians

SIZE_RATIO = 10
ALLOWED_COST = 3

# Of the space that the large spheres leave
SOLID_FRACTION = 0.55
VOLUME_PER_SMALL = pi / 6 * DIAMETER ** 3 / SOLID_FRACTION


def agitated(
    size: Array, large: Array, n_small: int, size_ratio: int = SIZE_RATIO
) -> Pack:
    """Put small spheres at random on the sites that the large leave free."""
    random = np.random.default_rng(1)
    sites = face_centred(
        list(size), [int(n / (1.005 * sqrt(2) * DIAMETER)) for n in size])
    for centre in large:
        apart = (sites - centre + size / 2) % size - size / 2
        distance = np.linalg.norm(apart, axis=1)
        sites = sites[distance > (size_ratio + 1) / 2 * DIAMETER]
    position = np.vstack([large, random.choice(sites, n_small, replace=False)])
    ratio = np.repeat([size_ratio, 1.0], [len(large), n_small])
    # Every sphere has the same kinetic energy, on average.
    velocity = random.normal(0, 0.2, position.shape) / ratio[:, None] ** 1.5
    return Pack(
        (size[0], size[1], size[2]), position, velocity, has_floor=False,
        restitution=0.99, friction=0.01, diameter=ratio * DIAMETER)


def two_sizes(
    cells: tuple[int, int, int], size_ratio: int = SIZE_RATIO,
    room: float = 1,
) -> Pack:
    """Equal volumes of both, with the large on a face-centred lattice."""
    share = size_ratio ** 3 * VOLUME_PER_SMALL * (room + SOLID_FRACTION)
    size = np.cbrt(4 * share) * np.array(cells)
    large = face_centred(list(size), cells)
    return agitated(size, large, size_ratio ** 3 * len(large), size_ratio)


def one_size(mixed: Pack) -> Pack:
    """As many spheres, in a box of the same shape."""
    count = len(mixed.position)
    scale = np.cbrt(count * VOLUME_PER_SMALL / np.prod(mixed.size))
    return agitated(scale * np.array(mixed.size), np.empty((0, 3)), count)


def compare(
    folder: Path, cells: tuple[int, int, int], steps: int, repeats: int
) -> list[Verdict]:
    packs = {"mixed": two_sizes(cells)}
    packs["equal"] = one_size(packs["mixed"])
    builds, contacts = {}, {}

    def seconds(name: str) -> float:
        case = write_case(
            folder / name, packs[name], WARM_UP + steps + SUB_STEPS)
        log = case.run("granularFoam").log
        require_same_step(log)
        counts = [int(n) for n in re.findall(r"list builds = (\d+)", log)]
        builds[name] = counts[-2] - counts[WARM_UP // SUB_STEPS - 1]
        contacts[name] = final_state(case).contacts_per_sphere
        return timed_part(log)

    mixed, equal = alternating_medians(
        lambda: seconds("mixed"), lambda: seconds("equal"), repeats)
    count = len(packs["mixed"].position)
    to_nanoseconds = 1e9 / (count * steps)
    return [
        Verdict(
            f"mixture: nanoseconds a particle step, {count} spheres",
            f"{mixed * to_nanoseconds:.0f} ({mixed / equal:.2f} times)",
            f"equal sizes {equal * to_nanoseconds:.0f}",
            f"at most {ALLOWED_COST} times", mixed <= ALLOWED_COST * equal),
        # Neither of these may flatter the mixture.
        Verdict(
            f"mixture: list builds in {steps} steps", str(builds["mixed"]),
            f"equal sizes {builds['equal']}", "some, and 75% as many or more",
            builds["mixed"] >= max(1, 0.75 * builds["equal"])),
        Verdict(
            "mixture: contacts per sphere", f"{contacts['mixed']:.3g}",
            f"equal sizes {contacts['equal']:.3g}", "75% as many or more",
            contacts["mixed"] >= 0.75 * contacts["equal"]),
    ]
