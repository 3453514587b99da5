# SPDX-License-Identifier: GPL-3.0-or-later
"""Write constant/stirredFlow: a flow along z that soon turns turbulent."""

import argparse
from pathlib import Path

import numpy as np

from .case import Case
from .fields import Array
from .fluid import field_value


def eddying_flow(centres: Array, across: Array, size: Array) -> Array:
    """A blunt profile of mean one, and the curl of random waves.

    across scales a centre to a vector whose length is one at the walls, where
    both vanish. The waves fit into size.
    """
    random = np.random.default_rng(1)
    inside = 1 - np.sum((centres * across) ** 2, 1)
    slope = -4 * inside[:, None] * centres * across ** 2
    eddies = np.zeros_like(centres)
    for _ in range(40):
        wave = 2 * np.pi * random.integers((-4, -3, 0), (5, 4, 3)) / size
        phase = centres @ wave + random.uniform(0, 2 * np.pi)
        eddies += np.cross(
            np.outer(inside ** 2 * np.cos(phase), wave)
            + slope * np.sin(phase)[:, None], random.normal(size=3))
    profile = (1 + np.count_nonzero(across) / 8) * (1 - (1 - inside) ** 4)
    return np.asarray(
        np.outer(profile, (0, 0, 1)) + 0.1 * eddies / eddies.std())


def stirred_flow(case: Case, axes: str) -> Array:
    """The axes lead from the origin to walls: y in a channel, xy in a pipe."""
    points = case.points()
    size = np.ptp(points, axis=0)
    across = 2 * np.array([axis in axes for axis in "xyz"]) / size
    return case.parameter("speed") * eddying_flow(
        case.geometry()[0], across, size)


def stir(case: Case, axes: str) -> None:
    (case.path / "constant/stirredFlow").write_text(
        f"internalField {field_value(stirred_flow(case, axes), 1)};\n")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "axes", choices=("x", "y", "xy"), help=stirred_flow.__doc__)
    stir(Case(Path()), parser.parse_args().axes)
