# SPDX-License-Identifier: GPL-3.0-or-later
"""granularFoam against LAMMPS, on the same spheres at the same step."""

from pathlib import Path

import lammps_runs
from granular_runs import (
    SUB_STEPS, WARM_UP, final_state, require_same_step, timed_part, write_case,
)
from ladenfoam.validation import Verdict
from pack import Pack, State
from timing import alternating_medians

REQUIRED_RATIO = 3
TUNINGS = [
    lammps_runs.Tuning(skin, newton, every=5)
    for skin in (0.05, 0.1, 0.2, 0.35) for newton in ("off", "on")
]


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
