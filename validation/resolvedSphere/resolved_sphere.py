# SPDX-License-Identifier: GPL-3.0-or-later
"""A fixed sphere in a stream, at 12.8 cells a diameter."""

import sys
from math import log10, pi

from matplotlib.figure import Figure

from ladenfoam import Case
from ladenfoam.mesh import stretched_box
from ladenfoam.resolved import SOLVER, history, write_stream
from ladenfoam.validation import (
    Options, Verdict, read_options, report, run_to_end, save_plot,
)

REYNOLDS = (10, 50, 100)


def standard_drag(reynolds: float) -> float:
    """Clift, Grace and Weber (1978), for Re up to 260."""
    return float(24 / reynolds * (1 + (
        0.1315 * reynolds ** (0.82 - 0.05 * log10(reynolds))
        if reynolds <= 20 else 0.1935 * reynolds ** 0.6305)))


def drag(options: Options, reynolds: float) -> float:
    case = Case(options.folder / f"Re{reynolds}")
    if not case.times():
        case.write_controls(0.125, 96, 24)
        across = (-8, -0.625, 0.625, 8)
        write_stream(case, reynolds, stretched_box(
            [(-8, -0.625, 1.25, 12), across, across], 1 / 12.8, 1.25,
            {"x": "patch", "y": "symmetry", "z": "symmetry"}), tolerance=1e-5)
    run_to_end(case, SOLVER, 12, options.ranks, "x")
    drags = history(case, "fluidForce")[1][:, 0] * 8 / pi
    print(f"Re {reynolds}, every three diameters of flow: {drags.round(3)}")
    return float(drags[-1])


def main() -> int:
    options = read_options("resolvedSphere", __doc__)
    drags = [drag(options, number) for number in REYNOLDS]
    figure = Figure(figsize=(4, 3), layout="constrained")
    axes = figure.subplots()
    numbers = range(5, 200)
    axes.loglog(numbers, [*map(standard_drag, numbers)], label="Standard")
    axes.loglog(REYNOLDS, drags, "o", label="ladenFoam")
    axes.set(xlabel="Re", title="Drag coefficient")
    axes.legend()
    save_plot(figure, options.folder / "resolvedSphere.png")
    return report(options.folder, [
        Verdict(
            f"Drag coefficient at Re {number}", f"{ours:.3f}",
            f"{standard_drag(number):.3f}", "within 6%",
            abs(ours / standard_drag(number) - 1) <= 0.06)
        for number, ours in zip(REYNOLDS, drags)])


if __name__ == "__main__":
    sys.exit(main())
