# SPDX-License-Identifier: GPL-3.0-or-later
"""The spheres and contact model that granularFoam and LAMMPS both get."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import hypot, log, pi, sqrt

import numpy as np

from ladenfoam import lattice
from ladenfoam.fields import Array

DIAMETER = 1e-3
DENSITY = 2500.0
STIFFNESS = 100.0
KT_RATIO = 2 / 7
GRAVITY = 9.81
TIME_STEP = 1e-5
YOUNG, POISSON = 1e7, 0.3


@dataclass(frozen=True)
class Pack:
    """A box at the origin. It is periodic, but in z if it has a floor."""

    size: tuple[float, float, float]
    position: Array
    velocity: Array
    has_floor: bool
    restitution: float = 0.9
    friction: float = 0.3
    diameter: float | Array = DIAMETER
    density: float = DENSITY
    stiffness: float = STIFFNESS
    has_history: bool = True
    time_step: float = TIME_STEP
    hertz: bool = False

    def least_diameter(self) -> float:
        return float(np.min(self.diameter))

    def least_mass(self) -> float:
        return self.density * pi / 6 * self.least_diameter() ** 3

    def collision_time(self) -> float:
        return hypot(pi, log(self.restitution)) * sqrt(
            self.least_mass() / 2 / self.stiffness)

    def tiled(self, n: int) -> "Pack":
        """Return n by n copies, side by side."""
        width, depth, height = self.size
        copies = [
            self.position + (i * width, j * depth, 0)
            for i in range(n) for j in range(n)
        ]
        return replace(
            self, size=(n * width, n * depth, height),
            position=np.vstack(copies),
            velocity=np.tile(self.velocity, (n * n, 1)))


@dataclass(frozen=True)
class State:
    """What a run leaves, for telling whether two runs were alike."""

    mean_height: float
    rms_speed: float
    contacts_per_sphere: float

    @staticmethod
    def of(position: Array, velocity: Array, pairs: float) -> "State":
        return State(
            float(position[:, 2].mean()),
            sqrt(np.sum(velocity ** 2) / len(velocity)),
            2 * pairs / len(position))


def face_centred(size: Sequence[float], cells: Sequence[int]) -> Array:
    basis = np.array([(0, 0, 0), (0, 2, 2), (2, 0, 2), (2, 2, 0)]) - 1
    sites = lattice(size, cells)[:, None] + basis * np.divide(size, cells) / 4
    return np.reshape(sites, (-1, 3))


def jostling_lattice(
    cells: tuple[int, int, int], spacing: float = 1.005
) -> Pack:
    """A face-centred cubic crystal with random velocities."""
    edge = spacing * DIAMETER * sqrt(2)
    size = (cells[0] * edge, cells[1] * edge, cells[2] * edge)
    position = face_centred(size, cells)
    velocity = np.random.default_rng(1).normal(0, 0.2, position.shape)
    velocity -= velocity.mean(axis=0)
    # With ordinary losses it would stop jostling before the timing began.
    return Pack(
        size, position, velocity, has_floor=False,
        restitution=0.99, friction=0.01)


def loose_column(layers: int) -> Pack:
    """Layers of 25 spheres, ready to fall into a random bed."""
    random = np.random.default_rng(1)
    size = (5.75 * DIAMETER, 5.75 * DIAMETER, 1.1 * layers * DIAMETER)
    position = lattice(size, (5, 5, layers))
    return Pack(
        size, position, random.normal(0, 0.1, position.shape), has_floor=True)
