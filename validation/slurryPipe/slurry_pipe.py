# SPDX-License-Identifier: GPL-3.0-or-later
"""Sand in a horizontal water pipe, above and below the deposition speed."""

import sys

import numpy as np

from ladenfoam import Case
from ladenfoam.averages import mean_and_error
from ladenfoam.plot import panels
from ladenfoam.tables import last_profile, table, wall_forces
from ladenfoam.tutorial import late_values, run_tutorial
from ladenfoam.validation import Verdict, read_options, report, save_plot

WATER = 1000

# Capecelatro section 3.4.1 lets the bed's sheared surface end here.
BED_FRACTION, SURFACE_FRACTION = 0.5, 0.25

Runs = dict[str, dict[str, float]]
SMALL: Runs = {
    "fast": {},
    "slow": {"speed": 0.3, "step": 1e-3, "duration": 2, "averageFrom": 1.25}}
FULL: Runs = {"fast": {}, "slow": {"speed": 0.83, "step": 1e-4}}


def balance(name: str, case: Case) -> Verdict:
    gradient = -WATER * late_values(
        case, table(case, "forcing", "pressureGradient"), "gradient_z")
    fluid = late_values(
        case, table(case, "fluidWallForces", "fluidWallForces"),
        "pipe_viscous_z").mean()
    sand = late_values(case, wall_forces(case), "pipe_Fz").mean()
    mean, error = mean_and_error(gradient)
    push = mean * case.geometry()[1].sum()
    fits = table(case, "profiles", "driftFits")
    print(
        f"{name}: gradient {mean:.0f} ± {error:.0f} Pa/m, of which the sand"
        f" takes {sand / push:.1%} to the wall; Sct {fits['Sct'][-1]:.2g},"
        f" Cg {fits['Cg'][-1]:.2g}")
    return Verdict(
        f"{case.parameter('speed')} m/s: wall forces over the forcing",
        f"{(fluid + sand) / push:.3f}", "1", "within 2%",
        abs((fluid + sand) / push - 1) <= 0.02)


def main() -> int:
    options = read_options("slurryPipe", __doc__, has_full_size=True)
    cases = {
        name: run_tutorial(
            "slurryPipe", options.folder / name, options, "xy", None, **given)
        for name, given in (FULL if options.full else SMALL).items()}
    profiles = {name: last_profile(case) for name, case in cases.items()}
    for name, profile in profiles.items():
        empty = np.where(profile["concentration"] > 0, 1, np.nan)
        profile["y / D"] = (
            profile["position"] / cases[name].parameter("pipeDiameter"))
        profile["speed"] = (
            empty * profile["particle_z"] / cases[name].parameter("speed"))
        profile["size"] = empty * 1e6 * profile["diameter"]
    save_plot(panels(profiles, "y / D", {
        "concentration": "Concentration", "speed": "Velocity over the bulk's",
        "size": "Mean diameter (µm)"}), options.folder / "slurryPipe.png")

    fast, slow = profiles.values()
    upper = fast["concentration"][fast["position"] > 0].mean() / cases[
        "fast"].parameter("solids")
    return report(options.folder, [
        Verdict(
            "Slow: concentration at the bottom, and its speed over the bulk's",
            f"{slow['concentration'][0]:.2f}, {slow['speed'][0]:.2f}",
            "a packed bed", f"a concentration above {BED_FRACTION}",
            slow["concentration"][0] > BED_FRACTION),
        Verdict(
            "Fast: the greatest concentration, and the upper half's over the"
            " mean", f"{fast['concentration'].max():.2f}, {upper:.2f}",
            "suspended", f"below {SURFACE_FRACTION}, and above 0.25",
            fast["concentration"].max() < SURFACE_FRACTION and upper > 0.25),
        *(balance(name, case) for name, case in cases.items())])


if __name__ == "__main__":
    sys.exit(main())
