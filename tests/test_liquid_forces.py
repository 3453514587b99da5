# SPDX-License-Identifier: GPL-3.0-or-later
"""Added mass, lift, viscous torque and lubrication, against theory."""

import numpy as np
import pytest
from scipy.integrate import quad

from drag_theory import settling_slip
from ingredients import (
    COLUMN, D, DOWN, G, GLASS, MASS, PERIODIC, WATER, lattice_fluid_fraction,
    soft_spheres,
)
from ladenfoam import Box, Fluid, Particles, lattice
from ways import also

SIDE = 8 * D
CUBE = [SIDE] * 3
VOLUME = np.pi / 6 * D ** 3
EVERY_FORCE = dict.fromkeys(
    ["addedMass", "SaffmanLift", "MagnusLift", "viscousTorque"], {})


def forces(law="Stokes", **more):
    return {"drag": {"type": law}, **more}


@pytest.mark.parametrize("rho", [1, 500, 2500])
@also("snapped+two_ranks+restart")
def test_sphere_starts_with_the_acceleration_of_potential_flow(case, rho):
    case.write_controls(1e-5, 10, gravity=DOWN)
    case.write_mesh(Box(CUBE, (4, 4, 4)))
    case.write_fluid(WATER)
    case.write_particles(
        Particles([[SIDE / 2] * 3], D), materials={"glass": {"rho": rho}},
        coupling="oneWay", forces=forces(addedMass={"C": 0.5}))
    case.solve("dpmFilteredFoam")
    assert -case.cloud()["U"][0, 2] / 1e-4 == pytest.approx(
        (rho - 1000) * G / (rho + 500), rel=0.005)


@also("snapped+two_ranks+restart")
def test_bubble_in_an_accelerating_liquid_gains_three_times_its_speed(case):
    ramp = {
        "type": "uniformFixedValue",
        "uniformValue": "table ((0 (0 0 0)) (1 (0 0 1)))"}
    case.write_controls(1e-4, 100)
    case.write_mesh(Box(CUBE, (2, 2, 8), {**COLUMN, "z": "patch"}))
    case.write_fluid(Fluid(
        rho=1000, nu=1e-10, outlets=("zMax",),
        velocity_patches={"zMin": ramp}))
    case.write_particles(
        Particles([[SIDE / 2] * 3], D), materials={"glass": {"rho": 1e-3}},
        coupling="oneWay", forces=forces(addedMass={}))
    case.solve("dpmFilteredFoam")
    assert case.cloud()["U"][0, 2] == pytest.approx(3 * 0.01, rel=0.02)


@pytest.mark.parametrize("spacing, delta_t", [
    (1.05, 2e-4), (1.05, 1e-2), (1.5, 2e-3)])
def test_dense_swarm_of_light_spheres_rises_at_its_laws_speed(
    case, spacing, delta_t
):
    """The column is closed, so the liquid flows back."""
    d, rho = D / 5, 10
    size = np.multiply((3, 3, 96), spacing * d)
    sites = lattice(size, (3, 3, 96))
    case.write_controls(delta_t, round(0.3 / max(delta_t, 3e-3)), gravity=DOWN)
    case.write_mesh(Box(size, (2, 2, 64), COLUMN))
    case.write_fluid(WATER)
    case.write_particles(
        Particles(sites, d), materials={"glass": {"rho": rho}},
        contact=soft_spheres(e=0.3), forces=forces("Tenneti", addedMass={}))
    case.solve("dpmFilteredFoam")
    eps = lattice_fluid_fraction(spacing)
    rise = eps * settling_slip("Tenneti", eps, d, 2 - rho / 1000, 1e-6)
    middle = abs(sites[:, 2] / size[2] - 0.5) < 0.15
    assert case.cloud()["U"][middle, 2] == pytest.approx(rise, rel=0.02)


