# SPDX-License-Identifier: GPL-3.0-or-later
"""The drag of fixed spheres in simple cubic and random arrays."""

import sys

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Box, Case, Fluid
from ladenfoam.mesh import PERIODIC
from ladenfoam.resolved import (
    SOLVER, write_cubic_array, write_forcing, write_resolved_fluid,
)
from ladenfoam.tables import last_rows, table
from ladenfoam.validation import (
    Options, Verdict, read_options, report, run_to_end, save_plot,
)

# Zick and Homsy (1982), Table 2
STOKES = {0.027: 2.008, 0.125: 4.292, 0.343: 15.4, 0.45: 28.1}
PLACES = {"middle": (0.5, 0.5, 0.5), "corner": (0.013, 0.571, 0.936)}
INERTIAL = (10, 30, 60)
RANDOM = ((0.1, 5), (0.2, 5), (0.3, 5), (0.2, 50))
COUNT = 32


def cubic(
    options: Options, fraction: float, reynolds: float, place: str = "corner"
) -> float:
    """Return the whole force over that of Stokes, at 18 cells a diameter."""
    case = Case(options.folder / f"cubic{fraction}Re{reynolds}{place}")
    side = (np.pi / 6 / fraction) ** (1 / 3)
    delta_t, steps = (
        (0.002 / fraction, 60) if reynolds < 1 else (0.08 / reynolds, 300))
    if not case.times():
        case.write_controls(delta_t, steps)
        write_cubic_array(
            case, fraction, round(18 * side), reynolds, PLACES[place], 1e-6)
    run_to_end(case, SOLVER, steps * delta_t, options.ranks)
    return float(case.cloud()["fluidForce"][0, 0] / (3 * np.pi * reynolds))


def random(
    options: Options, fraction: float, reynolds: float
) -> tuple[float, float, float]:
    """Return the mean F, its standard error and Beetstra's."""
    case = Case(options.folder / f"random{fraction}Re{reynolds}")
    side = (COUNT * np.pi / 6 / fraction) ** (1 / 3)
    delta_t, steps = (0.002 / fraction, 40) if reynolds < 10 else (1e-3, 100)
    if not case.times():
        case.write_controls(delta_t, steps, steps // 4, functions={"drag": {
            "type": "resolvedDrag", "widths": [side],
            "writeControl": "writeTime"}})
        case.write_mesh(Box([side] * 3, [round(12.8 * side)] * 3, PERIODIC))
        write_resolved_fluid(case, Fluid(1, 1, tolerance=1e-5), "Euler")
        case.write_particles(injection={"all": {
            "type": "random", "material": "glass", "diameter": 1,
            "count": COUNT, "fixed": True}})
        write_forcing(case, (reynolds, 0, 0))
    run_to_end(case, SOLVER, steps * delta_t, options.ranks)
    rows = table(case, "drag", "resolvedDrag")
    print(
        f"Random, {fraction} at Re {reynolds}: F by quarters of the run",
        rows["F"].reshape(-1, COUNT).mean(axis=1).round(3))
    rows = last_rows(rows)
    return (
        float(rows["F"].mean()), float(rows["F"].std(ddof=1) / COUNT ** 0.5),
        float(rows["Beetstra"].mean()))


def main() -> int:
    options = read_options("resolvedArrays", __doc__)
    stokes = np.array([
        [cubic(options, fraction, 1e-3, place) for place in PLACES]
        for fraction in STOKES])
    rising = [stokes[2, 1]] + [cubic(options, 0.343, n) for n in INERTIAL]
    mixed = np.array([random(options, *given) for given in RANDOM])

    figure = Figure(figsize=(9, 3), layout="constrained")
    left, middle, right = figure.subplots(1, 3)
    left.semilogy([*STOKES], [*STOKES.values()], label="Zick and Homsy")
    left.semilogy([*STOKES], stokes[:, 1], "o", label="ladenFoam")
    left.set(xlabel="Solid fraction", title="Cubic: force over Stokes's")
    middle.plot([0, *INERTIAL], rising, "o-")
    middle.set(xlabel="Re", title="The same, at 0.343")
    fractions = [fraction for fraction, _ in RANDOM[:3]]
    right.plot(fractions, mixed[:3, 2], label="Beetstra")
    right.errorbar(fractions, *mixed[:3, :2].T, fmt="o", label="ladenFoam")
    right.set(xlabel="Solid fraction", title="Random: F at Re 5")
    for axes in left, right:
        axes.legend()
    save_plot(figure, options.folder / "resolvedArrays.png")

    print("Random at Re 50: F {:.2f} ± {:.2f}, Beetstra {:.2f}".format(
        *mixed[3]))
    return report(options.folder, [
        *(Verdict(
            f"Cubic, {fraction}: Stokes drag at two places",
            "{:.3f}, {:.3f}".format(*ours), f"{exact}", "within 3%",
            bool(all(abs(ours / exact - 1) <= 0.03)))
          for (fraction, exact), ours in zip(STOKES.items(), stokes)),
        Verdict(
            f"Cubic, 0.343: drag at Re {INERTIAL}",
            ", ".join(f"{value:.1f}" for value in rising[1:]), "",
            "rising", bool(all(np.diff(rising) > 0))),
        *(Verdict(
            f"Random, {fraction}: F at Re 5", f"{ours:.2f} ± {error:.2f}",
            f"{law:.2f}", "within 12%", abs(ours / law - 1) <= 0.12)
          for fraction, (ours, error, law) in zip(fractions, mixed))])


if __name__ == "__main__":
    sys.exit(main())
