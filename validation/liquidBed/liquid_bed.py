# SPDX-License-Identifier: GPL-3.0-or-later
"""The liquid-fluidized bed of Vincent et al. (2014), unresolved."""

import sys
from math import pi

import numpy as np
from matplotlib.figure import Figure

from ladenfoam import Case
from ladenfoam.column import Column, every, plate, random_bed
from ladenfoam.mesh import cylinder
from ladenfoam.tables import table
from ladenfoam.validation import Verdict, read_options, report, save_plot

# Their section 4.3, with the experiments of Aguilar Corona
D, COUNT, RADIUS, HEIGHT = 6e-3, 2133, 0.04, 0.64
RICHARDSON_ZAKI = 1 - (0.12 / 0.226) ** (1 / 2.41)
DIFFUSION = "measured 0.54, 0.51, 6.8; resolved 0.77, 0.86, 9.5"
START, END = 6, 10


def column(law: str) -> Column:
    return Column(
        cylinder(RADIUS, HEIGHT, (5, 3, 80)), plate(0.12), 4e-3, END, {
            "materials": {"glass": {"rho": 2230}},
            "contact": {
                "type": "softSphere", "collisionTime": 1.5e-3, "e": 0.97,
                "mu": 0.1},
            "forces": {
                "drag": {"type": law}, "addedMass": {}, "viscousTorque": {},
                "lubrication": {}},
            "injection": {"bed": random_bed(
                (-1, -1, 0), (1, 1, 0.47), diameter=D, count=COUNT)},
        }, {
            **every(10, "fluidizedBed", percentiles=(10, 90)),
            **every(10, "meanSquaredDisplacement", since=START)},
        rho=1400, mu=3.8e-3)


def main() -> int:
    options = read_options("liquidBed", __doc__)
    figure = Figure(figsize=(8, 3.2), layout="constrained")
    left, right = figure.subplots(1, 2)
    fractions = {}
    for law, style in (("Beetstra", "-"), ("Tenneti", ":")):
        case = column(law).run(Case(options.folder / law), options.ranks)
        bed = table(case, "fluidizedBed", "fluidizedBed")
        solid = 0.8 * COUNT * pi / 6 * D ** 3 / (
            pi * RADIUS ** 2 * (bed["height90"] - bed["height10"]))
        fractions[law] = float(solid[bed["Time"] > START].mean())
        left.plot(bed["Time"], solid, style, label=law)

        spread = table(case, *["meanSquaredDisplacement"] * 2)
        late = spread["Time"] > START + 1e-6
        for axis, colour in zip("xyz", ("C0", "C1", "C2")):
            right.loglog(
                spread["lag"][late], spread[f"D_{axis}"][late], style,
                c=colour, label=axis if law == "Beetstra" else None)
        final = np.array([spread[f"D_{axis}"][-1] for axis in "xyz"])
        print(
            f"{law}: solid fraction {fractions[law]:.3f}; M/t along x, y, z in"
            f" cm²/s: {np.round(1e4 * final, 2)}; {DIFFUSION}")

    left.axhline(RICHARDSON_ZAKI, c="k", lw=1, label="Richardson and Zaki")
    left.set(xlabel="Time (s)", ylabel="Solid fraction")
    right.set(xlabel="Lag (s)", ylabel="M/t (m²/s)")
    left.legend()
    right.legend()
    save_plot(figure, options.folder / "liquidBed.png")
    return report(options.folder, [Verdict(
        f"Solid fraction from {START} to {END} s, with `Beetstra`",
        f"{fractions['Beetstra']:.3f} (`Tenneti`: {fractions['Tenneti']:.3f})",
        f"{RICHARDSON_ZAKI:.3f}, Richardson and Zaki", "± 0.04",
        abs(fractions["Beetstra"] - RICHARDSON_ZAKI) <= 0.04)])


if __name__ == "__main__":
    sys.exit(main())