def shear_flow(case, rate, nu, delta_t, steps, particles, **chosen):
    """The liquid moves along x, and is at rest half way up."""
    wall = rate * SIDE / 2
    case.write_controls(delta_t, steps)
    case.write_mesh(Box(CUBE, (2, 2, 8), COLUMN))
    heights = case.geometry()[0][:, 2:] - SIDE / 2
    case.write_fluid(Fluid(
        rho=1000, nu=nu, velocity=heights * (rate, 0, 0), velocity_patches={
            name: {"type": "fixedValue", "value": f"uniform ({speed} 0 0)"}
            for name, speed in (("zMin", -wall), ("zMax", wall))}))
    case.write_particles(particles, coupling="oneWay", forces=forces(**chosen))
    case.solve("dpmFilteredFoam")
    return case.cloud()


@pytest.mark.parametrize("slip, rate, factor", [
    (1e-5, 0.1, 1), (0.1, 50, 0.0524 * 5)], ids=["Saffman", "Mei"])
def test_lagging_sphere_lifts_towards_faster_fluid(case, slip, rate, factor):
    lagging = Particles([[SIDE / 2] * 3], D, (-slip, 0, 0))
    cloud = shear_flow(case, rate, 1e-6, 1e-5, 2, lagging, SaffmanLift={})
    lift = 1.615 * 1000 * D ** 2 * np.sqrt(1e-6 * rate) * slip * factor
    assert MASS * cloud["U"][0, 2] / 2e-5 == pytest.approx(lift, rel=0.005)


@pytest.mark.parametrize("speed, spin", [(1e-6, 1e-3), (0.05, 200)])
def test_sphere_with_backspin_lifts(case, speed, spin):
    ball = Particles([[SIDE / 2] * 3], D, (speed, 0, 0), (0, -spin, 0))
    cloud = shear_flow(case, 0, 1e-6, 1e-5, 2, ball, MagnusLift={})
    re, spin_re = speed * D / 1e-6, spin * D ** 2 / 1e-6
    coefficient = 0.45 + (spin_re / re - 0.45) * np.exp(
        -0.05684 * spin_re ** 0.4 * re ** 0.3)
    assert MASS * cloud["U"][0, 2] / 2e-5 == pytest.approx(
        coefficient * 1000 * speed ** 2 * np.pi / 8 * D ** 2, rel=0.005)


@pytest.mark.parametrize("responses", [1, 1000])
def test_spin_relaxes_to_half_the_vorticity(case, responses):
    response = GLASS * D ** 2 / (60 * 1000 * 1e-4)
    cloud = shear_flow(
        case, 2, 1e-4, responses * response / 4, 4,
        Particles([[SIDE / 2] * 3], D), viscousTorque={})
    assert cloud["omega"][0] == pytest.approx(
        (0, 1 - np.exp(-responses), 0), abs=1e-4)


def test_fluid_gets_the_angular_momentum_that_a_sphere_loses(case):
    case.write_controls(2e-3, 5)
    case.write_mesh(Box([2 * SIDE] * 3, [16] * 3, PERIODIC, [-SIDE] * 3))
    case.write_fluid(Fluid(rho=1000, nu=1e-5))
    case.write_particles(
        Particles([(0, 0, 0)], D, spin=(0, 0, 10)),
        forces=forces(viscousTorque={}))
    case.solve("dpmFilteredFoam", 2)
    lost = 0.1 * MASS * D ** 2 * (10 - case.cloud()["omega"][0, 2])
    centres, volumes = case.geometry()
    gained = 1000 * (volumes * case.field("alpha.air")) @ np.cross(
        centres, case.field("U.air"))[:, 2]
    assert lost > 0.5 * MASS * D ** 2
    assert gained == pytest.approx(lost, rel=0.01)


def write_slurry(case, steps):
    random = np.random.default_rng(1)
    sites = lattice(CUBE, (6, 6, 6))
    slurry = Particles(
        sites, D * random.uniform(0.7, 1.2, len(sites)),
        random.normal(0, 0.1, sites.shape) + (0.1, 0, 0),
        random.normal(0, 200, sites.shape))
    case.write_controls(2e-4, steps)
    case.write_mesh(Box(CUBE, (8, 8, 8), PERIODIC))
    case.write_fluid(Fluid(rho=1000, nu=1e-6, tolerance=1e-13))
    case.write_particles(
        slurry, contact=soft_spheres(mu=0.2, tangential="history"),
        forces=forces("Beetstra", lubrication={}, **EVERY_FORCE))
    return slurry


