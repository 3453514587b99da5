# SPDX-License-Identifier: GPL-3.0-or-later
"""Planar and radial profiles, beside averages of the written fields."""

import shutil

import numpy as np
import pytest

from constructed_clouds import results, wavy
from drag_theory import LAWS
from fill_shapes import cuboid, surface
from ingredients import D, DOWN, G, MASS, PERIODIC, drag
from ladenfoam import Box, Fluid, Particles, lattice
from ladenfoam.logs import last_profile
from ladenfoam.mesh import cylinder
from refusals import assert_refused

SOLVER = "dpmFilteredFoam"
SIDE = 12 * D


def profiles(**entries):
    return {"profiles": {"type": "profiles", **entries}}


def write_mixed_cloud(case, steps):
    random = np.random.default_rng(6)
    case.write_controls(1e-3, steps, 1, functions=profiles(normal=(0, 1, 0)))
    case.write_mesh(Box([SIDE] * 3, (6, 4, 6), PERIODIC))
    case.write_fluid(Fluid(rho=100, tolerance=1e-13))
    case.write_particles(Particles(
        random.uniform(0, SIDE, (200, 3)), random.uniform(0.5 * D, D, 200),
        random.normal((0.3, 0, 0), 0.1, (200, 3))))


def assert_moments(rows, layer, name, weights, velocity):
    mean = np.average(velocity, 0, weights)
    covariance = np.cov(velocity.T, aweights=weights, bias=True)
    assert rows[f"{name}_x"][layer] == pytest.approx(mean[0])
    assert rows[f"{name}_yy"][layer] == pytest.approx(covariance[1, 1])
    assert rows[f"{name}_xz"][layer] == pytest.approx(covariance[0, 2])


def assert_averages_of_all_times(case):
    rows = last_profile(case)
    clouds = [case.cloud(time) for time in case.times()]
    position, d, velocity = (
        np.concatenate([cloud[name] for cloud in clouds])
        for name in ("position", "d", "U"))
    alpha, fluid = (
        np.concatenate([case.field(name, time) for time in case.times()])
        for name in ("alpha.air", "U.air"))
    assert rows["position"] == pytest.approx((np.arange(4) + 0.5) * SIDE / 4)
    for layer in range(4):
        here = position[:, 1] // (SIDE / 4) == layer
        volume = np.pi / 6 * d[here] ** 3
        assert rows["concentration"][layer] == pytest.approx(
            4 * volume.sum() / SIDE ** 3 / len(clouds))
        assert rows["diameter"][layer] == pytest.approx(d[here].mean())
        assert_moments(rows, layer, "particle", volume, velocity[here])
        cells = np.arange(len(alpha)) // 6 % 4 == layer
        assert rows["solidFractionVariance"][layer] == pytest.approx(
            alpha[cells].var())
        assert_moments(rows, layer, "fluid", alpha[cells], fluid[cells])


def test_planar_averages_across_a_restart_on_other_ranks(case):
    write_mixed_cloud(case, 3)
    case.solve(SOLVER, 2)
    case.update("system/controlDict", {"endTime": 6e-3})
    case.solve(SOLVER, 3)
    assert_averages_of_all_times(case)


def test_averages_start_afresh_for_another_class(case):
    write_mixed_cloud(case, 2)
    case.solve(SOLVER)
    case.update("system/controlDict", {
        "endTime": 4e-3,
        "functions": profiles(**{"class": {"minDiameter": 2 * D}})})
    assert "start afresh" in case.solve(SOLVER).log
    assert not last_profile(case)["concentration"].any()


def test_planar_averages_of_saved_times(case):
    write_mixed_cloud(case, 4)
    case.solve(SOLVER)
    shutil.rmtree(case.path / "postProcessing")
    case.run(SOLVER, "-postProcess", "-noZero")
    assert_averages_of_all_times(case)


def test_slip_and_forces_of_a_fixed_lattice(case):
    case.write_controls(
        1e-3, 2, gravity=DOWN, functions=profiles(normal=(0, 0, 1), bins=2))
    case.write_mesh(Box([SIDE] * 3, (4, 4, 4), PERIODIC))
    case.write_fluid(Fluid(velocity=(0.4, 0, 0)))
    case.write("constant/fvOptions", {
        "forcing": {"type": "massFlowForcing", "Ubar": (0.4, 0, 0)}})
    case.write_particles(
        Particles(lattice([SIDE] * 3, (4, 4, 4)), D, fixed=True),
        coupling="oneWay", forces=drag("SchillerNaumann"))
    case.solve(SOLVER)
    rows = last_profile(case)
    factor = LAWS["SchillerNaumann"](1, 0.4 * D / 1.5e-5)
    for name, expected in {
        "slip_x": 0.4, "seen_x": 0.4, "gravity_z": -MASS * G,
        "drag_x": 3 * np.pi * 1.8e-5 * D * 0.4 * factor,
        "stress_z": MASS * G * 1.2 / 2500,
    }.items():
        assert rows[name] == pytest.approx([expected] * 2, rel=1e-6), name


