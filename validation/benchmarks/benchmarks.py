# SPDX-License-Identifier: GPL-3.0-or-later
"""Time ladenFoam beside its peers, on an idle machine."""

import argparse
import sys
from pathlib import Path

import against_both
import against_dpmfoam
import against_lammps
import against_pimplefoam
import balance
import coarse
import hard_gas
import lammps_runs
import mixture
import more_particles
import more_ranks
import searches
from ladenfoam.validation import Verdict, report, scratch_folder
from pack import jostling_lattice, loose_column

NAMES = (
    "settled", "lattice", *against_both.NAMES, "goldschmidt", "longSteps",
    "channel", "mixture", "searches", "gas", "sizes", "ranks", "balance",
    "coarse")


def measure(
    name: str, folder: Path, small: bool, repeats: int
) -> list[Verdict]:
    if name == "goldschmidt":
        return against_dpmfoam.compare(
            folder, 2e-5, 3 if small else 50, repeats)
    if name == "longSteps":
        return against_dpmfoam.compare(
            folder, 2e-4, 3 if small else 15, repeats)
    if name in against_both.NAMES:
        return against_both.compare(name, folder, small, repeats)
    if name == "channel":
        return against_pimplefoam.compare(folder, 5 if small else 80, repeats)
    if name == "sizes":
        return more_particles.compare(folder, small)
    if name == "ranks":
        return more_ranks.compare(folder, small)
    if name == "balance":
        return balance.compare(folder, 10 if small else 150, repeats)
    if name == "coarse":
        return coarse.compare(folder, 10 if small else 2000)
    if name == "mixture":
        cells = (2, 2, 2) if small else (2, 2, 3)
        return mixture.compare(folder, cells, 50 if small else 500, repeats)
    if name == "searches":
        return searches.compare(folder, 10000 if small else 100000, repeats)
    if name == "gas":
        return hard_gas.compare(folder, 3000 if small else 10000, repeats)
    if name == "settled":
        column = lammps_runs.settle(folder / "settling", loose_column(20))
        pack = column.tiled(2 if small else 10)
    else:
        pack = jostling_lattice((8, 8, 8) if small else (25, 25, 20))
    return against_lammps.compare(name, folder, pack, 1000, repeats)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "names", nargs="*", default=NAMES, metavar="name",
        help=f"any of {', '.join(NAMES)}; the default is all")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument(
        "--small", action="store_true",
        help="try the scripts on small cases, whose times mean little")
    options = parser.parse_args()
    for name in set(options.names) - set(NAMES):
        parser.error(f"'{name}' is not one of {', '.join(NAMES)}")
    if options.repeats < 1:
        parser.error("--repeats must be 1 or more")

    folder = scratch_folder("benchmarks")
    verdicts = []
    for name in options.names:
        print(name, flush=True)
        verdicts += measure(
            name, folder / name, options.small, options.repeats)
    return report(folder, verdicts)


if __name__ == "__main__":
    sys.exit(main())
