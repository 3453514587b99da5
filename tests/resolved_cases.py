# SPDX-License-Identifier: GPL-3.0-or-later
"""Cases that the tests of both resolved solvers share."""

import numpy as np
import pytest

from ingredients import soft_spheres
from ladenfoam import Box, Fluid, Particles
from ladenfoam.resolved import (
    PERIODIC, stretched_box, write_forcing, write_resolved_fluid,
)

PLANAR = {**PERIODIC, "z": "empty"}


def material(density):
    return {"glass": {"rho": density}}


def write_carried_body(case, sides, depth, density, **fluid):
    """It will cross the corner of a graded mesh. Returns its velocity."""
    velocity = (1, 0.9, 0.8 * (depth > 1))
    case.write_controls(0.04, 20, 5)
    case.write_mesh(Box([2] * 3, (16, 16, depth), sides, grading=(1.5, 1, 1)))
    write_resolved_fluid(case, Fluid(1, 0.01, velocity, **fluid))
    case.write_particles(
        Particles([(1.6, 1.7, 1.8)], 1, velocity), materials=material(density))
    return velocity


def assert_uniform_flow_and_whole_body(case, velocity, tolerance):
    volumes = case.geometry()[1]
    for time in case.times():
        assert abs(case.field("U.air", time) - velocity).max() < tolerance
        assert volumes @ (1 - case.field("alpha.air", time)) == pytest.approx(
            np.pi / 6 if velocity[2] else np.pi / 2, rel=1e-8)


def write_collision(case, scheme, steps, density=1.1):
    case.write_controls(0.02, steps, min(steps, 10))
    case.write_mesh(Box([2.5] * 3, [18] * 3, PERIODIC))
    write_resolved_fluid(case, Fluid(1, 0.01, tolerance=1e-11), scheme)
    case.write_particles(
        Particles(
            [(0.1, 0.2, 2.4), (1.15, 0.4, 2.3)], (1, 0.9),
            [(2, 0, 0.5), (-0.5, 0.3, 0)], [(0, 1, 3), (0, 0, 0)]),
        materials=material(density), forces={"lubrication": {}},
        contact=soft_spheres(collisionTime=0.01, mu=0.3))


def write_open_tank(case, planar, half, nu, spacing=0.1):
    """Around the origin."""
    box = stretched_box(
        [(-half, -0.7, 0.7, half)] * 2
        + [(-1, -1, 1, 1) if planar else (-half, -0.7, 0.7, half)],
        spacing, 1.3, {"z": "empty"} if planar else {})
    case.write_mesh(box)
    write_resolved_fluid(case, Fluid(1, nu, tolerance=1e-8))


def assert_restart_is_unnoticed(
    new_case, solver, fluid_tolerance, adjust=lambda case: None
):
    """Restart a driven collision on other ranks. Returns the unbroken run."""
    whole, broken = new_case(), new_case()
    for case, steps in (whole, 6), (broken, 3):
        write_collision(case, "backward", steps, 3)
        write_forcing(case, (0.1, 0, 0))
        adjust(case)
    whole.solve(solver)
    broken.solve(solver, 2)
    broken.update("system/controlDict", {"endTime": 0.12})
    broken.solve(solver, 3)
    for name in "U", "omega", "fluidForce":
        assert broken.cloud()[name] == pytest.approx(
            whole.cloud()[name], abs=1e-6)
    assert broken.field("U.air") == pytest.approx(
        whole.field("U.air"), abs=fluid_tolerance)
    return whole
