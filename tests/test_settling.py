# SPDX-License-Identifier: GPL-3.0-or-later
"""Weight, buoyancy and drag on particles that are free to move."""

from dataclasses import replace

import numpy as np
import pytest

from drag_theory import LAWS, settling_slip
from ingredients import (
    COLUMN, D, DOWN, GLASS, WATER, drag, lattice_fluid_fraction,
)
from ladenfoam import Box, Particles, lattice
from ways import also


def drop_bead(case, law, d, sides=None, cells=(3, 3, 8)):
    case.write_mesh(Box((0.01, 0.01, 0.03), cells, sides or {}))
    case.write_fluid(WATER)
    case.write_particles(
        Particles([(0.004, 0.005, 0.025)], d), coupling="oneWay",
        forces=drag(law))
    case.solve("dpmFilteredFoam")


def terminal_velocity(law, d):
    speed = settling_slip(law, 1, d, GLASS / WATER.rho, WATER.nu)
    return pytest.approx([0, 0, -speed], abs=0.01 * speed)


@pytest.mark.parametrize("law", LAWS)
def test_bead_in_water_reaches_its_terminal_speed(case, law):
    case.write_controls(3e-3, 50, gravity=DOWN)
    drop_bead(case, law, 3e-4)
    assert case.cloud()["U"][0] == terminal_velocity(law, 3e-4)


@pytest.mark.parametrize("law", sorted(set(LAWS) - {"Stokes"}))
def test_a_large_sphere_falls_in_newtons_regime(case, law):
    """Its drag coefficient is about 0.44, at a Reynolds number of 53,000."""
    d = 0.04
    case.write_controls(0.02, 75, gravity=DOWN)
    case.write_mesh(Box((1, 1, 3), (2, 2, 4)))
    case.write_fluid(WATER)
    case.write_particles(
        Particles([(0.4, 0.5, 2.9)], d), coupling="oneWay", forces=drag(law))
    log = case.solve("dpmFilteredFoam").log
    newton = np.sqrt(4 / 3 * (GLASS / WATER.rho - 1) * 9.81 * d / 0.44)
    assert -case.cloud()["U"][0, 2] == pytest.approx(newton, rel=0.1)
    assert log.count("Reynolds number") == (law in ("Tenneti", "Beetstra"))


def test_bead_on_a_planar_mesh_settles_as_a_sphere(case):
    case.write_controls(3e-3, 50, gravity=DOWN)
    drop_bead(case, "Tenneti", 3e-4, {"y": "empty"}, (3, 1, 8))
    assert case.cloud()["U"][0] == terminal_velocity("Tenneti", 3e-4)


@also("snapped+two_ranks+restart")
def test_speed_is_terminal_at_once_when_response_is_far_below_the_step(case):
    # The response time is 14 microseconds. The first step needs buoyancy too.
    case.write_controls(1e-2, 5, write_every=1, gravity=DOWN)
    drop_bead(case, "Stokes", 1e-5)
    assert len(case.times()) == 5
    for time in case.times():
        assert case.cloud(time)["U"][0] == terminal_velocity("Stokes", 1e-5)


@pytest.mark.parametrize("law", LAWS)
def test_uniform_suspension_settles_at_the_laws_hindered_speed(case, law):
    d, spacing, counts = 3e-4, 1.5, (3, 3, 48)
    size = np.multiply(counts, spacing * d)
    case.write_controls(1e-3, 80, gravity=DOWN)
    case.write_mesh(Box(size * (1, 1, 1.5), (2, 2, 48), COLUMN))
    case.write_fluid(WATER)
    position = lattice(size, counts, origin=(0, 0, 0.45 * size[2]))
    case.write_particles(Particles(position, d), forces=drag(law))
    case.solve("dpmFilteredFoam")

    # The floor makes the fluid rise as fast as the solid displaces it.
    eps = lattice_fluid_fraction(spacing)
    speed = eps * settling_slip(law, eps, d, GLASS / WATER.rho, WATER.nu)
    middle = abs(position[:, 2] - position[:, 2].mean()) < size[2] / 10
    assert -case.cloud()["U"][middle, 2] == pytest.approx(speed, rel=0.02)


@pytest.mark.parametrize("mesh", [
    {}, {"grading": (2, 1, 4)}, {"shear": 0.3}, {"tetrahedra": True},
], ids=["uniform", "graded", "sheared", "tetrahedra"])
def test_neutrally_buoyant_particle_stays_still(case, mesh):
    case.write_controls(2e-3, 25, gravity=DOWN)
    case.write_mesh(Box([10 * D] * 3, (6, 6, 6), **mesh))
    case.write_fluid(replace(WATER, pimple={"nNonOrthogonalCorrectors": 2}))
    case.write_particles(
        Particles([(5.7 * D, 4.6 * D, 5.2 * D)], D),
        materials={"glass": {"rho": WATER.rho}})
    case.solve("dpmFilteredFoam")

    still = 1e-4 * settling_slip("Tenneti", 1, D, GLASS / WATER.rho, WATER.nu)
    assert abs(case.cloud()["U"]).max() < still
    assert abs(case.field("U.air")).max() < still
