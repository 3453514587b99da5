# SPDX-License-Identifier: GPL-3.0-or-later
"""granularFoam against LAMMPS, on the same spheres at the same step."""

import re
import shutil
from pathlib import Path

import numpy as np

import lammps_runs
from ladenfoam import Box, Case, Particles
from ladenfoam.validation import Verdict
from pack import DIAMETER, GRAVITY, KT_RATIO, POISSON, YOUNG, Pack, State
from timing import alternating_medians, execution_times

SUB_STEPS = 50
WARM_UP = 200
REQUIRED_RATIO = 3
TUNINGS = [
    lammps_runs.Tuning(skin, newton, every=5)
    for skin in (0.05, 0.1, 0.2, 0.35) for newton in ("off", "on")
]


def write_case(folder: Path, pack: Pack, steps: int) -> Case:
    shutil.rmtree(folder, ignore_errors=True)
    case = Case(folder)
    case.write_controls(
        SUB_STEPS * pack.time_step, steps // SUB_STEPS,
        gravity=(0, 0, -GRAVITY if pack.has_floor else 0))
    case.write_mesh(Box(
        pack.size, [max(2, round(n / (3 * DIAMETER))) for n in pack.size],
        dict.fromkeys("xy" if pack.has_floor else "xyz", "cyclic")))
    # The allowed step is a little over the pack's, which then divides deltaT.
    allowed_step = pack.time_step * SUB_STEPS / (SUB_STEPS - 0.5)
    case.write_particles(
        Particles(pack.position, pack.diameter, pack.velocity),
        materials={"glass": {"rho": pack.density}},
        contact={
            "type": "softSphere", "tangential": "history",
            "forceRange": "none", "k": pack.stiffness, "ktRatio": KT_RATIO,
            "e": pack.restitution, "mu": pack.friction,
            "stepsPerCollision": pack.collision_time() / allowed_step,
        })
    if pack.hertz:
        case.update("constant/particleProperties", {
            "materials": {"glass": {"E": YOUNG, "nu": POISSON}},
            "contact": {"normal": "Hertz", "stepsPerCollision": 15}})
    return case


def require_same_step(log: str) -> None:
    counts = set(map(int, re.findall(r"sub-steps = (\d+)", log)))
    if counts != {SUB_STEPS}:
        raise SystemExit(
            f"granularFoam took {counts} particle steps in each of its own,"
            f" not {SUB_STEPS}, so the times cannot be compared.")


def timed_part(log: str) -> float:
    """Return the seconds after the warm-up and before the step that writes."""
    times = execution_times(log)
    return times[-2] - times[WARM_UP // SUB_STEPS - 1]


def final_state(case: Case) -> State:
    cloud = case.cloud()
    pairs = np.count_nonzero(case.contacts()["idB"] >= 0)
    return State.of(cloud["position"], cloud["U"], pairs)


def likeness(
    name: str, pack: Pack, ours: State, peer: State
) -> list[Verdict]:
    """Collisions are chaotic, so only averages can agree."""
    def within(quantity: str, a: float, b: float, tolerance: float) -> Verdict:
        return Verdict(
            f"{name}: {quantity}", f"{a:.5g}", f"LAMMPS {b:.5g}",
            f"within {100 * tolerance:g}%", abs(a - b) <= tolerance * b)

    return [
        within("mean height (m)", ours.mean_height, peer.mean_height, 1e-3)
        if pack.has_floor else
        within("rms speed (m/s)", ours.rms_speed, peer.rms_speed, 0.1),
        within(
            "contacts per sphere", ours.contacts_per_sphere,
            peer.contacts_per_sphere, 0.1),
    ]


def compare(
    name: str, folder: Path, pack: Pack, steps: int, repeats: int
) -> list[Verdict]:
    steps = SUB_STEPS * max(1, steps // SUB_STEPS)
    # Start-up falls in the first run and writing in the last; neither counts.
    runs = [WARM_UP, steps, SUB_STEPS]
    tuning = lammps_runs.best_tuning(
        folder / "lammps", pack, WARM_UP, max(SUB_STEPS, steps // 5), TUNINGS)
    print(f"  {len(pack.position)} spheres; LAMMPS is fastest with {tuning}")
    states = {}

    def ours() -> float:
        case = write_case(folder / "granularFoam", pack, sum(runs))
        log = case.run("granularFoam").log
        require_same_step(log)
        states["ours"] = final_state(case)
        return timed_part(log)

    def peer() -> float:
        times, rows = lammps_runs.simulate(
            folder / "lammps", pack, runs, tuning)
        states["peer"] = lammps_runs.final_state(rows)
        return times[1]

    our_time, peer_time = alternating_medians(ours, peer, repeats)
    millions = len(pack.position) * steps / 1e6
    ratio = peer_time / our_time
    return [
        Verdict(
            f"{name}: million particle steps/s, {len(pack.position)} spheres",
            f"{millions / our_time:.2f} ({ratio:.2f} times)",
            f"LAMMPS {millions / peer_time:.2f}",
            f"at least {REQUIRED_RATIO} times", ratio >= REQUIRED_RATIO),
        *likeness(name, pack, states["ours"], states["peer"]),
    ]
