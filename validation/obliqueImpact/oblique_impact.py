# SPDX-License-Identifier: GPL-3.0-or-later
"""An alumina sphere's oblique rebound from a plate."""

import sys
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Box, Case, Particles
from ladenfoam.fields import Array
from ladenfoam.validation import (
    Options, Verdict, read_options, report, save_plot,
)

# Capecelatro's thesis, Table 2.1
DIAMETER, DENSITY, SPEED = 5e-3, 4000.0, 3.9
STIFFNESS, TANGENTIAL_STIFFNESS = 1.72e7, 1.48e7
RESTITUTION, FRICTION, PARTICLE_STEP = 1.0, 0.092, 1e-8

# The least tangential restitution that Kharaz et al. (2001) measured
MEASURED_MINIMUM, MEASURED_ANGLE = 0.60, 20

DEGREES = np.arange(2.0, 61.0)
SLIDES = DEGREES >= 35
NORMAL_SPEED = SPEED * np.cos(np.radians(DEGREES))
TANGENTIAL_SPEED = SPEED * np.sin(np.radians(DEGREES))

Curves = dict[str, Array]


def curves(tangential: Array, normal: Array, spin: Array) -> Curves:
    return {
        "Rebound angle (°)": np.degrees(np.arctan2(tangential, normal)),
        "Spin (rad/s)": spin,
        "Tangential restitution": tangential / TANGENTIAL_SPEED,
    }


def rigid_body() -> Curves:
    """Friction acts until the contact point stops slipping."""
    loss = np.minimum(
        FRICTION * (1 + RESTITUTION) * NORMAL_SPEED, 2 / 7 * TANGENTIAL_SPEED)
    return curves(
        TANGENTIAL_SPEED - loss, RESTITUTION * NORMAL_SPEED,
        5 * loss / DIAMETER)


def simulate(options: Options, law: str) -> Curves:
    count = len(DEGREES)
    mass = DENSITY * np.pi / 6 * DIAMETER ** 3
    collision_time = np.pi * np.sqrt(mass / STIFFNESS)
    position = np.tile((DIAMETER, 0, 0.501 * DIAMETER), (count, 1))
    position[:, 1] = (2 * np.arange(count) + 1) * DIAMETER
    velocity = np.column_stack(
        [TANGENTIAL_SPEED, np.zeros(count), -NORMAL_SPEED])

    case = Case.fresh(options.folder / law)
    case.write_controls(3e-5)
    case.write_mesh(Box(
        (2 * DIAMETER, 2 * count * DIAMETER, 2 * DIAMETER), (1, count, 1)))
    case.write_particles(
        Particles(position, DIAMETER, velocity, material="alumina"),
        materials={"glass": None, "alumina": {"rho": DENSITY}},
        contact={
            "type": "softSphere", "k": STIFFNESS, "e": RESTITUTION,
            "mu": FRICTION, "tangential": law,
            "ktRatio": TANGENTIAL_STIFFNESS / STIFFNESS,
            "stepsPerCollision": collision_time / PARTICLE_STEP,
        })
    case.solve("granularFoam", options.ranks)
    cloud = case.cloud()
    return curves(cloud["U"][:, 0], cloud["U"][:, 2], cloud["omega"][:, 1])


def plot(file: Path, results: dict[str, Curves]) -> None:
    figure = Figure(figsize=(9, 3), layout="constrained")
    panels = figure.subplots(1, 3)
    for axes, (quantity, theory) in zip(panels, rigid_body().items()):
        axes.plot(DEGREES, theory, color="0.75", lw=5, label="Rigid body")
        for law, result in results.items():
            axes.plot(DEGREES, result[quantity], label=law)
        axes.set(xlabel="Angle from the normal (°)", ylabel=quantity)
    panels[2].plot(
        MEASURED_ANGLE, MEASURED_MINIMUM, "ko", label="Measured minimum")
    panels[2].legend(fontsize="small")
    save_plot(figure, file)


def main() -> int:
    options = read_options("obliqueImpact", __doc__)
    results = {law: simulate(options, law) for law in ("Coulomb", "history")}
    plot(options.folder / "obliqueImpact.png", results)

    verdicts = []
    for law, result in results.items():
        error = max(
            abs(result[quantity] / theory - 1)[SLIDES].max()
            for quantity, theory in rigid_body().items())
        verdicts.append(Verdict(
            f"`{law}`: rebound angle, spin and tangential restitution, 35° to"
            " 60°", f"worst error {error:.0e}", "rigid-body theory",
            "within 2%", error <= 0.02))
    restitution = results["history"]["Tangential restitution"]
    least, angle = restitution.min(), DEGREES[restitution.argmin()]
    verdicts.append(Verdict(
        "`history`: least tangential restitution",
        f"{least:.3f} at {angle:.0f}°",
        f"{MEASURED_MINIMUM:.2f} near {MEASURED_ANGLE}°, measured",
        "± 0.03, at 15° to 25°",
        abs(least - MEASURED_MINIMUM) <= 0.03 and 15 <= angle <= 25))
    return report(options.folder, verdicts)


if __name__ == "__main__":
    sys.exit(main())
