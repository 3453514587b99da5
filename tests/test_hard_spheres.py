# SPDX-License-Identifier: GPL-3.0-or-later
"""Hard spheres through the solvers: ranks, periodic faces, walls, restarts."""

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.spatial import cKDTree

from ingredients import (
    COLUMN, D, DOWN, G, MASS, NEAR_VACUUM, PERIODIC, WATER, drag,
    hard_spheres, nearest_image,
)
from ladenfoam import Box, Particles, lattice
from ladenfoam.logs import collision_counts, wall_forces
from refusals import assert_refused

SIDE = 10 * D
ROUGH = hard_spheres(e=0.9, mu=0.2, beta0=0.3)


def write_gas(case, contact, steps, sides=PERIODIC, delta_t=2e-4, **more):
    random = np.random.default_rng(3)
    sites = lattice([SIDE] * 3, (8, 8, 8))
    case.write_controls(delta_t, steps)
    case.write_mesh(Box([SIDE] * 3, (6, 6, 6), sides))
    gas = Particles(
        sites, D * random.uniform(0.8, 1.2, len(sites)),
        random.normal(0, 0.5, sites.shape), random.normal(0, 300, sites.shape))
    case.write_particles(gas, contact=contact, **more)
    return gas


def deepest_overlap(cloud):
    position = cloud["position"] % SIDE % SIDE
    a, b = cKDTree(position, boxsize=SIDE).query_pairs(
        1.2 * D, output_type="ndarray").T
    distance = np.linalg.norm(
        nearest_image(position[a] - position[b], SIDE), axis=1)
    return np.max((cloud["d"][a] + cloud["d"][b]) / 2 - distance) / D


@pytest.fixture(scope="module")
def serial_gas(new_case):
    case = new_case()
    write_gas(case, ROUGH, 10)
    count = collision_counts(case.solve("granularFoam").log)[-1]
    assert count > 1000
    return case.cloud()["U"], count


@pytest.mark.parametrize("ranks", [2, 3, 4])
def test_ranks_make_the_same_collisions(case, serial_gas, ranks):
    write_gas(case, ROUGH, 10)
    log = case.solve("granularFoam", ranks).log
    assert collision_counts(log)[-1] == serial_gas[1]
    assert case.cloud()["U"] == pytest.approx(serial_gas[0], abs=1e-6)


def test_one_long_step_makes_the_same_collisions(case, serial_gas):
    write_gas(case, ROUGH, 1, delta_t=2e-3)
    case.solve("granularFoam")
    assert case.cloud()["U"] == pytest.approx(serial_gas[0], abs=1e-6)


def test_restart_on_other_ranks_makes_the_same_collisions(case, serial_gas):
    write_gas(case, ROUGH, 5)
    case.solve("granularFoam", 2)
    case.update("system/controlDict", {"endTime": 2e-3})
    case.solve("granularFoam", 3)
    assert case.cloud()["U"] == pytest.approx(serial_gas[0], abs=1e-6)


@pytest.mark.parametrize("sides, ranks", [
    (PERIODIC, 1), (PERIODIC, 4), ({}, 1), ({}, 2),
], ids=["periodic", "periodicOnFourRanks", "box", "boxOnTwoRanks"])
def test_elastic_gas_keeps_its_energy_and_never_overlaps(case, sides, ranks):
    gas = write_gas(case, hard_spheres(e=1), 4, sides, delta_t=5e-3)
    case.solve("granularFoam", ranks)
    cloud = case.cloud()
    mass = (cloud["d"] / D) ** 3
    assert mass @ np.sum(cloud["U"] ** 2, axis=1) == pytest.approx(
        mass @ np.sum(gas.velocity ** 2, axis=1), rel=1e-12)
    assert deepest_overlap(cloud) < 1e-10
    if sides:
        assert mass @ cloud["U"] == pytest.approx(
            mass @ gas.velocity, abs=1e-11)
    else:
        room = SIDE / 2 - abs(cloud["position"] - SIDE / 2).max(axis=1)
        assert np.min(room - cloud["d"] / 2) > -1e-10 * D


def test_pair_meets_twice_in_a_short_period(case):
    """They touch on both sides in turn, as two beads on a ring."""
    case.write_controls(1e-3, 1)
    case.write_mesh(Box((2.5 * D, SIDE, SIDE), (2, 2, 2), PERIODIC))
    case.write_particles(
        Particles(
            [(0.5 * D, D, D), (1.75 * D, D, D)], D, [(1.1, 0, 0), (0, 0, 0)]),
        contact=hard_spheres(e=1))
    # The first gap is a quarter of a diameter, and each later one a half.
    assert collision_counts(case.solve("granularFoam").log) == [2]
    assert case.cloud()["U"][:, 0] == pytest.approx([1.1, 0], abs=1e-12)


def test_fixed_sphere_acts_as_a_wall(case):
    case.write_controls(4e-3, 1)
    case.write_mesh(Box([SIDE] * 3, (2, 2, 2), PERIODIC))
    case.write_particles(
        Particles([(2 * D, D, D)], D, (1, 0, 0)),
        Particles([(5 * D, D, D)], D, fixed=True), contact=hard_spheres(e=0.5))
    case.solve("granularFoam")
    cloud = case.cloud()
    assert cloud["U"][:, 0] == pytest.approx([-0.5, 0], abs=1e-12)
    assert cloud["position"][:, 0] == pytest.approx([3 * D, 5 * D], rel=1e-12)


