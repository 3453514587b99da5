# SPDX-License-Identifier: GPL-3.0-or-later
"""Hard spheres against LAMMPS's soft spheres, in a dilute gas that cools."""

from dataclasses import replace
from math import pi, sqrt
from pathlib import Path

import numpy as np

import lammps_runs
from ladenfoam import Box, Case, Particles
from ladenfoam.fields import Array
from ladenfoam.kinetic_theory import collision_rate
from ladenfoam.logs import collision_counts
from ladenfoam.validation import Verdict
from pack import Pack
from timing import alternating_medians, execution_times

# Vreman et al. (2008)
DIAMETER = 4e-4
DENSITY = 1500.0
SOLID_FRACTION = 0.013
RESTITUTION = 0.97
FRICTION = 0.1
TANGENTIAL_RESTITUTION = 0.33

# Of each component. Both programs' costs are in proportion to it.
RMS_VELOCITY = 0.1
OVERLAP = 0.01
STEPS_PER_COLLISION = 15

# The first and last of granularFoam's steps are not timed.
DELTA_T = 0.01
TIMED_STEPS = 15
REQUIRED_RATIO = 5

TUNINGS = [
    lammps_runs.Tuning(skin, newton, every=20, bin_size=bin_size)
    for skin in (0.6, 1, 1.5) for newton in ("off", "on")
    for bin_size in (0, 2)
]


def scattered(count: int, side: float, random: np.random.Generator) -> Array:
    """Random centres in a periodic cube, without overlap."""
    position = np.empty((count, 3))
    placed = 0
    while placed < count:
        position[placed] = random.uniform(0, side, 3)
        apart = np.abs(position[:placed] - position[placed])
        apart = np.minimum(apart, side - apart)
        placed += bool(np.all(np.sum(apart ** 2, axis=1) > DIAMETER ** 2))
    return position


def gas(count: int) -> Pack:
    random = np.random.default_rng(1)
    side = DIAMETER * np.cbrt(count * pi / 6 / SOLID_FRACTION)
    velocity = random.normal(0, RMS_VELOCITY, (count, 3))
    pack = Pack(
        (side, side, side), scattered(count, side, random),
        velocity - velocity.mean(axis=0), has_floor=False,
        restitution=RESTITUTION, friction=FRICTION, diameter=DIAMETER,
        density=DENSITY, has_history=False)
    mean_impact_speed = sqrt(pi) * RMS_VELOCITY
    frequency = mean_impact_speed / (OVERLAP * DIAMETER)
    pack = replace(pack, stiffness=pack.least_mass() / 2 * frequency ** 2)
    steps = round(DELTA_T * STEPS_PER_COLLISION / pack.collision_time())
    return replace(pack, time_step=DELTA_T / steps)


def write_case(folder: Path, pack: Pack) -> Case:
    case = Case.fresh(folder)
    case.write_controls(DELTA_T, TIMED_STEPS + 2)
    case.write_mesh(Box(pack.size, (8, 8, 8), dict.fromkeys("xyz", "cyclic")))
    case.write_particles(
        Particles(pack.position, pack.diameter, pack.velocity),
        materials={"glass": {"rho": pack.density}},
        contact={
            "type": "hardSphere", "e": pack.restitution, "mu": pack.friction,
            "beta0": TANGENTIAL_RESTITUTION,
        })
    return case


def enskog_collisions(pack: Pack, final_velocity: Array) -> float:
    """In the whole run. By Haff's law, 1/speed rises steadily."""
    first, last = pack.velocity.std(), final_velocity.std()
    mean_rms = np.log(first / last) / (1 / last - 1 / first)
    rate = collision_rate(SOLID_FRACTION, mean_rms, DIAMETER) / 2
    return float(rate * len(pack.position) * (TIMED_STEPS + 2) * DELTA_T)


def likeness(
    pack: Pack, ours: Array, peer: Array, collisions: int
) -> list[Verdict]:
    """Compare two runs by their final velocities."""
    our_loss, peer_loss = (
        1 - velocity.var() / pack.velocity.var() for velocity in (ours, peer))
    expected = enskog_collisions(pack, peer)
    return [
        Verdict(
            "gas: translational energy lost", f"{our_loss:.1%}",
            f"LAMMPS {peer_loss:.1%}", "within 10% of it",
            abs(our_loss - peer_loss) <= 0.1 * peer_loss),
        Verdict(
            "gas: collisions", str(collisions),
            f"Enskog at LAMMPS's temperature {expected:.0f}", "within 5%",
            abs(collisions - expected) <= 0.05 * expected),
    ]


def compare(folder: Path, count: int, repeats: int) -> list[Verdict]:
    pack = gas(count)
    steps = round(DELTA_T / pack.time_step)
    tuning = lammps_runs.best_tuning(
        folder / "lammps", pack, 0, steps, TUNINGS)
    print(f"  {count} spheres; LAMMPS is fastest with {tuning}")
    velocity, collisions = {}, []

    def ours() -> float:
        case = write_case(folder / "granularFoam", pack)
        log = case.run("granularFoam").log
        velocity["ours"] = case.cloud()["U"]
        collisions.append(collision_counts(log)[-1])
        times = execution_times(log)
        return times[-2] - times[0]

    def peer() -> float:
        times, rows = lammps_runs.simulate(
            folder / "lammps", pack, [steps, TIMED_STEPS * steps, steps],
            tuning)
        velocity["peer"] = rows[:, 3:6]
        return times[1]

    our_time, peer_time = alternating_medians(ours, peer, repeats)
    span = TIMED_STEPS * DELTA_T
    ratio = peer_time / our_time
    return [
        Verdict(
            f"gas: seconds for a simulated second, {count} spheres",
            f"{our_time / span:.2f} ({ratio:.1f} times sooner)",
            f"LAMMPS {peer_time / span:.1f}",
            f"at least {REQUIRED_RATIO} times", ratio >= REQUIRED_RATIO),
        *likeness(pack, velocity["ours"], velocity["peer"], collisions[-1]),
    ]
