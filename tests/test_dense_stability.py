# SPDX-License-Identifier: GPL-3.0-or-later
"""Dense and light suspensions, at steps around and above the response time."""

import numpy as np
import pytest

from drag_theory import bed_gradient
from ingredients import (
    COLUMN, D, DOWN, G, GLASS, PERIODIC, WATER, lattice_fluid_fraction,
    soft_spheres,
)
from ladenfoam import Box, Fluid, Particles, lattice
from ways import also


@pytest.fixture(params=["Euler", "backward", "CrankNicolson 0.9"])
def solve(request):
    def run(case):
        case.update(
            "system/fvSchemes", {"ddtSchemes": {"default": request.param}})
        case.solve("dpmFilteredFoam")
    return run


def response_time(density, fluid, spacing, d=D):
    """From the drag law's pressure gradient in creeping flow."""
    eps, speed = lattice_fluid_fraction(spacing), 1e-12
    gradient = fluid.rho * bed_gradient("Tenneti", eps, speed, d, fluid.nu)
    return density * (1 - eps) * speed / (gradient * eps ** 2)


@pytest.mark.parametrize("density, fluid, spacing, step_ratio", [
    (GLASS, WATER, 0.95, 1), (GLASS, WATER, 0.95, 100),
    (GLASS, Fluid(), 0.95, 2), (700, WATER, 0.95, 0.1),
    (100, WATER, 1.4, 1e-3), (1.2, WATER, 3, 1),
    (GLASS, WATER, 1.3, 0.03), (GLASS, Fluid(), 3, 0.005),
])
def test_compression_wave_dies_away(
    case, solve, density, fluid, spacing, step_ratio
):
    size = np.multiply((4, 4, 24), spacing * D)
    position = lattice(size, (4, 4, 24))
    velocity = np.random.default_rng(0).normal(0, 1e-7, position.shape)
    velocity[:, 2] += 1e-6 * np.sin(2 * np.pi * position[:, 2] / size[2])
    case.write_controls(
        step_ratio * response_time(density, fluid, spacing), 100)
    case.write_mesh(Box(size, (2, 2, 12), PERIODIC))
    case.write_fluid(Fluid(rho=fluid.rho, nu=fluid.nu, tolerance=1e-14))
    case.write_particles(
        Particles(position, D, velocity),
        materials={"glass": {"rho": density}})
    solve(case)
    assert np.sum(case.cloud()["U"] ** 2) < np.sum(velocity ** 2)


@also("no_slip+restart")
def test_fine_sand_settles_in_water_at_steps_of_many_response_times(
    case, solve
):
    d, spacing, counts = 2e-4, 1.05, (4, 4, 12)
    packed = np.multiply(counts, spacing * d)
    position = lattice(packed, counts)
    position += np.random.default_rng(0).uniform(-d, d, position.shape) / 50
    case.write_controls(
        10 * response_time(GLASS, WATER, spacing, d), 150, gravity=DOWN)
    case.write_mesh(Box(packed * (1, 1, 1.5), (2, 2, 9), COLUMN))
    case.write_fluid(Fluid(rho=WATER.rho, nu=WATER.nu, outlets=("zMax",)))
    case.write_particles(
        Particles(position, d),
        contact=soft_spheres(collisionTime=2e-4, e=0.5, mu=0.3))
    solve(case)

    cloud = case.cloud()
    stokes = (GLASS / WATER.rho - 1) * G * d ** 2 / (18 * WATER.nu)
    assert cloud["position"][:, 2].mean() < position[:, 2].mean()
    assert abs(cloud["U"]).max() < 0.05 * stokes

    # The bed still creeps, so the floor and the water's excess pressure share
    # its weight.
    weight = len(position) * (GLASS - WATER.rho) * G * np.pi / 6 * d ** 3
    excess = case.patch_field("p", "zMin").mean() - G * 1.5 * packed[2]
    carried = (
        cloud["contactForce"][:, 2].sum()
        + WATER.rho * excess * packed[0] * packed[1])
    assert carried == pytest.approx(weight, rel=0.05)


def test_heavy_loading_keeps_its_momentum_at_ten_gas_response_times(
    case, solve
):
    """Particles of 20 times the gas's mass fly through gas at rest."""
    d, rho, nu, loading = 1e-4, 1.2, 1.5e-5, 20
    solid = loading * rho / (loading * rho + GLASS)
    side = 10 * d * np.cbrt(np.pi / 6 / solid)
    gas_response = d ** 2 * (1 - solid) / (18 * nu * solid)
    case.write_controls(10 * gas_response, 50)
    case.write_mesh(Box([side] * 3, [16] * 3, PERIODIC))
    case.write_fluid(Fluid(rho=rho, nu=nu, pimple={"nOuterCorrectors": 2}))
    case.write_particles(contact=soft_spheres(collisionTime=1e-3), injection={
        "cloud": {
            "type": "random", "material": "glass", "diameter": d,
            "count": 1000, "velocity": (2e-3, 0, 0)}})
    solve(case)

    ours = case.cloud()["U"][:, 0]
    gas = np.average(
        case.field("U.air")[:, 0], weights=case.field("alpha.air"))
    assert loading * ours.mean() + gas == pytest.approx(
        loading * 2e-3, rel=1e-3)
    assert gas == pytest.approx(2e-3 * loading / (loading + 1), rel=0.01)
    assert abs(case.field("U.air")).max() < 2.1e-3
