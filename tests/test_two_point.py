# SPDX-License-Identifier: GPL-3.0-or-later
"""Pair statistics along a period, against theory and a count of all pairs."""

import numpy as np
import pytest

from constructed_clouds import look, results, wavy
from ingredients import D, PERIODIC
from ladenfoam import Box, Particles
from ladenfoam.mesh import cylinder
from refusals import assert_refused

TYPE = "twoPointStatistics"


def pairs(**entries):
    return {TYPE: {"type": TYPE, "direction": (0, 0, 1), **entries}}


def test_waves_of_density_and_velocity(case):
    """They are a quarter period apart, so the mean velocity is the wind's."""
    random = np.random.default_rng(3)
    size = np.array((32, 32, 160)) * D
    position = random.uniform(0, 1, (20000, 3))
    position[:, 2] = wavy((np.arange(20000) + 0.5) / 20000, 0.6)
    velocity = random.normal((2, 0, 0), 0.3, position.shape)
    velocity[:, 1] += np.cos(2 * np.pi * position[:, 2])
    look(
        case, Box(size, (4, 4, 40), PERIODIC),
        Particles(position * size, D, velocity), pairs(), 2)

    rows = results(case, TYPE)
    angle = 2 * np.pi * rows["separation"] / size[2]
    distribution = 1 + 0.18 * np.cos(angle)
    correlation = (
        np.cos(angle) / 2 + 0.045 * np.cos(2 * angle)) / 2 / distribution
    assert angle == pytest.approx(np.linspace(0, np.pi, 21))
    for kind in "Lagrangian", "Eulerian":
        assert rows["g" + kind] == pytest.approx(distribution, abs=0.04)
        assert rows["R" + kind] == pytest.approx(correlation, abs=0.015)


def test_every_pair_counts_once_across_a_restart_on_other_ranks(case):
    random = np.random.default_rng(4)
    side, cells = 12 * D, np.array((2, 3, 6))
    case.write_controls(1e-2, 2, 1, functions=pairs(
        groups={"normal": (1, 0, 0)}, adaptive=False))
    case.write_mesh(Box([side] * 3, cells, PERIODIC))
    case.write_particles(Particles(
        random.uniform(0, side, (150, 3)), random.uniform(0.5 * D, D, 150),
        random.normal(0.1, 0.2, (150, 3))))
    case.solve("granularFoam", 2)
    case.update("system/controlDict", {"endTime": 4e-2})
    case.solve("granularFoam", 3)

    clouds = [case.cloud(time) for time in case.times()]
    index, volume, velocity = (np.array(values) for values in zip(*[
        (cloud["position"] % side // (side / cells),
         np.pi / 6 * cloud["d"] ** 3, cloud["U"]) for cloud in clouds]))
    offset = (index[:, :, None] - index[:, None]) % cells
    rows = results(case, TYPE)
    assert len(rows["position"]) == 8
    for row, (group, step) in enumerate(np.ndindex(2, 4)):
        solid = volume * (index[..., 0] == group)
        own = velocity - np.einsum("ti,tik", solid, velocity) / solid.sum()
        weight = (
            solid[:, :, None] * solid[:, None] * (1 - np.eye(150))
            * (offset == (0, 0, step)).all(-1))
        at_random = solid.sum() ** 2 / (len(clouds) * 18)
        assert rows["gLagrangian"][row] == pytest.approx(
            weight.sum() / at_random)
        assert rows["RLagrangian"][row] == pytest.approx(
            np.einsum("tij,tik,tjk", weight, own, own) / weight.sum() / 2)


@pytest.mark.parametrize("mesh, entries, phrase", [
    (cylinder(9 * D, 9 * D, (2, 2, 2)), {}, "does not repeat"),
    (Box([9 * D] * 3, (3, 3, 3), PERIODIC, grading=(1, 1, 2)), {}, "columns"),
    (Box([9 * D] * 3, (3, 3, 3), PERIODIC), {"groups": {"axis": (1, 0, 0)}},
     "cut the columns"),
    (Box([9 * D] * 3, (3, 3, 3), PERIODIC),
     {"adaptive": False, "particlesInFilter": 5}, "particlesInFilter")])
def test_refusals(case, mesh, entries, phrase):
    case.write_controls(functions=pairs(**entries))
    case.write_mesh(mesh)
    case.write_particles(Particles([[2 * D] * 3], D))
    assert_refused(case, "granularFoam", "controlDict", phrase)
