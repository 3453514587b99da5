# SPDX-License-Identifier: GPL-3.0-or-later
"""Whatever the cells' shapes, particles in a box fly as theory says."""

import numpy as np
import pytest

from ingredients import WATER, drag
from ladenfoam import Box, Particles
from ways import also

SIDE, CELLS = 0.012, 6
DUST = 2e-5
MIRRORS = {"type": "none", "e": 1, "mu": 0}


def write_warped_box(case, draws, reach, walls_too):
    """Move every point at random, by up to `reach` of a cell on each axis."""
    case.write_mesh(Box((SIDE,) * 3, (CELLS,) * 3))
    points = case.points()
    free = walls_too | (abs(points / SIDE - 0.5) < 0.499)
    points = points + free * SIDE / CELLS * draws.uniform(
        -reach, reach, points.shape)
    rows = "\n".join("(%.17g %.17g %.17g)" % tuple(point) for point in points)
    (case.path / "constant/polyMesh/points").write_text(
        "FoamFile { version 2.0; format ascii; class vectorField; "
        f"object points; }}\n{len(points)}\n(\n{rows}\n)\n")
    assert "Mesh OK" in case.run("checkMesh").log


@pytest.mark.parametrize("seed", range(4))
@also("two_ranks+restart")
def test_paths_through_warped_cells_are_straight(case, seed):
    draws = np.random.default_rng(seed)
    case.write_controls(1e-3, 20)
    write_warped_box(case, draws, 0.33, walls_too=False)
    start = draws.uniform(DUST, SIDE - DUST, (500, 3))
    velocity = draws.normal(0, 2, start.shape)
    case.write_particles(Particles(start, DUST, velocity), contact=MIRRORS)
    case.solve("granularFoam")

    room = SIDE - DUST
    unfolded = (start - DUST / 2 + 0.02 * velocity) % (2 * room)
    folded = DUST / 2 + room - abs(unfolded - room)
    assert case.cloud()["position"] == pytest.approx(folded, abs=1e-9)


@pytest.mark.parametrize("seed", range(4))
@also("two_ranks+restart")
def test_warped_walls_keep_every_particle_and_its_volume(case, seed):
    """With a fluid, each particle's cell is found in every step."""
    draws = np.random.default_rng(seed)
    case.write_controls(5e-4, 40)
    write_warped_box(case, draws, 0.28, walls_too=True)
    case.write_fluid(WATER)
    velocity = draws.normal(0, 2, (500, 3))
    case.write_particles(
        Particles(draws.uniform(0.1, 0.9, (500, 3)) * SIDE, DUST, velocity),
        contact=MIRRORS, materials={"glass": {"rho": 1e15}},
        forces=drag("Stokes"), coupling="oneWay")
    case.solve("dpmFilteredFoam")

    cloud = case.cloud()
    assert np.linalg.norm(cloud["U"], axis=1) == pytest.approx(
        np.linalg.norm(velocity, axis=1), rel=1e-5)
    assert abs(cloud["position"] / SIDE - 0.5).max() < 0.5 + 0.28 / CELLS
    assert (1 - case.field("alpha.air")) @ case.geometry()[1] == pytest.approx(
        500 * np.pi / 6 * DUST ** 3, rel=1e-8)