@pytest.mark.parametrize("ranks", [1, 2])
def test_inelastic_bed_settles_without_collapse(case, ranks):
    random = np.random.default_rng(1)
    sites = lattice((5 * D, 5 * D, 8 * D), (4, 4, 6))
    case.write_controls(5e-3, 30, gravity=DOWN)
    case.write_mesh(Box((5 * D, 5 * D, SIDE), (4, 4, 4), COLUMN))
    case.write_particles(
        Particles(sites, D, random.normal(0, 0.05, sites.shape)),
        contact=hard_spheres(e=0.5, mu=0.3))
    case.solve("granularFoam", ranks)
    cloud = case.cloud()
    assert cloud["position"][:, 2].min() > (0.5 - 1e-9) * D
    assert cloud["position"][:, 2].max() < 4.5 * D
    assert np.sqrt(np.mean(cloud["U"] ** 2)) < 0.1 * np.sqrt(G * D)
    assert wall_forces(case)["zMin_Fz"][-8:].mean() == pytest.approx(
        -len(sites) * MASS * G, rel=0.03)


def test_coupled_solver_makes_the_same_collisions(case, serial_gas):
    write_gas(case, ROUGH, 10, coupling="oneWay", forces=drag("Stokes"))
    case.write_fluid(NEAR_VACUUM)
    case.solve("dpmFilteredFoam", 2)
    assert case.cloud()["U"] == pytest.approx(serial_gas[0], abs=1e-3)


def test_fluid_and_hard_spheres_keep_their_momentum(case):
    random = np.random.default_rng(1)
    sites = lattice([SIDE] * 3, (6, 6, 6))
    velocity = random.normal(0, 0.2, sites.shape) + (0.1, 0, 0)
    case.write_controls(2e-4, 50)
    case.write_mesh(Box([SIDE] * 3, (8, 8, 8), PERIODIC))
    case.write_fluid(WATER)
    case.write_particles(Particles(sites, D, velocity), contact=ROUGH)
    assert collision_counts(case.solve("dpmFilteredFoam").log)[-1] > 100
    fluid = WATER.rho * SIDE ** 3 * np.mean(
        case.field("alpha.air") * case.field("U.air")[:, 0])
    before = MASS * velocity[:, 0].sum()
    assert fluid > 0.1 * before
    assert fluid + MASS * case.cloud()["U"][:, 0].sum() == pytest.approx(
        before, rel=0.01)


def test_planar_gas_stays_in_its_plane_and_keeps_its_energy(case):
    random = np.random.default_rng(1)
    sites = lattice((SIDE, D, SIDE), (7, 1, 7))
    velocity = random.normal(0, 0.5, sites.shape) * (1, 0, 1)
    case.write_controls(5e-3, 2)
    case.write_mesh(Box((SIDE, D, SIDE), (4, 1, 4), {"y": "empty"}))
    case.write_particles(
        Particles(sites, D, velocity),
        contact=hard_spheres(e=1, mu=1e9, beta0=1))
    assert collision_counts(case.solve("granularFoam").log)[-1] > 100
    cloud = case.cloud()
    assert cloud["position"][:, 1] == pytest.approx(D / 2, rel=1e-12)
    assert np.sum(cloud["U"] ** 2) + 0.1 * D ** 2 * np.sum(
        cloud["omega"] ** 2) == pytest.approx(np.sum(velocity ** 2), rel=1e-9)
    assert abs(cloud["omega"][:, 1]).max() > 100


def test_restitution_under_gravity_does_not_depend_on_the_step(case):
    drops = np.linspace(1, 3, 7) * D
    case.write_controls(0.03, 1, gravity=DOWN)
    case.write_mesh(Box([2 * SIDE] * 3, (2, 2, 2)))
    case.write_particles(
        Particles([(2.5 * (n + 1) * D, D, D / 2 + drop)
                   for n, drop in enumerate(drops)], D),
        contact=hard_spheres())
    case.solve("granularFoam")
    cloud = case.cloud()
    apex = cloud["position"][:, 2] - D / 2 + cloud["U"][:, 2] ** 2 / (2 * G)
    assert np.sqrt(apex / drops) == pytest.approx(0.9, abs=1e-3)


@pytest.mark.parametrize("height", [1.0e-3, 1.01e-3, 1.02e-3])
def test_rebound_from_an_oscillating_floor_is_that_of_its_moment(case, height):
    amplitude, omega, end = 1e-3, 40 * np.pi, 0.0125
    case.write_controls(end, 1, gravity=(0, 0, -9.81))
    case.write_mesh(Box([0.02] * 3, (1, 1, 1), origin=[-0.01] * 3))
    case.write_particles(
        Particles((0, 0, height + D / 2), D), contact=hard_spheres(e=0.7),
        walls={"floor": {
            "type": "plane", "point": (0, 0, 0), "normal": (0, 0, 1),
            "motion": {"oscillation": {
                "amplitude": (0, 0, amplitude), "frequency": 20}}}})
    case.solve("granularFoam")
    time = brentq(
        lambda t: height - 4.905 * t ** 2 - amplitude * np.sin(omega * t),
        0, end)
    floor = amplitude * omega * np.cos(omega * time)
    rebound = floor + 0.7 * (floor + 9.81 * time)
    assert case.cloud()["U"][0, 2] == pytest.approx(
        rebound - 9.81 * (end - time), abs=1e-3 * rebound)


def test_overlapping_bed_is_refused(case):
    case.write_controls()
    case.write_mesh(Box([SIDE] * 3, (2, 2, 2)))
    case.write_particles(
        Particles(lattice([3.99 * D] * 3, (4, 4, 4), [D] * 3), D),
        contact=hard_spheres())
    assert_refused(case, "granularFoam", "144 pairs overlap", "softSphere")