@pytest.fixture(scope="module")
def serial_slurry(new_case):
    case = new_case()
    slurry = write_slurry(case, 40)
    case.solve("dpmFilteredFoam")
    return case, slurry


def test_slurry_keeps_its_momentum_with_every_force(serial_slurry):
    case, slurry = serial_slurry
    mass = MASS * (slurry.diameter / D) ** 3
    fluid = 1000 * SIDE ** 3 * np.mean(
        case.field("alpha.air") * case.field("U.air")[:, 0])
    before = mass @ slurry.velocity[:, 0]
    assert fluid > 0.1 * before
    assert fluid + mass @ case.cloud()["U"][:, 0] == pytest.approx(
        before, rel=0.005)


def test_slurry_is_the_same_on_any_ranks_and_across_a_restart(
    case, serial_slurry
):
    write_slurry(case, 20)
    case.solve("dpmFilteredFoam", 2)
    case.update("system/controlDict", {"endTime": 8e-3})
    case.solve("dpmFilteredFoam", 3)
    expected = serial_slurry[0].cloud()
    assert case.cloud()["U"] == pytest.approx(expected["U"], abs=1e-7)
    assert case.cloud()["omega"] == pytest.approx(expected["omega"], abs=1e-4)


def film_integral(terms, start):
    """Of Vincent's resistance over the gap, with its floor at 0.01 radii."""
    def resistance(gap):
        return terms[0] / gap - (terms[1] + terms[2] * gap) * np.log(gap)

    return quad(
        lambda gap: resistance(max(gap, 0.01)) - resistance(0.5), start, 0.5,
        points=[0.01, 0.1])[0]


@pytest.mark.parametrize("partner", ["wall", "sphere"])
def test_film_stops_a_slow_sphere_where_theory_says(new_case, partner):
    """The momentum lost depends on the way alone: Stokes drag, and film."""
    mu, radius, last_gap = 0.1, D / 2, 0.02
    terms = (1, 1 / 5, 1 / 21) if partner == "wall" else (0.5, 0.45, 3 / 56)
    share = 1 if partner == "wall" else 0.5
    speed = 6 * np.pi * mu * radius ** 2 / MASS * share * (
        1 - last_gap + film_integral(terms, last_gap))
    case = new_case()
    case.write_controls(1e-3, 20)
    case.write_mesh(Box(CUBE, (4, 4, 4)))
    case.write_fluid(Fluid(rho=1000, nu=mu / 1000))
    heights = [D] if partner == "wall" else [4.75 * D, 3.25 * D]
    case.write_particles(
        Particles(
            [(4 * D, 4 * D, z) for z in heights], D,
            [(0, 0, -speed), (0, 0, speed)][:len(heights)]),
        contact=soft_spheres(collisionTime=3e-5), coupling="oneWay",
        forces=forces(lubrication={}))
    case.solve("dpmFilteredFoam", 2, method="simple", coeffs={"n": (1, 1, 2)})
    z = case.cloud()["position"][:, 2]
    gap = z[0] - radius if partner == "wall" else z[0] - z[1] - D
    assert gap / radius == pytest.approx(last_gap, rel=0.02)


@pytest.mark.parametrize("more", [{}, {"addedMass": {}}])
def test_sliding_sphere_spins_where_friction_balances_viscous_torque(
    case, more
):
    """The step is ten times the spin's response time."""
    case.write_controls(2e-3, 10, gravity=DOWN)
    case.write_mesh(Box(CUBE, (2, 2, 2), COLUMN))
    case.write_fluid(Fluid(rho=1000, nu=1e-4))
    case.write_particles(
        Particles([(D, D, D / 2)], D), materials={"glass": {"rho": 1200}},
        contact=soft_spheres(mu=0.3, e=0.3, stepsPerCollision=60),
        boundaries={"zMin": {
            "type": "wall", "motion": {"velocity": (-0.1, 0, 0)}}},
        coupling="oneWay", forces=forces(viscousTorque={}, **more))
    case.solve("dpmFilteredFoam")
    torque = 0.3 * 200 * VOLUME * G * D / 2
    assert case.cloud()["omega"][0, 1] == pytest.approx(
        torque / (np.pi * 0.1 * D ** 3), rel=0.03)
