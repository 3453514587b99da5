# SPDX-License-Identifier: GPL-3.0-or-later
"""Segregation in the two-size bed of Goldschmidt et al."""

import sys

from matplotlib.figure import Figure

from ladenfoam import Box, Case
from ladenfoam.column import Column, every, plate, random_bed
from ladenfoam.tables import table
from ladenfoam.validation import Verdict, read_options, report, save_plot

# Capecelatro's thesis, Table 2.4
WIDTH, DEPTH, SPEED = 0.15, 0.015, 1.3
COUNTS = {2.5e-3: 17940, 1.5e-3: 27720}
HEIGHT, CELL, END = 0.3, 5e-3, 10


def column(share: float) -> Column:
    depth = share * DEPTH
    return Column(
        Box((WIDTH, depth, HEIGHT),
            [round(side / CELL) for side in (WIDTH, depth, HEIGHT)],
            {"y": "cyclic", "z": "patch"}),
        plate(SPEED), 1e-3, END, {
            "materials": {"glass": {"rho": 2525}},
            "contact": {
                "type": "softSphere", "collisionTime": 1.5e-3, "e": 0.9,
                "mu": 0.1},
            "forces": {"drag": {"type": "Beetstra"}},
            "injection": {
                f"size{n}": random_bed(
                    (0, 0, 0), (WIDTH, depth, 0.18), diameter=diameter,
                    count=round(share * count))
                for n, (diameter, count) in enumerate(COUNTS.items())},
        }, {
            **every(20, "segregationIndex", lateral=(1, 0, 0)),
            **every(20, "fluidizedBed")})


def main() -> int:
    options = read_options("binaryBed", __doc__, has_full_size=True)
    case = column(1 if options.full else 0.5).run(
        Case(options.folder), options.ranks)
    rows = table(case, "segregationIndex", "segregationIndex")
    bed = table(case, "fluidizedBed", "fluidizedBed")

    figure = Figure(figsize=(8, 3.4), layout="constrained")
    left, right = figure.subplots(1, 2)
    for name in ("axial", "lateral"):
        left.plot(rows["Time"], rows[name], label=name)
    left.set(xlabel="Time (s)", ylabel="Segregation index")
    left.legend()
    cloud = case.cloud()
    right.scatter(*cloud["position"][:, [0, 2]].T, s=1, c=cloud["d"])
    right.set(aspect="equal", title=f"{END} s: small are dark", xlabel="m")
    save_plot(figure, options.folder / "binaryBed.png")

    def mean(name: str, time: float) -> float:
        return float(rows[name][abs(rows["Time"] - time + 0.5) <= 0.5].mean())

    carried = (bed["pressureDrop"] / bed["weightPerArea"])[bed["Time"] > 1]
    print(f"The gas carries {carried.mean():.1%} of the weight.")
    indices = [mean("axial", time) for time in (1, END / 2, END)]
    return report(options.folder, [Verdict(
        f"Axial index in the seconds before 1, {END // 2} and {END} s",
        ", ".join(f"{index:.3f}" for index in indices)
        + f" (lateral, at the end: {mean('lateral', END):.3f})",
        "small particles rise", "growing, to above 0.05",
        indices[0] < indices[1] < indices[2] and indices[2] > 0.05)])


if __name__ == "__main__":
    sys.exit(main())
