# SPDX-License-Identifier: GPL-3.0-or-later
"""A periodic box in which history, drag and every boundary matter."""

import numpy as np

from ingredients import D, PERIODIC, nearest_image, soft_spheres
from ladenfoam import Box, Fluid, Particles, lattice
from stock_solver import write_fluid_for

SOLVER = "dpmFilteredFoam"
DELTA_T, HALF = 2e-4, 10
PERIOD = 9 * D


def write_colliding_box(case, steps, write_every=HALF, **controls):
    random = np.random.default_rng(1)
    position = lattice([PERIOD] * 3, (8, 8, 8), origin=[-0.5 * D] * 3)
    case.write_controls(DELTA_T, steps, write_every, **controls)
    case.write_mesh(Box([PERIOD] * 3, (8, 8, 8), PERIODIC))
    case.write_fluid(Fluid(rho=100, nu=1e-5, tolerance=1e-13))
    case.write_particles(
        Particles(
            position, random.uniform(0.9 * D, 1.1 * D, 512),
            random.normal((0.3, -0.2, 0.1), 0.2, (512, 3)),
            random.normal(0, 100, (512, 3))),
        contact=soft_spheres(collisionTime=6e-4, mu=0.5, tangential="history"))


def write_box_for(solver, case, steps, write_every=HALF, **controls):
    """The same particles, in a fluid that pimpleFoam can carry too."""
    write_colliding_box(case, steps, write_every, **controls)
    if solver == "pimpleFoam":
        write_fluid_for(solver, case, Fluid(nu=1e-5, tolerance=1e-13))
        case.write("constant/fvOptions", {"drag": {"type": "filteredDrag"}})
        for file in case.path.glob("0/*.air"):
            file.unlink()


def assert_close(values, reference, name):
    assert values.shape == reference.shape, name
    error = abs(values - reference).max() / np.sqrt(np.mean(reference ** 2))
    assert error < 1e-6, name


def assert_same_cloud(cloud, reference):
    assert list(cloud["id"]) == list(range(512))
    for name in "U", "omega", "d":
        assert_close(cloud[name], reference[name], name)
    moved = nearest_image(cloud["position"] - reference["position"], PERIOD)
    assert abs(moved).max() < 1e-6 * D


def assert_same_particles(case, serial):
    assert case.times()[-1] == serial.times()[-1]
    assert_same_cloud(case.cloud(), serial.cloud())


def assert_same_state(case, serial):
    assert_same_particles(case, serial)
    for name in "U.air", "alpha.air":
        assert_close(case.field(name), serial.field(name), name)
    contacts, reference = case.contacts(), serial.contacts()
    for name in "idA", "idB":
        assert list(contacts[name]) == list(reference[name])
    assert_close(contacts["shear"], reference["shear"], "shear")


def go_on(case):
    case.update("system/controlDict", {"endTime": 2 * HALF * DELTA_T})
