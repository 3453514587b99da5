# SPDX-License-Identifier: GPL-3.0-or-later
"""granularFoam against LAMMPS and LIGGGHTS, on packs that they find harder."""

from dataclasses import replace
from pathlib import Path
from statistics import median

import lammps_runs
import mixture
from granular_runs import (
    SUB_STEPS, WARM_UP, final_state, timed_part, write_case,
)
from ladenfoam.logs import sub_step_counts
from ladenfoam.validation import Verdict
from lammps_runs import Tuning
from pack import Pack, jostling_lattice

NAMES = ("hertz", "dilute", "ratio5")
PEERS = {"lmp": "LAMMPS", "liggghts": "LIGGGHTS"}
STEPS = 500


def pack_of(name: str, small: bool) -> Pack:
    cells = (8, 8, 8) if small else (20, 20, 16)
    if name == "hertz":
        return replace(jostling_lattice(cells), hertz=True, restitution=1)
    if name == "dilute":
        return jostling_lattice(cells, 2.5)
    return mixture.two_sizes((2, 2, 2) if small else (4, 4, 3), 5, 1.4)


def tunings(name: str, program: str) -> list[Tuning]:
    skins = (0.3, 0.6, 1) if name == "dilute" else (0.1, 0.2, 0.35)
    trials = [Tuning(skin, "off", 5, 0, program) for skin in skins]
    if name == "ratio5":
        trials += [replace(trial, bin_size=1.5) for trial in trials]
    return trials


def compare(
    name: str, folder: Path, small: bool, repeats: int
) -> list[Verdict]:
    pack = pack_of(name, small)
    rates: dict[str, list[float]] = {"ours": [], "lmp": [], "liggghts": []}
    best: dict[str, Tuning] = {}
    speeds = {}
    for _ in range(repeats):
        case = write_case(folder / "ours", pack, WARM_UP + STEPS + SUB_STEPS)
        log = case.run("granularFoam").log
        counts = sub_step_counts(log)
        steps = sum(counts[WARM_UP // SUB_STEPS:-1])
        millions = len(pack.position) * steps / 1e6
        rates["ours"].append(millions / timed_part(log))
        speeds["ours"] = final_state(case).rms_speed

        # Hertz spheres choose their own step, whose mean the peers get.
        same = replace(pack, time_step=pack.time_step * STEPS / steps)
        for program in PEERS:
            if program not in best:
                best[program] = lammps_runs.best_tuning(
                    folder / program, same, 50, 100, tunings(name, program))
            times, rows = lammps_runs.simulate(
                folder / program, same, [WARM_UP, steps], best[program])
            rates[program].append(millions / times[1])
            speeds[program] = lammps_runs.final_state(rows).rms_speed
    ours = median(rates["ours"])
    return [
        Verdict(
            f"{name}: million particle steps/s, {len(pack.position)} spheres",
            f"{ours:.2f} ({ours / median(rates[program]):.2f} times),"
            f" at an rms speed of {speeds['ours']:.3f}",
            f"{peer} {median(rates[program]):.2f}, at {speeds[program]:.3f}",
            "faster, at a speed within 15%",
            ours > median(rates[program])
            and abs(speeds["ours"] / speeds[program] - 1) <= 0.15)
        for program, peer in PEERS.items()]
