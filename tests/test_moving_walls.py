# SPDX-License-Identifier: GPL-3.0-or-later
"""Planes, cylinders and surfaces beyond the mesh, and patches that slide."""

import numpy as np
import pytest

from ingredients import (
    COLUMN, D, DOWN, G, MASS, PERIODIC, WATER, hard_spheres, soft_spheres,
)
from ladenfoam import Box, Particles, lattice
from ladenfoam.logs import wall_forces
from ladenfoam.surfaces import quadrilateral, tube, write_stl

SIDE = 12 * D
CENTRED = Box([SIDE] * 3, (4, 4, 4), origin=[-SIDE / 2] * 3)
CONTACTS = {
    "soft": (soft_spheres(collisionTime=2e-5, stepsPerCollision=200), 3e-3),
    "hard": (hard_spheres(), 1e-9),
    "none": ({"type": "none", "e": 0.9}, 1e-9),
}
every_contact = pytest.mark.parametrize(
    "contact, tolerance", CONTACTS.values(), ids=CONTACTS)
HOLDING = soft_spheres(mu=0.8, e=0.3, tangential="history")


def plane(**more):
    return {"type": "plane", "point": (0, 0, 0), "normal": (0, 0, 1), **more}


def sheet(case, half=4 * D, **more):
    write_stl(case.path / "constant/triSurface/sheet.stl", quadrilateral([
        (-half, -half, 0), (half, -half, 0), (half, half, 0), (-half, half, 0),
    ]))
    return {"type": "surface", "file": '"sheet.stl"', **more}


def lid():
    return {
        "type": "cylinder", "point1": (0, 0, -3 * D), "point2": (0, 0, 0),
        "radius": 4 * D, "ends": "closed"}


def drum(radius, **more):
    return {
        "type": "cylinder", "point1": (0, -1, 0), "point2": (0, 1, 0),
        "radius": radius, **more}


def turning(omega, axis=(0, 1, 0)):
    return {"rotation": {"origin": (0, 0, 0), "axis": axis, "omega": omega}}


def run(case, particles, duration, steps=4, gravity=(0, 0, 0), mesh=CENTRED,
        ranks=1, **properties):
    case.write_controls(duration / steps, steps, gravity=gravity)
    case.write_mesh(mesh)
    case.write_particles(particles, **properties)
    case.solve("granularFoam", ranks)
    return case.cloud()


@every_contact
@pytest.mark.parametrize("shape", ["plane", "surface", "cylinder"])
def test_rising_wall_strikes_a_resting_sphere(case, shape, contact, tolerance):
    wall = {"plane": plane(), "surface": sheet(case), "cylinder": lid()}[shape]
    cloud = run(
        case, Particles([(D, 0, 1.5 * D)], D), 4e-3, contact=contact,
        walls={"bat": {**wall, "motion": {"velocity": (0, 0, 0.5)}}})
    assert cloud["U"][0] == pytest.approx((0, 0, 0.95), abs=tolerance)
    assert cloud["position"][0, 2] == pytest.approx(3.4 * D, rel=2 * tolerance)

    table = wall_forces(case)
    assert 1e-3 * table["bat_Fz"].sum() == pytest.approx(
        -MASS * cloud["U"][0, 2], rel=1e-6)
    assert table["bat_Ty"] == pytest.approx(-D * table["bat_Fz"], abs=1e-15)


@every_contact
def test_surface_has_two_sides_and_ends_at_its_rim(case, contact, tolerance):
    cloud = run(
        case,
        Particles(
            [(0, 0, D), (2 * D, 0, -D), (4.51 * D, 0, D)], D,
            [(0, 0, -1), (0, 0, 1), (0, 0, -1)]),
        2e-3, contact=contact, walls={"sheet": sheet(case)})
    assert cloud["U"][:, 2] == pytest.approx([0.9, -0.9, -1], abs=tolerance)


@every_contact
def test_cylinder_reflects_inside_and_outside(case, contact, tolerance):
    """Both spheres meet it at 30 degrees from the normal."""
    cloud = run(
        case,
        Particles([(1.25 * D, 0, 0), (1.75 * D, 2 * D, 5 * D)], D,
                  [(0, 0, 1), (0, 0, -1)]),
        3e-3, contact=contact, walls={"pipe": drum(3 * D)})
    change = 1.9 * np.sqrt(0.75) * np.array([0.5, 0, np.sqrt(0.75)])
    assert cloud["U"] == pytest.approx(
        np.array([(0, 0, 1) - change, (0, 0, -1) + change]), abs=3 * tolerance)