def test_radial_profile_of_a_swirl(case):
    angle = np.linspace(0, 2 * np.pi, 40, endpoint=False)
    outward = np.column_stack([np.cos(angle), np.sin(angle), 0 * angle])
    velocity = 0.1 * outward + np.cross((0, 0, 0.2), outward) + (0, 0, 0.3)
    case.write_controls(1e-9, 1, functions=profiles(axis=(0, 0, 1), bins=2))
    case.write_mesh(cylinder(20 * D, 10 * D, (8, 8, 2)))
    case.write_particles(
        Particles(16 * D * outward + (0, 0, 3 * D), D, velocity))
    case.solve("granularFoam", 2)
    rows = last_profile(case)
    for name, expected in zip("rta", (0.1, 0.2, 0.3)):
        assert rows[f"particle_{name}"] == pytest.approx([0, expected])
    assert rows["particle_tt"] == pytest.approx([0, 0], abs=1e-12)
    ring = np.pi * (20 ** 2 - 10 ** 2) * 10
    assert rows["concentration"] == pytest.approx(
        [0, 40 * np.pi / 6 / ring], rel=0.05)


@pytest.mark.parametrize("kind", ["box", "surface"])
def test_a_region_limits_cells_and_particles(case, kind):
    write_mixed_cloud(case, 1)
    corner = np.array([SIDE / 2, SIDE / 4, SIDE])
    region = {
        "box": {"type": "box", "min": (0, 0, 0), "max": corner},
        "surface": surface(case, cuboid((0, 0, 0), corner / D))}[kind]
    case.update("system/controlDict", {"functions": profiles(region=region)})
    case.solve(SOLVER, 2)
    cloud = case.cloud()
    inside = (cloud["position"] < corner).all(1)
    assert last_profile(case)["concentration"] == pytest.approx(
        [8 * np.pi / 6 * np.sum(cloud["d"][inside] ** 3) / SIDE ** 3])


def test_drift_and_its_fits_in_a_constructed_shear_flow(case):
    """Waves along z in u, v and the density, which grows exponentially."""
    shear, along, across, depth, growth, slip = 50, 0.3, -0.2, 0.5, -40, 0.05
    position = []
    for y in (np.arange(16) + 0.5) * SIDE / 16:
        count = round(2000 * np.exp(growth * y))
        z = SIDE * wavy((np.arange(count) + 0.5) / count, depth)
        position += [(SIDE / 2, y, level) for level in z]
    position = np.array(position)
    case.write_controls(functions=profiles(normal=(0, 1, 0)))
    case.write_mesh(Box(
        [SIDE] * 3, (1, 16, 48), {"x": "cyclic", "z": "cyclic"}))
    _, y, z = case.geometry()[0].T
    case.write_fluid(Fluid(
        velocity=np.outer(shear * y, (1, 0, 0))
        + np.outer(np.sin(2 * np.pi * z / SIDE), (along, across, 0)),
        velocity_patches=dict.fromkeys(
            ("yMin", "yMax"), {"type": "zeroGradient"})))
    case.write_particles(Particles(
        position, D / 50, np.outer(shear * position[:, 1] + slip, (1, 0, 0))),
        coupling="oneWay")
    case.run(SOLVER, "-postProcess", "-time", "0")

    rows, fits = last_profile(case), results(case, "profiles", "driftFits")
    expected = rows["concentration"] * depth * across / 2
    assert rows["drift_y"] == pytest.approx(expected, rel=0.01)
    assert rows["driftModel_y"] == pytest.approx(expected, rel=0.04)
    assert fits["Sct"] == pytest.approx(
        along * growth / (shear * depth), rel=0.02)
    assert fits["Cg"] == pytest.approx(depth * along / 2 / slip, rel=0.02)


@pytest.mark.parametrize("entries, phrase", [
    ({}, "normal"), ({"axis": (0, 0, 1), "bins": 2.5}, "whole number"),
    ({"axis": (0, 0, 1), "region": {
        "type": "sphere", "centre": [SIDE / 2] * 3, "radius": D}}, "centre")])
def test_bad_bins_are_refused(case, entries, phrase):
    write_mixed_cloud(case, 1)
    case.write_controls(functions=profiles(**entries))
    assert_refused(case, SOLVER, phrase)
