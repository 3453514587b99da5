# SPDX-License-Identifier: GPL-3.0-or-later
"""A pack in LAMMPS, or in its offshoot LIGGGHTS."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from math import hypot, log, pi, sqrt
from pathlib import Path

import numpy as np

from ladenfoam.fields import Array
from ladenfoam.programs import run
from pack import DIAMETER, GRAVITY, KT_RATIO, POISSON, YOUNG, Pack, State


@dataclass(frozen=True)
class Tuning:
    """Lengths are in diameters; every is the steps between checks of the skin.

    A bin_size of 0 leaves the choice to LAMMPS.
    """

    skin: float = 0.1
    newton: str = "off"
    every: int = 1
    bin_size: float = 0
    program: str = "lmp"


def coefficients(effective_mass: float, pack: Pack) -> list[float]:
    """The two stiffnesses, and the two damping rates for a unit of mass."""
    damping_ratio = -log(pack.restitution) / hypot(pi, log(pack.restitution))
    normal = 2 * damping_ratio * sqrt(pack.stiffness / effective_mass)
    tangential = normal * sqrt(KT_RATIO * 2 / 7)
    if not pack.has_history:
        # Friction then rests on the dashpot, which this keeps just stable.
        tangential = 0.25 / pack.time_step
    return [pack.stiffness, KT_RATIO * pack.stiffness, normal, tangential]


def lammps_law(effective_mass: float, pack: Pack) -> str:
    style = "hooke/history" if pack.has_history else "hooke"
    values = coefficients(effective_mass, pack)
    if pack.hertz:
        # Its Hertz damping has another form, so it is left out.
        style = "hertz/history"
        values = [
            2 / 3 * YOUNG / (1 - POISSON ** 2),
            2 * YOUNG / ((2 - POISSON) * (1 + POISSON)), 0, 0]
    return " ".join(map(str, [style, *values, pack.friction, 1]))


def liggghts_contact(pack: Pack) -> str:
    pair = "peratomtypepair 1"
    properties = {"coefficientFriction": f"{pair} {pack.friction}"}
    if pack.hertz:
        properties.update(
            youngsModulus=f"peratomtype {YOUNG}",
            poissonsRatio=f"peratomtype {POISSON}",
            coefficientRestitution=f"{pair} {pack.restitution}")
    else:
        properties.update(
            (name, f"{pair} {value}") for name, value in zip(
                ("kn", "kt", "gamman", "gammat"),
                coefficients(pack.least_mass() / 2, pack)))
    model = "hertz" if pack.hertz else "hooke/stiffness"
    return "\n".join([
        *(f"fix {name} all property/global {name} {value}"
          for name, value in properties.items()),
        f"pair_style gran model {model} tangential history"])


def data_file(pack: Pack) -> str:
    lines = ["spheres", "", f"{len(pack.position)} atoms", "1 atom types"]
    lines += [f"0 {n} {x}lo {x}hi" for n, x in zip(pack.size, "xyz")]
    lines += ["", "Atoms # sphere", ""]
    diameters = np.broadcast_to(pack.diameter, len(pack.position))
    lines += [
        f"{i} 1 {d} {pack.density} {x} {y} {z}"
        for i, (d, (x, y, z)) in enumerate(zip(diameters, pack.position), 1)]
    lines += ["", "Velocities", ""]
    lines += [
        f"{i} {u} {v} {w} 0 0 0"
        for i, (u, v, w) in enumerate(pack.velocity, 1)]
    return "\n".join(lines) + "\n"


def simulate(
    folder: Path, pack: Pack, runs: list[int], tuning: Tuning
) -> tuple[list[float], Array]:
    """Return each run's processor time, and rows of x, v and contacts."""
    diameter, mass = pack.least_diameter(), pack.least_mass()
    is_lammps = tuning.program == "lmp"
    contact = (
        f"pair_style gran/{lammps_law(mass / 2, pack)}" if is_lammps
        else liggghts_contact(pack))
    floor = f"""
        fix fall all gravity {GRAVITY} vector 0 0 -1
        fix floor all wall/gran &
            {lammps_law(mass, pack)} zplane 0 {pack.size[2]}
    """
    run_commands = "\n".join(f"run {steps}" for steps in runs)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "data.pack").write_text(data_file(pack))
    (folder / "in.pack").write_text(f"""
        units si
        atom_style sphere
        atom_modify map array sort 1000 {max(2, tuning.bin_size) * diameter}
        boundary p p {"f" if pack.has_floor else "p"}
        newton {tuning.newton}
        {"comm_modify" if is_lammps else "communicate single"} vel yes
        read_data data.pack
        neighbor {tuning.skin * diameter} bin
        neigh_modify delay 0 every {tuning.every} check yes
        neigh_modify binsize {tuning.bin_size * diameter}
        {contact}
        pair_coeff * *
        timestep {pack.time_step}
        fix move all nve/sphere
        {floor if pack.has_floor else ""}
        thermo_style custom step atoms
        {run_commands}
        compute contacts all contact/atom
        dump last all custom 1 dump.pack x y z vx vy vz c_contacts
        dump_modify last sort id {"format float %.17g" if is_lammps else ""}
        run 0
    """)
    command = [tuning.program, "-in", "in.pack", "-log", "none"]
    output = run(command, folder).log
    seconds = [
        float(wall) * float(share or 100) / 100 for wall, share in re.findall(
            r"Loop time of (\S+)(?:.*\s+([\d.]+)% CPU use)?", output)]
    return seconds[:len(runs)], np.loadtxt(folder / "dump.pack", skiprows=9)


def settle(folder: Path, pack: Pack) -> Pack:
    """Let a pack fall and come to rest, quickly, through strong damping."""
    damped = replace(pack, restitution=0.2)
    _, rows = simulate(folder, damped, [30000], Tuning())
    position = rows[:, :3]
    position[:, :2] %= pack.size[:2]
    size = (*pack.size[:2], position[:, 2].max() + 2 * DIAMETER)
    return Pack(size, position, np.zeros_like(position), has_floor=True)


def best_tuning(
    folder: Path, pack: Pack, warm_up: int, steps: int,
    trials: Iterable[Tuning],
) -> Tuning:
    """Try the settings that matter to LAMMPS's speed, and keep the best."""
    def seconds(tuning: Tuning) -> float:
        return simulate(folder, pack, [warm_up, steps], tuning)[0][1]

    return min(trials, key=seconds)


def final_state(rows: Array) -> State:
    return State.of(rows[:, :3], rows[:, 3:6], rows[:, 6].sum() / 2)
