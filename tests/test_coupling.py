# SPDX-License-Identifier: GPL-3.0-or-later
"""What the particles do to the fluid."""

import re

import numpy as np
import pytest

from ingredients import (
    D, GLASS, PERIODIC, WATER, lattice_fluid_fraction, nearest_image,
)
from ladenfoam import Box, Fluid, Particles, lattice
from refusals import assert_refused
from ways import also


def test_particle_at_the_speed_of_a_uniform_flow_leaves_it_uniform(case):
    flow = np.array([0.1, 0, 0])
    case.write_controls(1e-3, 40)
    case.write_mesh(Box([12 * D] * 3, (12, 12, 12), PERIODIC))
    case.write_fluid(Fluid(rho=1000, nu=1e-4, velocity=flow))
    case.write_particles(Particles([(4.2 * D, 6.3 * D, 5.9 * D)], D, flow))
    case.solve("dpmFilteredFoam")

    # Drag against the whole flow, not the slip, would take 3% at each step.
    assert abs(case.field("U.air") - flow).max() < 2e-3 * flow[0]
    assert abs(case.cloud()["U"] - flow).max() < 2e-3 * flow[0]


def test_pressure_spikes_do_not_grow_as_the_step_shrinks(new_case):
    def largest_pressure_range(steps):
        case = new_case()
        case.write_controls(0.045 / steps, steps, write_every=1)
        case.write_mesh(Box([9 * D] * 3, (6, 6, 6), PERIODIC))
        case.write_fluid(WATER)
        # So heavy that it keeps its speed, through cell and cyclic faces.
        case.write_particles(
            Particles([(6.2 * D, 4.1 * D, 4.3 * D)], D, (0.1, 0.02, 0)),
            materials={"glass": {"rho": 1e9}})
        case.solve("dpmFilteredFoam")
        after_the_jolt = case.times()[steps // 5:]
        return max(np.ptp(case.field("p", time)) for time in after_the_jolt)

    assert largest_pressure_range(240) < 1.25 * largest_pressure_range(30)


@pytest.mark.parametrize("d, fluid, delta_t", [
    (2e-4, Fluid(rho=50, nu=1e-5), 2e-4),
    (2e-5, WATER, 2e-3),
], ids=["slowResponse", "stiffResponse"])
def test_drag_conserves_momentum_in_a_periodic_box(case, d, fluid, delta_t):
    random = np.random.default_rng(1)
    size = [12 * d] * 3
    position = lattice(size, (6, 6, 6)) + random.uniform(-d, d, (216, 3)) / 2
    speed = 0.05 * d / delta_t
    velocity = speed * random.normal((1, 0.5, 0), 0.3, (216, 3))
    case.write_controls(delta_t, 80)
    case.write_mesh(Box(size, (8, 8, 8), PERIODIC))
    case.write_fluid(fluid)
    case.write_particles(Particles(position, d, velocity))
    case.solve("dpmFilteredFoam")

    mass = GLASS * np.pi / 6 * d ** 3
    before = mass * velocity.sum(axis=0)
    fluid_mass = fluid.rho * case.field("alpha.air") * np.prod(size) / 8 ** 3
    in_fluid = fluid_mass @ case.field("U.air")
    after = mass * case.cloud()["U"].sum(axis=0) + in_fluid
    fluid_share = fluid_mass.sum() / (fluid_mass.sum() + 216 * mass)
    assert in_fluid == pytest.approx(
        fluid_share * before, abs=0.02 * fluid_share * before[0])
    assert after == pytest.approx(before, abs=1e-3 * before[0])


@also("snapped+two_ranks+restart")
def test_one_way_coupling_leaves_the_fluid_at_rest(case):
    case.write_controls(1e-3, 10)
    case.write_mesh(Box([9 * D] * 3, (6, 6, 6), PERIODIC))
    case.write_fluid(WATER)
    case.write_particles(
        Particles([[4 * D] * 3], D, (0.1, 0, 0)), coupling="oneWay")
    case.solve("dpmFilteredFoam")
    assert case.cloud()["U"][0, 0] < 0.09
    assert abs(case.field("U.air")).max() < 1e-12


@pytest.mark.parametrize("options, exponent", [
    ({}, 0), ({"viscosity": {"type": "effectiveViscosity"}}, -2.8),
], ids=["molecular", "Gibilaro"])
def test_shear_wave_in_a_suspension_decays_at_its_viscosity(
    case, options, exponent
):
    # Beads as dense as the water follow it, so the two move as one fluid.
    d, spacing, counts = 1e-4, 1.5, (3, 3, 36)
    size = np.multiply(counts, spacing * d)
    wave_number = 2 * np.pi / size[2]

    def wave(points):
        return 1e-4 * np.outer(np.sin(wave_number * points[:, 2]), (1, 0, 0))

    case.write_controls(5e-3, 60, write_every=30)
    case.write_mesh(Box(size, (2, 2, 36), PERIODIC))
    shape = wave(case.geometry()[0])
    case.write_fluid(Fluid(rho=WATER.rho, nu=WATER.nu, velocity=shape))
    position = lattice(size, counts)
    case.write_particles(
        Particles(position, d, wave(position)),
        materials={"glass": {"rho": WATER.rho}})
    case.write("constant/fvOptions", options)
    case.solve("dpmFilteredFoam")

    early, late = (
        np.sum(shape * case.field("U.air", time)) for time in case.times())
    viscosity = np.log(early / late) / (30 * 5e-3) / wave_number ** 2
    assert viscosity == pytest.approx(
        WATER.nu * lattice_fluid_fraction(spacing) ** exponent, rel=0.03)


def test_adjustable_step_grows_to_the_courant_limit(case):
    speed, cell, end = 0.5, 2 * D, 0.1
    limit = 0.4 * cell / speed
    case.write_controls(
        limit / 20, endTime=end, adjustTimeStep=True, maxCo=0.4,
        maxDeltaT=1e99, writeControl="adjustableRunTime", writeInterval=end)
    case.write_mesh(Box([6 * cell] * 3, (6, 6, 6), PERIODIC))
    case.write_fluid(Fluid(velocity=(speed, 0, 0)))
    start = np.array([3.3 * D, 5 * D, 7 * D])
    case.write_particles(Particles([start], D / 5, (speed, 0, 0)))
    log = case.solve("dpmFilteredFoam").log

    times = np.array(re.findall(r"^Time = (\S+)", log, re.M), float)
    assert np.diff(times).max() == pytest.approx(limit, rel=0.03)
    missed = case.cloud()["position"][0] - start - (speed * end, 0, 0)
    assert abs(nearest_image(missed, 6 * cell)).max() < 1e-4 * speed * end


@pytest.mark.parametrize("ranks", [1, 2])
def test_a_courant_limit_of_zero_is_refused(case, ranks):
    case.write_controls(1e-3, 2, adjustTimeStep=True, maxCo=0)
    case.write_mesh(Box([6 * D] * 3, (4, 4, 4), PERIODIC))
    case.write_fluid(Fluid())
    case.write_particles(Particles([(D, D, D)], D))
    if ranks > 1:
        case.decompose(ranks)
    assert_refused(
        case, "dpmFilteredFoam", "controlDict", "maxCo 0", "above 0",
        ranks=ranks)


def test_planar_mesh_holds_the_volume_of_spheres(case):
    size = (12 * D, 2 * D, 12 * D)
    case.write_controls(1e-3, 5)
    case.write_mesh(Box(size, (8, 1, 8), {"y": "empty"}))
    case.write_fluid(WATER)
    case.write_particles(Particles(lattice(size, (3, 1, 3)), D, (0.01, 0, 0)))
    case.solve("dpmFilteredFoam")
    solid = np.mean(1 - case.field("alpha.air")) * np.prod(size)
    assert solid / (np.pi / 6 * D ** 3) == pytest.approx(9, rel=1e-9)
