# SPDX-License-Identifier: GPL-3.0-or-later
"""A steel sphere that falls on a wall in a liquid, at many Stokes numbers."""

import sys

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Case, Fluid, Particles
from ladenfoam.mesh import stretched_box
from ladenfoam.resolved import (
    PENALTY_SOLVER, history, write_coupled_solver, write_resolved_fluid,
)
from ladenfoam.validation import (
    Options, Verdict, read_options, report, run_to_end, save_plot,
)

# The density ratio for each Stokes number: steel in oil, and a lighter fluid
STOKES = {5: 8, 9: 8, 20: 8, 60: 8, 200: 8, 2000: 8, 8000: 32}
DRY, CELLS = 0.97, 10
DELTA_T, STEPS = 0.04, 65

# In diameters: where the approach and the rebound are measured
FAR, NEAR = 0.5, 0.05


def run(options: Options, stokes: int) -> Case:
    """The diameter and the liquid's density are one, and so is the speed."""
    case = Case(options.folder / f"St{stokes}")
    if not case.times():
        density = STOKES[stokes]
        reynolds = 9 * stokes / density
        drag = max(24 / reynolds * (1 + 0.15 * reynolds ** 0.687), 0.44)
        case.write_controls(
            DELTA_T, STEPS, 1, (0, 0, -0.75 * drag / (density - 1)))
        across = (-4, -0.6, 0.6, 4)
        case.write_mesh(stretched_box(
            [across, across, (0, 0, 2.8, 6)], 1 / CELLS, 1.4, {}))
        write_resolved_fluid(case, Fluid(1, 1 / reynolds))
        write_coupled_solver(case, tolerance=1e-4)
        case.write_particles(
            Particles([(0, 0, 2)], 1, (0, 0, -1.1)),
            materials={"glass": {"rho": density}},
            contact={
                "type": "softSphere", "collisionTime": DELTA_T / 4, "e": DRY,
                "mu": 0},
            forces={"lubrication": {
                "activationGap": 2 / CELLS, "minGap": 1e-3}},
            penalty={"viscosityRatio": max(1000, 100 * reynolds)})
    run_to_end(case, PENALTY_SOLVER, STEPS * DELTA_T, options.ranks)
    return case


def impact(case: Case, stokes: int) -> tuple[float, float]:
    """Return the true Stokes number, and the restitution."""
    gaps = history(case, "position")[1][:, 2] - 0.5
    speeds = history(case, "U")[1][:, 2]
    approach = -speeds[np.argmax(gaps < FAR)]
    leaving = (gaps > NEAR) & (np.arange(len(gaps)) > gaps.argmin())
    print(f"St {stokes}: least gap {gaps.min():.1e}, last {gaps[-1]:.1e}")
    return stokes * approach, speeds[leaving].max(initial=0) / approach


def main() -> int:
    options = read_options("wetImpact", __doc__)
    numbers, ratios = np.array(
        [impact(run(options, stokes), stokes) for stokes in STOKES]).T
    ratios /= DRY
    for number, ratio in zip(numbers, ratios):
        print(f"St {number:.3g}: {ratio:.3f}; fit {np.exp(-35 / number):.3f}")

    figure = Figure(figsize=(5, 2.8), layout="constrained")
    axes = figure.subplots()
    curve = np.geomspace(3, 3000)
    axes.semilogx(curve, np.exp(-35 / curve), "k", label="Legendre et al.")
    axes.semilogx(numbers, ratios, "o", label="ladenFoam")
    axes.set(xlabel="Stokes number", ylabel="Restitution over the dry one")
    axes.legend()
    save_plot(figure, options.folder / "wetImpact.png")
    slow = ratios[numbers < 10].max()
    return report(options.folder, [
        Verdict(
            "Greatest rebound below St 10", f"{slow:.2f}", "0", "none",
            slow == 0),
        Verdict(
            f"Restitution over the dry one, at St {numbers[-1]:.0f}",
            f"{ratios[-1]:.3f}", "1", "0.9 to 1, and rising with St",
            0.9 <= ratios[-1] <= 1 and all(np.diff(ratios) >= 0))])


if __name__ == "__main__":
    sys.exit(main())
