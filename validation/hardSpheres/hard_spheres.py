# SPDX-License-Identifier: GPL-3.0-or-later
"""Hard spheres: single collisions, an elastic gas and a cooling gas."""

import sys
from math import pi
from typing import Any

import numpy as np
from matplotlib.figure import Figure

import binary_collisions
from ladenfoam import Box, Case, Particles, lattice
from ladenfoam.fields import Array
from ladenfoam.kinetic_theory import collision_rate
from ladenfoam.logs import collision_counts, kinetic_energies
from ladenfoam.mesh import PERIODIC
from ladenfoam.validation import (
    Options, Verdict, read_options, report, save_plot,
)

DIAMETER, DENSITY, RMS_VELOCITY = 4e-4, 2500, 0.1
SOLID_FRACTIONS = (0.013, 0.1, 0.25, 0.4)

# A step is a mean free time. In the first ten, the gas forgets its lattice.
STEPS, SETTLING_STEPS = 50, 10


def enskog_rate(solid_fraction: float) -> float:
    return collision_rate(solid_fraction, RMS_VELOCITY, DIAMETER)


def write_gas(
    case: Case, solid_fraction: float, restitution: float, across: int
) -> Array:
    """Return the velocities."""
    size = [across * DIAMETER * np.cbrt(pi / 6 / solid_fraction)] * 3
    sites = lattice(size, [across] * 3)
    velocity = np.random.default_rng(1).normal(0, 1, sites.shape)
    velocity -= velocity.mean(axis=0)
    velocity *= RMS_VELOCITY / velocity.std()
    case.write_controls(1 / enskog_rate(solid_fraction), STEPS)
    case.write_mesh(Box(size, (8, 8, 8), PERIODIC))
    case.write_particles(
        Particles(sites, DIAMETER, velocity),
        contact={"type": "hardSphere", "e": restitution})
    return velocity


def elastic_gas(options: Options, ranks: int, axes: Any) -> list[Verdict]:
    drifts, ratios = [], []
    for fraction in SOLID_FRACTIONS:
        case = Case.fresh(options.folder / f"elastic{fraction}on{ranks}")
        before = write_gas(case, fraction, 1, 16)
        counts = collision_counts(case.solve("granularFoam", ranks).log)
        after = case.cloud()["U"]
        drifts += [
            abs(np.sum(after ** 2) / np.sum(before ** 2) - 1),
            abs(after.mean(axis=0)).max() / RMS_VELOCITY]
        ratios.append(
            2 * (counts[-1] - counts[SETTLING_STEPS - 1])
            / (len(after) * (STEPS - SETTLING_STEPS)))
    where = f"{ranks} ranks" if ranks > 1 else "1 rank"
    axes.plot(SOLID_FRACTIONS, ratios, "x" if ranks > 1 else "o", label=where)
    return [
        Verdict(
            f"Elastic gas on {where}: change of energy and momentum",
            f"{max(drifts):.0e}", "0", "1e-10", max(drifts) <= 1e-10),
        Verdict(
            "Its collision rate over Enskog's, at solid fractions "
            + ", ".join(map(str, SOLID_FRACTIONS)),
            ", ".join(f"{ratio:.3f}" for ratio in ratios), "1", "within 3%",
            all(abs(ratio - 1) <= 0.03 for ratio in ratios)),
    ]


def cooling_gas(options: Options, restitution: float, axes: Any) -> Verdict:
    """The box is too small for the gas to shear or cluster."""
    case = Case.fresh(options.folder / f"cooling{restitution}")
    velocity = write_gas(case, SOLID_FRACTIONS[0], restitution, 20)
    case.update("system/controlDict", {
        "endTime": 4 * STEPS / enskog_rate(SOLID_FRACTIONS[0])})
    energy = kinetic_energies(case.solve("granularFoam", options.ranks).log)
    energy /= DENSITY * pi / 12 * DIAMETER ** 3 * np.sum(velocity ** 2)
    free_times = np.arange(1, len(energy) + 1)
    haff = (1 + (1 - restitution ** 2) / 6 * free_times) ** -2.0
    axes.loglog(free_times, energy, ".", label=f"e = {restitution}")
    axes.loglog(free_times, haff, "k", lw=1)
    error = abs(energy / haff - 1).max()
    return Verdict(
        f"Temperature at e = {restitution}, while it falls to {haff[-1]:.1%}",
        f"worst error {error:.1%}", "Haff's law", "within 5%", error <= 0.05)


def main() -> int:
    options = read_options("hardSpheres", __doc__)
    figure = Figure(figsize=(9, 3), layout="constrained")
    binary, elastic, cooling = figure.subplots(1, 3)
    verdicts = [
        binary_collisions.compare(
            Case.fresh(options.folder / "binary"), binary),
        *elastic_gas(options, 1, elastic), *elastic_gas(options, 4, elastic),
        *(cooling_gas(options, e, cooling) for e in (0.97, 0.8))]
    elastic.axhline(1, color="k", lw=1)
    elastic.set(
        xlabel="Solid fraction", ylabel="Collision rate / Enskog's",
        ylim=(0.97, 1.03))
    cooling.set(xlabel="First mean free times", ylabel="Temperature / first")
    elastic.legend()
    cooling.legend(title="Lines: Haff's law")
    save_plot(figure, options.folder / "hardSpheres.png")
    return report(options.folder, verdicts)


if __name__ == "__main__":
    sys.exit(main())