@every_contact
def test_turning_paddle_strikes_at_its_local_speed(case, contact, tolerance):
    cloud = run(
        case, Particles([(3 * D, 0, 0.5001 * D)], D), 1e-3, contact=contact,
        walls={"paddle": sheet(case, motion=turning(-100))})
    assert cloud["U"][0] == pytest.approx(
        (0, 0, 1.9 * 0.3), abs=max(tolerance, 1e-4))


@every_contact
def test_wall_acts_only_between_its_times(case, contact, tolerance):
    heights = np.array([0.75, 2.0, 3.25])
    cloud = run(
        case,
        Particles([(2 * n * D, 0, z * D) for n, z in enumerate(heights)], D,
                  (0, 0, -1)),
        4e-3, steps=8, contact=contact,
        walls={"gate": plane(startTime=1.3e-3, endTime=2.2e-3)})
    assert cloud["U"][:, 2] == pytest.approx([-1, 0.9, -1], abs=tolerance)


def test_ramp_lifts_a_sphere_that_the_wall_cuts_gently(case):
    cloud = run(
        case, Particles([(0, 0, 0.1 * D)], D), 0.02, contact=soft_spheres(),
        walls={"gate": plane(startTime=0, rampTime=0.01)})
    # It rebounds from a surface at this speed. At once, it would get 4 m/s.
    ramp_speed = 0.5 * D / 0.01
    assert cloud["U"][0, 2] == pytest.approx(1.9 * ramp_speed, rel=0.2)


def test_sphere_rides_a_gentle_oscillation(case):
    """The floor carries its weight and its inertia."""
    amplitude, omega = 0.2 * D, 2 * np.pi * 20
    motion = {"oscillation": {
        "amplitude": (0, 0, amplitude), "frequency": 20, "phase": 90}}
    cloud = run(
        case, Particles([(0, 0, D / 2)], D), 0.07, steps=140, gravity=DOWN,
        contact=HOLDING, walls={"floor": plane(motion=motion)})
    assert cloud["position"][0, 2] == pytest.approx(
        D / 2 + amplitude * (np.cos(omega * 0.07) - 1), abs=1e-3 * D)
    table = wall_forces(case)
    middle = table["Time"][20:] - 2.5e-4
    assert -table["floor_Fz"][20:] / MASS == pytest.approx(
        G - amplitude * omega ** 2 * np.cos(omega * middle), rel=1e-3)


@pytest.mark.parametrize("contact", [HOLDING, hard_spheres(e=0, mu=0.8)],
                         ids=["soft", "hard"])
@pytest.mark.parametrize("belt", ["patch", "plane", "surface"])
def test_belt_brings_a_sphere_to_two_sevenths_of_its_speed(
    case, belt, contact
):
    """The surface is one period long, and goes round several times."""
    motion = {"velocity": (0.35, 0, 0)}
    floor = {
        "patch": {"boundaries": {"zMin": {"type": "wall", "motion": motion}}},
        "plane": {"walls": {"belt": plane(motion=motion)}},
        "surface": {"walls": {"belt": sheet(case, SIDE / 2, motion=motion)}},
    }[belt]
    cloud = run(
        case, Particles([(0, 0, D / 2)], D), 0.15, 150, DOWN,
        Box([SIDE] * 3, (4, 4, 4), COLUMN, (-SIDE / 2, -SIDE / 2, 0)),
        contact=contact, **floor)
    assert cloud["U"][0, 0] == pytest.approx(0.1, rel=2e-3)
    assert cloud["omega"][0, 1] * D / 2 == pytest.approx(-0.25, rel=2e-3)


