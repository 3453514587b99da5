# SPDX-License-Identifier: GPL-3.0-or-later
"""The command line."""

import argparse
import math
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from . import Refusal

SIZES = range(100, 4001)


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise Refusal(f"{message}. See ladenReport -help.")


def finite_numbers(text: str) -> list[float]:
    """Read '(1 2 3)'. Anything else gives an empty list."""
    try:
        values = [float(word) for word in re.findall(r"[^\s()]+", text)]
    except ValueError:
        return []
    return values if all(map(math.isfinite, values)) else []


def limits(text: str) -> list[float]:
    values = finite_numbers(text)
    if len(values) != 2 or values[0] >= values[1]:
        raise argparse.ArgumentTypeError(
            f"'{text}' is not two rising numbers, such as '(0 0.5)'")
    return values


def direction(text: str) -> list[float]:
    values = finite_numbers(text)
    if len(values) != 3 or not any(values):
        raise argparse.ArgumentTypeError(
            f"'{text}' is not a direction, such as '(0 0 1)'")
    return values


def corners(text: str) -> list[float]:
    values = finite_numbers(text)
    if len(values) != 6 or any(values[n] >= values[n + 3] for n in range(3)):
        raise argparse.ArgumentTypeError(
            f"'{text}' is not a box's lowest and highest corner, such as"
            " '(0 0 0) (1 1 2)'")
    return values


def length(text: str) -> float:
    values = finite_numbers(text)
    if len(values) != 1 or values[0] <= 0:
        raise argparse.ArgumentTypeError(f"'{text}' is not a positive length")
    return values[0]


def pixels(text: str) -> int:
    if not text.isdecimal() or int(text) not in SIZES:
        raise argparse.ArgumentTypeError(
            f"'{text}' is not a whole number from {SIZES[0]} to {SIZES[-1]}")
    return int(text)


def read_options(arguments: Sequence[str]) -> argparse.Namespace:
    parser = Parser(
        prog="ladenReport", add_help=False, allow_abbrev=False,
        description="Plot a case's tables and log, draw its particles at"
        " their true size with ParaView, and put it all on one page.")
    add = parser.add_argument
    add("-help", "-h", "--help", action="help", help="show this text")
    add("-case", type=Path, default=Path(), metavar="DIR",
        help="the case (default: this folder)")
    add("-output", type=Path, metavar="DIR",
        help="the report's folder (default: postProcessing/report)")
    add("-time", metavar="TIMES",
        help="times and ranges, such as 0.5,1:2 (default: the latest)")
    add("-animate", action="store_true",
        help="make a GIF too, of all times or those of -time")
    add("-field", default="U", metavar="NAME",
        help="the particles' field that colours them (default: U)")
    add("-range", type=limits, metavar="'(MIN MAX)'",
        help="the ends of its colours")
    add("-fluidField", metavar="NAME",
        help="the field on the slice, or none (default: the velocity)")
    add("-fluidRange", type=limits, metavar="'(MIN MAX)'",
        help="the ends of its colours")
    add("-cloud", metavar="NAME",
        help="the cloud (default: that of the latest time)")
    add("-view", choices=["x", "y", "z"],
        help="the axis to look along (default: the thinnest level one)")
    add("-up", type=direction, metavar="'(X Y Z)'",
        help="the upward direction (default: against gravity)")
    add("-box", type=corners, metavar="'(X Y Z) (X Y Z)'",
        help="the part to look at, and slice the middle of (default: all)")
    add("-slab", type=length, metavar="METRES",
        help="draw only the particles in a layer this thick around the slice")
    add("-size", type=pixels, default=900, metavar="PIXELS",
        help="the longer side of a view (default: 900)")
    return parser.parse_args(arguments)
