# SPDX-License-Identifier: GPL-3.0-or-later
"""Neither the number of ranks nor a restart changes the result."""

import shutil

import numpy as np
import pytest

from colliding_box import (
    HALF, SOLVER, assert_same_particles, assert_same_state, go_on,
    write_colliding_box,
)
from ingredients import D, MASS, NEAR_VACUUM, PERIODIC, soft_spheres
from ladenfoam import Box, Particles, lattice


@pytest.fixture(scope="module")
def serial(new_case):
    case = new_case()
    write_colliding_box(case, 2 * HALF)
    case.solve(SOLVER)
    # Otherwise the tests would say nothing about history or coupling.
    assert case.contacts(case.times()[0])["shear"].any(axis=1).sum() > 20
    assert abs(case.field("U.air")).max() > 0.01
    return case


@pytest.mark.parametrize("ranks", [2, 3, 4])
def test_result_is_the_same_on_any_number_of_ranks(case, serial, ranks):
    write_colliding_box(case, 2 * HALF)
    case.solve(SOLVER, ranks)
    assert_same_state(case, serial)


@pytest.mark.parametrize("before, after, write_format", [
    (1, 1, "binary"), (1, 1, "ascii"), (2, 3, "ascii"), (3, 2, "binary"),
    (4, 1, "ascii"), (1, 4, "binary"),
])
def test_restart_on_other_ranks_equals_an_unbroken_run(
    case, serial, before, after, write_format
):
    write_colliding_box(case, HALF, writeFormat=write_format)
    case.solve(SOLVER, before)
    go_on(case)
    # A restart must not fall back on the injection file.
    Particles([(D, D, D)], D).write_csv(case.path / "constant/group0.csv")
    case.solve(SOLVER, after)
    assert_same_state(case, serial)


def test_restart_without_reconstructing_equals_an_unbroken_run(case, serial):
    write_colliding_box(case, HALF)
    case.decompose(2)
    case.run(SOLVER, ranks=2)
    go_on(case)
    case.run(SOLVER, ranks=2)
    assert_same_particles(case, serial)


def test_ids_survive_restarts_with_empty_ranks_and_six_digits(case):
    case.write_controls(1e-3, 1, writeFormat="ascii", writePrecision=6)
    case.write_mesh(Box((30 * D, 6 * D, 6 * D), (15, 3, 3), PERIODIC))
    diameter = np.linspace(0.5 * D, D, 8)
    case.write_particles(
        Particles(lattice([4 * D] * 3, (2, 2, 2)), diameter, (-1, 1, 0)),
        contact=soft_spheres())
    for steps, ranks in enumerate((3, 1, 2, 3), 1):
        case.update("system/controlDict", {"endTime": steps * 1e-3})
        case.solve("granularFoam", ranks)
        assert len(case.times()) == steps
        assert list(case.cloud()["id"]) == list(range(8))
        assert case.cloud()["d"] == pytest.approx(diameter, rel=1e-5)


@pytest.mark.parametrize("lost", ["particles", "particles/U"])
def test_restart_refuses_to_go_on_without_its_particles(case, lost):
    write_colliding_box(case, HALF)
    case.solve(SOLVER)
    shutil.move(case.time_folder() / "lagrangian" / lost, case.path / "lost")
    go_on(case)
    result = case.run(SOLVER, check=False)
    assert result.status != 0
    assert "FOAM FATAL" in result.log and "particles" in result.log


@pytest.mark.parametrize("solver", ["granularFoam", SOLVER])
def test_sticking_pair_keeps_its_force_across_a_rank_boundary(case, solver):
    # The period squeezes the pair, which makes two contacts. Sheared along
    # y, it rings on their tangential springs while it drifts along z.
    stiffness, spacing, slip = 2.0, 0.99 * D, 1e-3
    case.write_controls(2e-4, 30, write_every=2)
    case.write_mesh(Box((2 * spacing, 6 * D, 12 * D), (2, 2, 6), PERIODIC))
    case.write_fluid(NEAR_VACUUM)
    case.write_particles(
        Particles(
            [(x * spacing, 2 * D, 4.6 * D) for x in (0.5, 1.5)], D,
            [(0, slip / 2, 0.5), (0, -slip / 2, 0.5)]),
        contact=soft_spheres(
            collisionTime=None, k=stiffness, e=1, mu=1, tangential="history",
            forceRange="none", stepsPerCollision=200))
    case.solve(solver, 2, method="simple", coeffs={"n": (1, 1, 2)})

    buckling = stiffness * (D - spacing) / spacing
    frequency = np.sqrt(4 * (2 / 7 * stiffness - buckling) / MASS)
    times = case.times()
    slips = [-np.diff(case.cloud(time)["U"][:, 1])[0] for time in times]
    assert case.cloud()["position"][:, 2].min() > 7 * D
    assert slips == pytest.approx(
        slip * np.cos(frequency * np.array(times, float)), abs=0.01 * slip)


def test_saved_particles_of_another_cloud_name_are_not_passed_over(case):
    case.write_controls(1e-3, 1)
    case.write_mesh(Box([9 * D] * 3, (3, 3, 3)))
    case.write_particles(Particles([[4 * D] * 3], D))
    case.solve("granularFoam")
    for folder in ("lagrangian", "uniform/lagrangian"):
        saved = case.time_folder() / folder
        (saved / "particles").rename(saved / "kinematicCloud")
    result = case.run("granularFoam", check=False)
    assert result.status == 1
    assert 'holds the cloud "kinematicCloud"' in result.log