def test_sphere_circles_on_a_turning_patch_at_two_sevenths_of_its_rate(case):
    omega, arm = 35, 3 * D
    speed = 2 / 7 * omega * arm
    spin = (5 / 7 * omega * arm / (D / 2), 0, 0)
    cloud = run(
        case, Particles([(arm, 0, (D - SIDE) / 2)], D, (0, speed, 0), spin),
        np.pi / 20, gravity=DOWN, contact=HOLDING,
        boundaries={"zMin": {
            "type": "wall", "motion": turning(omega, (0, 0, 1))}})
    assert cloud["position"][0, :2] == pytest.approx((0, arm), abs=0.01 * D)


def write_drum(case, shape, steps, **contact):
    radius = 5 * D
    sites = lattice((8 * D, 3 * D, 8 * D), (7, 2, 7), (-4 * D, 0, -4 * D))
    sites = sites[np.hypot(sites[:, 0], sites[:, 2]) < 4.3 * D]
    sites += np.random.default_rng(1).uniform(-0.05, 0.05, sites.shape) * D
    write_stl(case.path / "drum.stl", tube(radius, 0, 3.5 * D, 48))
    motion = {
        **turning("table ((0 0) (0.01 20) (1 20))"),
        "oscillation": {"amplitude": (0.3 * D, 0, 0), "frequency": 20}}
    wall = drum(radius) if shape == "cylinder" else {
        "type": "surface", "file": '"drum.stl"'}
    case.write_controls(2e-3, steps, gravity=DOWN)
    case.write_mesh(Box(
        (SIDE, 3.5 * D, SIDE), (6, 2, 6), {"y": "cyclic"},
        (-SIDE / 2, 0, -SIDE / 2)))
    case.write_particles(
        Particles(sites, D), walls={"drum": {**wall, "motion": motion}},
        contact=contact or {**HOLDING, "rollingFriction": 0.1})


@pytest.mark.parametrize("shape", ["cylinder", "surface"])
def test_drum_is_the_same_on_any_ranks_and_across_a_restart(new_case, shape):
    whole, parted = new_case(), new_case()
    write_drum(whole, shape, 16)
    whole.solve("granularFoam")
    write_drum(parted, shape, 12)
    parted.solve("granularFoam", 3)
    parted.update(
        "system/controlDict", {"endTime": 0.032, "writeInterval": 4})
    parted.solve("granularFoam", 2)
    assert abs(whole.contacts()["roll"]).max() > 0
    assert parted.cloud()["U"] == pytest.approx(whole.cloud()["U"], abs=1e-6)
    torque = wall_forces(whole)["drum_Ty"][-4:]
    assert abs(torque).min() > 0
    assert wall_forces(parted)["drum_Ty"][-4:] == pytest.approx(
        torque, rel=1e-4)


@pytest.mark.parametrize("shape", ["cylinder", "surface"])
def test_drum_holds_its_hard_spheres(case, shape):
    write_drum(case, shape, 100, **hard_spheres(mu=0.3))
    case.solve("granularFoam", 2)
    position = case.cloud()["position"]
    assert np.hypot(position[:, 0], position[:, 2]).max() < 4.501 * D


def test_wall_in_a_coupled_run_carries_the_submerged_weight(case):
    case.write_controls(1e-3, 40, gravity=DOWN)
    case.write_mesh(CENTRED)
    case.write_fluid(WATER)
    case.write_particles(
        Particles([(D, 0, D / 2)], D), contact=HOLDING,
        walls={"shelf": plane()})
    case.solve("dpmFilteredFoam", 2)
    assert wall_forces(case)["shelf_Fz"][-1] == pytest.approx(
        -0.6 * MASS * G, rel=1e-3)


def test_walls_of_a_box_feel_the_pressure_of_an_ideal_gas(case):
    sites = lattice([SIDE] * 3, (4, 4, 4), [-SIDE / 2] * 3)
    velocity = np.random.default_rng(1).normal(0, 1, sites.shape)
    run(case, Particles(sites, D, velocity), 2, contact={"type": "none"})
    assert wall_forces(case)["xMax_Fx"].mean() == pytest.approx(
        MASS * np.sum(velocity[:, 0] ** 2) / (SIDE - D), rel=0.01)


def test_obstacle_reaches_across_a_periodic_face(case):
    pin = {
        "type": "cylinder", "point1": (5.5 * D, -1, 0),
        "point2": (5.5 * D, 1, 0), "radius": D}
    cloud = run(
        case, Particles([(-3 * D, 0, 0)], D, (-1, 0, 0)), 3e-3,
        mesh=Box([SIDE] * 3, (4, 4, 4), PERIODIC, [-SIDE / 2] * 3),
        contact=hard_spheres(e=1), walls={"pin": pin})
    assert cloud["position"][0, 0] == pytest.approx(-4 * D, rel=1e-9)


