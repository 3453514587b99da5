# SPDX-License-Identifier: GPL-3.0-or-later
"""The adaptive filter's width, and its split of the particles' energy."""

import numpy as np
import pytest

from constructed_clouds import look, results, wavy
from ingredients import D, PERIODIC
from ladenfoam import Box, Particles, lattice

ENERGY = {"type": "particleEnergy"}


@pytest.mark.parametrize("ranks", [1, 3])
def test_both_parts_of_a_constructed_field_come_back(case, ranks):
    """The solid fraction varies ninefold, and the wave runs across that."""
    random = np.random.default_rng(2)
    size = np.array((128, 64, 24)) * D
    position = random.uniform(0, 1, (9000, 3))
    position[:, 1] = wavy(position[:, 1], 0.8)
    smooth = np.outer(np.sin(2 * np.pi * position[:, 0]), (0, 0.3, 0.4))
    noise = random.normal(0, 0.2, position.shape)
    velocity = smooth + noise + (1, 0, 0)
    look(
        case, Box(size, (32, 16, 6), PERIODIC),
        Particles(position * size, D, velocity), {"particleEnergy": ENERGY},
        ranks)

    rows = results(case, "particleEnergy")
    ratios = [
        rows["correlated"][0] / (smooth.var(0).sum() / 2),
        rows["granularTemperature"][0] / noise.var()]
    print("Recovered:", ratios)
    assert ratios == pytest.approx([1, 1], abs=0.1)
    assert rows["total"] == pytest.approx(velocity.var(0).sum() / 2)
    assert rows["U_x"] == pytest.approx(velocity[:, 0].mean())


@pytest.mark.parametrize("spacing, count, planar", [
    (2, 10, False), (4, 10, False), (3, 40, False), (3, 20, True)])
def test_a_wave_is_damped_as_by_the_width_of_eq_6_9(
    case, spacing, count, planar
):
    counts = (12, 1, 4) if planar else (12, 4, 4)
    size = np.multiply(counts, spacing * D)
    position = lattice(size, counts)
    wavenumber = 2 * np.pi / size[0]
    velocity = np.outer(np.sin(wavenumber * position[:, 0]), (0, 0, 1))
    sides = {**PERIODIC, "y": "empty"} if planar else PERIODIC
    look(
        case, Box(size, (24, counts[1], 4), sides),
        Particles(position, D, velocity), {"fields": {
            "type": "particleFields", "adaptive": True,
            "particlesInFilter": count}})

    fraction = np.pi / 6 / spacing ** 3
    volume = count * D ** 3 / fraction
    width = np.sqrt(volume / size[1]) if planar else np.cbrt(volume)
    assert case.field("solidFraction") == pytest.approx(fraction, rel=0.02)
    amplitude = np.sqrt(2) * case.field("particleVelocity")[:, 2].std()
    found = np.sqrt(-16 * np.log(2) * np.log(amplitude)) / wavenumber
    assert found == pytest.approx(width, rel=0.04)


def test_an_empty_class_gives_no_rows(case):
    look(
        case, Box([20 * D] * 3, (4, 4, 4)), Particles([[9 * D] * 3], D),
        {"particleEnergy": {**ENERGY, "class": {"minDiameter": 2 * D}}}, 2)
    assert not (case.path / "postProcessing/particleEnergy").exists()
