# SPDX-License-Identifier: GPL-3.0-or-later
"""A mean flow must not make the suspension lose momentum, in our solver or in
a user's own."""

import numpy as np
import pytest

from ingredients import D, PERIODIC, WATER, soft_spheres
from ladenfoam import Box, Fluid
from ladenfoam.resolved import write_forcing
from reactor_cases import fluid_masses, particle_masses


def write_stirred_slurry(case, scheme, outer):
    case.write_controls(1e-3, 60, 10)
    case.write_mesh(Box([16 * D] * 3, (12, 12, 12), PERIODIC))
    x, y, _ = 2 * np.pi * case.geometry()[0].T / (16 * D)
    case.write_fluid(Fluid(
        WATER.rho, WATER.nu, pimple={"nOuterCorrectors": outer},
        velocity=np.c_[0.4 + 0.1 * np.sin(y), 0.05 * np.sin(x), 0 * x]))
    case.update("system/fvSchemes", {"ddtSchemes": {"default": scheme}})
    case.write_particles(
        contact=soft_spheres(), forces={"addedMass": {"C": 0.5}},
        injection={"all": {
            "type": "random", "material": "glass", "diameter": D,
            "solidFraction": 0.15, "velocity": (0.4, 0, 0)}})


def momentum(case, time):
    cloud = case.cloud(time)
    return (
        fluid_masses(case, time, WATER.rho) @ case.field("U.air", time)
        + particle_masses(cloud) @ cloud["U"])[0]


@pytest.mark.parametrize("scheme", ["Euler", "backward"])
@pytest.mark.parametrize("outer", [1, 2])
def test_a_slurry_that_crosses_cells_keeps_its_momentum(case, scheme, outer):
    write_stirred_slurry(case, scheme, outer)
    case.solve("dpmFilteredFoam")
    first, last = (momentum(case, case.times()[n]) for n in (0, -1))
    print("Momentum", last / first - 1)
    assert last == pytest.approx(first, rel=1e-4)


def test_a_solver_that_takes_each_part_of_a_step_itself(new_case):
    cases = {name: new_case() for name in ("dpmFilteredFoam", "stepwiseFoam")}
    for solver, case in cases.items():
        write_stirred_slurry(case, "Euler", 1)
        case.write_controls(1e-3, 5)
        case.solve(solver)
    ours, theirs = cases.values()
    assert theirs.cloud()["U"] == pytest.approx(ours.cloud()["U"], abs=1e-12)
    assert theirs.field("p") == pytest.approx(ours.field("p"), abs=1e-12)


@pytest.mark.parametrize("outer, warns", [(1, True), (3, False)])
def test_too_few_correctors_draw_a_warning(case, outer, warns):
    case.write_controls(1e-3, 32)
    case.write_mesh(Box([16 * D] * 3, (12, 12, 12), {**PERIODIC, "y": "wall"}))
    case.write_fluid(Fluid(
        WATER.rho, WATER.nu, (1, 0, 0), pimple={"nOuterCorrectors": outer}))
    write_forcing(case, (0.85, 0, 0))
    case.write_particles(contact=soft_spheres(), injection={"all": {
        "type": "random", "material": "glass", "diameter": D,
        "solidFraction": 0.15, "velocity": (1, 0, 0)}})
    log = case.solve("dpmFilteredFoam").log
    assert ("raise PIMPLE/nOuterCorrectors" in log) == warns