@every_contact
def test_brief_tap_within_a_long_step_is_followed(case, contact, tolerance):
    """The floor gains 1 m/s in 1 ms and keeps it for 1 ms."""
    tap = ("table ((0.011 (0 0 0)) (0.012 (0 0 1)) (0.013 (0 0 1))"
           " (0.0131 (0 0 0)))")
    cloud = run(
        case, Particles([(0, 0, 1.5 * D)], D), 0.014, steps=1, contact=contact,
        walls={"floor": plane(motion={"velocity": tap})})
    assert cloud["U"][0, 2] == pytest.approx(1.9, abs=2 * tolerance)


@every_contact
def test_wall_that_ends_within_a_long_step_acts_until_then(
    case, contact, tolerance
):
    cloud = run(
        case, Particles([(0, 0, 0.8 * D)], D, (0, 0, -0.1)), 0.012, steps=1,
        contact=contact, walls={"gate": plane(endTime=5e-3)})
    assert cloud["U"][0, 2] == pytest.approx(0.09, abs=tolerance)


def test_long_tube_that_starts_on_a_periodic_face_holds_its_sphere(case):
    cloud = run(
        case, Particles([(0, D, -4.5 * D)], D, (0, -0.05, 0)), 0.1,
        gravity=DOWN, contact=hard_spheres(e=0.1),
        mesh=Box([SIDE] * 3, (4, 4, 4), {"y": "cyclic"}, (-6 * D, 0, -6 * D)),
        walls={"drum": drum(5 * D, point1=(0, 0, 0))})
    assert cloud["position"][0] == pytest.approx(
        (0, 8 * D, -4.5 * D), abs=0.01 * D)


def test_growing_wall_moves_a_stack_of_hard_spheres_by_collisions(case):
    cloud = run(
        case, Particles([(0, 0, 0.1 * D), (0, 0, 1.11 * D)], D), 0.012,
        contact=hard_spheres(e=0.5),
        walls={"gate": plane(startTime=0, rampTime=0.01)})
    low, high = cloud["position"][:, 2] / D
    assert low > 0.49 and high - low > 0.99


def test_caps_of_a_planar_drum_do_not_rub(case):
    thin = Box(
        (SIDE, 0.2 * D, SIDE), (4, 1, 4), {"y": "empty"},
        (-6 * D, -0.1 * D, -6 * D))
    capped = drum(
        5 * D, point1=(0, -0.1 * D, 0), point2=(0, 0.1 * D, 0), ends="closed")
    cloud = run(
        case, Particles([(0, 0, 0)], D, (1, 0, 0)), 2e-3, mesh=thin,
        contact=HOLDING, walls={"drum": capped})
    assert cloud["position"][0, 0] == pytest.approx(2 * D)


def test_sphere_that_sinks_deep_into_a_soft_wall_draws_a_warning(case):
    # By 0.42 D, and so almost to its centre
    run(case, Particles([(0, 0, D), (0, 0, -3 * D)], D,
                        [(0, 0, -1.4), (0, 0, 0)]),
        1e-3, contact=soft_spheres(collisionTime=1e-3, forceRange="none"),
        walls={"floor": plane()})
    log = (case.path / "log.granularFoam").read_text()
    assert "may pass through" in log
    assert "does not hold the 1 particles behind" in log


def test_binary_stl_whose_header_says_solid_is_read(case):
    corners = quadrilateral([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)])
    (case.path / "W.STL").write_bytes(
        b"solid part".ljust(80) + np.uint32(2).tobytes() + b"".join(
            bytes(12) + facet.astype("<f4").tobytes() + bytes(2)
            for facet in corners))
    cloud = run(
        case, Particles([(0, 0, D)], D, (0, 0, -1)), 1e-3,
        contact=hard_spheres(),
        walls={"sheet": {"type": "surface", "file": '"W.STL"', "scale": 0.01}})
    assert cloud["U"][0, 2] == pytest.approx(0.9)
