# SPDX-License-Identifier: GPL-3.0-or-later
"""A pack in granularFoam."""

from pathlib import Path

import numpy as np

from ladenfoam import Box, Case, Particles
from ladenfoam.logs import sub_step_counts
from pack import DIAMETER, GRAVITY, KT_RATIO, POISSON, YOUNG, Pack, State
from timing import execution_times

SUB_STEPS = 50
WARM_UP = 200


def write_case(folder: Path, pack: Pack, steps: int) -> Case:
    case = Case.fresh(folder)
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
    counts = set(sub_step_counts(log))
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
