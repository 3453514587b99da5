# SPDX-License-Identifier: GPL-3.0-or-later
"""Contacts between particles, through the solvers."""

import numpy as np
import pytest

from ingredients import (
    D, DOWN, GLASS, MASS, NEAR_VACUUM, PERIODIC, nearest_image, soft_spheres,
)
from ladenfoam import Box, Particles

YOUNG, POISSON = 1e7, 0.3
ELASTIC_GLASS = {"glass": {"rho": GLASS, "E": YOUNG, "nu": POISSON}}


def head_on(case, contact, closing_speed):
    """Return the restitution and the time spent in contact."""
    gap, end = 0.01 * D, 2e-3
    case.write_controls(end / 10, 10)
    case.write_mesh(Box([10 * D] * 3, (2, 2, 2)))
    case.write_particles(
        Particles(
            [(4.4 * D, 4 * D, 4 * D), (5.4 * D + gap, 4 * D, 4 * D)], D,
            [(closing_speed / 2, 0, 0), (-closing_speed / 2, 0, 0)]),
        contact=contact, materials=ELASTIC_GLASS)
    case.solve("granularFoam")
    cloud = case.cloud()
    parting_speed = np.diff(cloud["U"][:, 0])[0]
    last_gap = np.diff(cloud["position"][:, 0])[0] - D
    in_flight = gap / closing_speed + last_gap / parting_speed
    return parting_speed / closing_speed, end - in_flight


def well_resolved(**changes):
    return soft_spheres(forceRange="none", stepsPerCollision=200, **changes)


def test_linear_collision_lasts_the_collision_time(case):
    restitution, duration = head_on(case, well_resolved(), 0.3)
    assert restitution == pytest.approx(0.9, abs=0.005)
    assert duration == pytest.approx(3e-4, rel=0.01)


def test_linear_collision_lasts_half_a_period_of_its_spring(case):
    contact = well_resolved(collisionTime=None, k=50, e=1)
    assert head_on(case, contact, 0.3)[1] == pytest.approx(
        np.pi * np.sqrt(MASS / 2 / 50), rel=0.01)


@pytest.mark.parametrize("speed", [0.05, 1])
def test_hertz_collision_lasts_as_long_as_hertz_found(case, speed):
    contact = well_resolved(normal="Hertz", collisionTime=None, e=1)
    modulus = YOUNG / (2 * (1 - POISSON ** 2))
    hertz = 2.868 * ((MASS / 2) ** 2 / (D / 4 * modulus ** 2 * speed)) ** 0.2
    assert head_on(case, contact, speed)[1] == pytest.approx(hertz, rel=0.01)


@pytest.mark.parametrize("speed", [0.05, 1])
def test_hertz_restitution_is_the_same_at_any_speed(case, speed):
    contact = well_resolved(normal="Hertz", collisionTime=None, e=0.7)
    assert head_on(case, contact, speed)[0] == pytest.approx(0.7, abs=0.005)


def test_bounce_is_the_same_at_fluid_steps_a_hundred_times_apart(new_case):
    def velocities(steps):
        case = new_case()
        case.write_controls(1e-2 / steps, steps)
        case.write_mesh(Box([12 * D] * 3, (4, 4, 4)))
        case.write_fluid(NEAR_VACUUM)
        # A pair, and one sphere that meets the floor.
        case.write_particles(
            Particles(
                D * np.array([(4, 7, 7), (6.37, 7, 7), (4, 4, 1.3)]), D,
                [(0.2, 0, 0), (-0.2, 0, 0), (0, 0, -0.2)]),
            contact=soft_spheres(stepsPerCollision=14.99))
        case.solve("dpmFilteredFoam")
        return case.cloud()["U"] / 0.2

    coarse, fine = velocities(1), velocities(100)
    rebound = 0.9 * np.array([(-1, 0, 0), (1, 0, 0), (0, 0, 1)])
    assert coarse == pytest.approx(rebound, abs=0.025)
    assert coarse == pytest.approx(fine, abs=1e-6)


@pytest.mark.parametrize("cells, ranks", [(2, 1), (24, 1), (24, 3)])
def test_every_contact_is_found_at_any_cell_size(case, cells, ranks):
    random = np.random.default_rng(1)
    period, stiffness, step = 6 * D, 50, 1e-8
    position = random.uniform(0, period, (150, 3))
    diameter = random.uniform(0.5 * D, 1.5 * D, 150)
    case.write_controls(step, 1)
    case.write_mesh(Box([period] * 3, [cells] * 3, PERIODIC))
    case.write_particles(
        Particles(position, diameter), contact=soft_spheres(
            collisionTime=None, k=stiffness, e=1, forceRange="none",
            maxInitialOverlap=2))
    case.solve("granularFoam", ranks)

    offset = nearest_image(position[:, None] - position, period)
    distance = np.linalg.norm(offset, axis=2) + np.eye(150)
    overlap = np.maximum((diameter[:, None] + diameter) / 2 - distance, 0)
    force = stiffness * np.einsum("ij,ijk->ik", overlap / distance, offset)
    mass = GLASS * np.pi / 6 * diameter[:, None] ** 3
    assert mass * case.cloud()["U"] / step == pytest.approx(
        force, abs=1e-5 * abs(force).max())


def test_fixed_particle_stays_put_and_throws_another_back(case):
    anchor = (5 * D, 5 * D, 4 * D)
    case.write_controls(1e-4, 10, gravity=DOWN)
    case.write_mesh(Box([10 * D] * 3, (2, 2, 2)))
    case.write_particles(
        Particles([anchor], D, fixed=True),
        Particles([(3.9 * D, 5 * D, 4 * D)], D, (0.5, 0, 0)),
        contact=well_resolved())
    case.solve("granularFoam")
    cloud = case.cloud()
    assert tuple(cloud["position"][0]) == anchor
    assert not cloud["U"][0].any()
    assert cloud["U"][1, 0] / 0.5 == pytest.approx(-0.9, abs=0.005)


def test_without_contact_particles_pass_through_each_other(case):
    position = D * np.array([(4, 5, 5), (6, 5, 5)])
    case.write_controls(1e-3, 10)
    case.write_mesh(Box([10 * D] * 3, (3, 3, 3)))
    case.write_particles(Particles(position, D, [(0.2, 0, 0), (-0.2, 0, 0)]))
    case.solve("granularFoam")
    assert case.cloud()["position"] == pytest.approx(position[::-1], rel=1e-9)


def test_particles_on_a_planar_mesh_collide_in_the_plane(case):
    # The mesh is thinner than a sphere, and gravity points across it.
    case.write_controls(1e-3, 5, gravity=(0, -9.81, 0))
    case.write_mesh(Box((10 * D, D / 2, 10 * D), (4, 1, 4), {"y": "empty"}))
    case.write_particles(
        Particles(
            D * np.array([(4, 0.25, 5), (5.2, 0.25, 5)]), D,
            [(0.2, 0, 0), (0, 0, 0)]),
        contact=well_resolved())
    case.solve("granularFoam")
    cloud = case.cloud()
    assert cloud["position"][:, 1] == pytest.approx(D / 4, rel=1e-9)
    assert cloud["U"] / 0.2 == pytest.approx(
        np.array([(0.05, 0, 0), (0.95, 0, 0)]), abs=0.003)
