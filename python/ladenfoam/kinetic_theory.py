# SPDX-License-Identifier: GPL-3.0-or-later
"""A gas of equal hard spheres."""

from math import pi, sqrt


def collision_rate(
    solid_fraction: float, rms_velocity: float, diameter: float
) -> float:
    """Enskog's, for one sphere, with Carnahan and Starling's contact value."""
    crowding = (1 - solid_fraction / 2) / (1 - solid_fraction) ** 3
    return (
        24 * solid_fraction * crowding * rms_velocity / (sqrt(pi) * diameter))
