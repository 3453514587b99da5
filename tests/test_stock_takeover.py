# SPDX-License-Identifier: GPL-3.0-or-later
"""A run goes on from a time that DPMFoam itself wrote."""

import re

import numpy as np
import pytest

from ingredients import D, GLASS, NEAR_VACUUM
from ladenfoam import Box, lattice
from refusals import assert_refused
from stock_cloud import ONLY_FOR_DPMFOAM, injector, models, write_cloud

VELOCITY = (0.1, 0, -0.05)
SITES = lattice([10 * D] * 3, (2, 1, 1))


@pytest.mark.parametrize("ranks, density", [(1, GLASS), (2, 2 * GLASS)])
def test_particles_fly_on_with_the_density_of_the_settings(
    case, ranks, density
):
    case.write_controls(1e-3, 2)
    case.write_mesh(Box([10 * D] * 3, (2, 2, 2)))
    case.write_fluid(NEAR_VACUUM)
    write_cloud(case, SITES, ONLY_FOR_DPMFOAM, injector(U0=VELOCITY))
    case.update("system/controlDict", {"writeFormat": "ascii"})
    case.run("DPMFoam")
    positions = case.time_folder() / "lagrangian/kinematicCloud/positions"
    left_at = np.array(re.findall(
        r"^\((\S+) (\S+) (\S+)\)", positions.read_text(), re.M), float)

    case.update("system/controlDict", {"endTime": 4e-3})
    case.update("constant/kinematicCloudProperties", {
        "constantProperties": {"rho0": density}})
    log = case.solve("dpmFilteredFoam", ranks).log
    cloud = case.cloud(name="kinematicCloud")
    assert ("holds densities" in log) == (density != GLASS)
    assert list(cloud["rho"]) == [density] * 2
    order = cloud["position"][:, 0].argsort()
    assert cloud["position"][order] == pytest.approx(
        left_at + 2e-3 * np.array(VELOCITY), abs=1e-3 * D)


def test_parcels_that_stick_to_a_wall_are_not_set_free(case):
    case.write_controls(1e-3, 4)
    case.write_mesh(Box([10 * D] * 3, (2, 2, 2)))
    case.write_fluid(NEAR_VACUUM)
    falling = ONLY_FOR_DPMFOAM, injector(U0=(0, 0, -3))
    write_cloud(case, SITES, *falling, models(
        standardWallInteractionCoeffs={"type": "stick"}))
    case.run("DPMFoam")
    write_cloud(case, SITES, *falling)
    case.update("system/controlDict", {"endTime": 5e-3})
    assert_refused(case, "dpmFilteredFoam", "stick", "the file active")


def test_a_rank_may_have_no_particles_to_take_over(case):
    case.write_controls(1e-3, 2)
    case.write_mesh(Box([10 * D] * 3, (2, 2, 2)))
    case.write_fluid(NEAR_VACUUM)
    write_cloud(case, [(D, D, D)], ONLY_FOR_DPMFOAM, injector(U0=VELOCITY))
    case.run("DPMFoam")
    case.update("system/controlDict", {"endTime": 4e-3})
    case.decompose(2)
    log = case.run(
        "dpmFilteredFoam", "-fileHandler", "masterUncollated", ranks=2).log
    assert log.count("particles = 1,") == 2
