# SPDX-License-Identifier: GPL-3.0-or-later
"""The channel of Vreman et al. (2008): along z, between walls across y."""

from .case import Case
from .tutorial import run_tutorial
from .validation import Options, scratch_folder

HALF, NU, SPEED = 0.025, 3.47e-5, 3.92


def run_clean(options: Options) -> Case:
    """Every case that needs it finds it in the same folder."""
    def empty(case: Case) -> None:
        case.write_particles()
        case.update("constant/g", {"value": (0, 0, 0)})

    return run_tutorial(
        "ladenChannel",
        scratch_folder("channelFull" if options.full else "channel"), options,
        "y", empty, averageFrom=1, duration=3)
