# SPDX-License-Identifier: GPL-3.0-or-later
"""Clusters in a periodic riser, at two Archimedes numbers and in a plane."""

import sys

import numpy as np

from ladenfoam import Box, Case
from ladenfoam.averages import mean_and_error
from ladenfoam.fields import Array
from ladenfoam.plot import panels
from ladenfoam.tables import last_profile, last_rows, table
from ladenfoam.tutorial import late_values, run_tutorial
from ladenfoam.validation import Verdict, read_options, report, save_plot

FRACTION = 0.015


def flatten(case: Case) -> None:
    """As deep as particles are apart: Capecelatro section 4.5."""
    width = case.parameter("pipeDiameter")
    depth = case.parameter("d") * np.cbrt(np.pi / 6 / FRACTION)
    across = case.parameter("nCore") + 2 * case.parameter("nRing")
    case.write_mesh(Box(
        (width, depth, width * case.parameter("lengthInDiameters")),
        (round(across), 1, round(case.parameter("nAlong"))),
        {"y": "empty", "z": "cyclic"}))


def figures(case: Case) -> dict[str, Array]:
    return table(case, "clusterFigures", "clusterFigures")


def describe(name: str, case: Case) -> None:
    rows = figures(case)
    print(f"{name}:")
    for ours, correlation in {
        "deviation": "deviationIssangya", "wallClusterFall": "fallNoymer",
        "wallClusterFraction": "fractionHarris",
    }.items():
        mean, error = mean_and_error(late_values(case, rows, ours))
        print(
            f"    {ours} {mean:.3g} ± {error:.1g};"
            f" {correlation} {rows[correlation][-1]:.3g}")
    pairs = last_rows(table(case, "pairs", "twoPointStatistics"))
    nearest = pairs["separation"] == pairs["separation"][1]
    print(
        "    pairs in successive cells over those at random, from the axis"
        f" outwards: {pairs['gLagrangian'][nearest].round(2)}")


def judge(name: str, case: Case) -> list[Verdict]:
    rows, profile = figures(case), last_profile(case)
    fall, fall_error = mean_and_error(
        late_values(case, rows, "wallClusterFall"))
    # The first sample still has the injector's random placement.
    excess, error = mean_and_error(
        (late_values(case, rows, "deviation") / rows["deviation"][0]) ** 2)
    solid = profile["solidFraction"]
    centre = solid[:len(solid) // 3].mean()
    usual = -float(np.average(
        profile["particle_a"],
        weights=profile["position"] * profile["concentration"]))
    return [
        Verdict(
            f"{name}: fall of the clusters at the wall",
            f"{fall:.2f} ± {fall_error:.2f} m/s (all particles: {usual:.2f})",
            f"{rows['fallNoymer'][-1]:.2f} m/s (Eq. 4.1)",
            "faster than all, by three standard errors",
            fall > max(usual, 0) + 3 * fall_error),
        Verdict(
            f"{name}: solid fraction at the wall over that at the centre",
            f"{solid[-1] / centre:.2f}", "above 2", "above 1",
            solid[-1] > centre),
        Verdict(
            f"{name}: its variance over that of random placement",
            f"{excess:.1f} ± {error:.1f}", "", "above 2 by three standard"
            " errors", excess > 2 + 3 * error)]


def main() -> int:
    options = read_options("riser", __doc__, has_full_size=True)
    pipes = {
        f"Ar {number}": run_tutorial(
            "riser", options.folder / f"Ar{number}", options,
            Archimedes=number) for number in (100, 2500)}
    cases = {**pipes, "Ar 2500, planar": run_tutorial(
        "riser", options.folder / "planar", options, adapt=flatten,
        duration=6)}
    save_plot(panels(
        {name: last_profile(case) for name, case in cases.items()}, "position",
        {"solidFraction": "Solid fraction",
         "solidFractionVariance": "Its variance",
         "particle_a": "Particle velocity (m/s)",
         "fluid_a": "Gas velocity (m/s)"}), options.folder / "riser.png")
    for name, case in cases.items():
        describe(name, case)
    return report(options.folder, [
        verdict for name, case in pipes.items()
        for verdict in judge(name, case)])


if __name__ == "__main__":
    sys.exit(main())
