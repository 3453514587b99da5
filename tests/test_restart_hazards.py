# SPDX-License-Identifier: GPL-3.0-or-later
"""A restart goes on as the unbroken run would, or refuses."""

import shutil
from dataclasses import replace

import numpy as np
import pytest

from ingredients import D, DOWN, WATER, soft_spheres
from ladenfoam import Box, Particles, lattice
from refusals import assert_refused
from ways import also

BOX = Box([12 * D] * 3, (4, 3, 5), {"z": "patch"})
BEADS = Particles(lattice([12 * D] * 3, (4, 4, 4)) + 0.1 * D, D)
FLOOR = {"type": "plane", "point": (0, 0, 0.2 * D), "normal": (0, 0, 1)}
RISING = {**FLOOR, "motion": {"velocity": (0, 0, 0.1)}}


def write_box(case, steps=4, write_every=2, **entries):
    case.write_controls(1e-3, steps, write_every, DOWN)
    case.write_mesh(BOX)
    case.write_particles(BEADS, contact=soft_spheres(), **entries)


def run_until(case, time, solver="granularFoam", **controls):
    case.update("system/controlDict", {"endTime": time, **controls})
    return case.solve(solver)


def assert_same(case, other):
    for name in "id", "position", "U":
        assert case.cloud()[name] == pytest.approx(
            other.cloud()[name], abs=1e-9)


@pytest.mark.parametrize("name", [
    "304", "5mm grit", "a'b", "-x", "name%41", "béad", "a;b c", "bed(1)"])
def test_any_name_is_read_back(new_case, name):
    cases = new_case(), new_case("restart")
    key = f'"{name}"'
    one = {"material": key, "diameter": D}
    for case in cases:
        case.write_controls(1e-3, 4, gravity=DOWN)
        case.write_mesh(BOX)
        case.write_particles(
            materials={key: {"rho": 900}}, walls={key: RISING}, injection={
                key: {"type": "random", "count": 30, **one},
                f'"{name}2"': {
                    "type": "patch", "patch": "zMax", "speed": 1,
                    "massFlowRate": 1e-3, **one}})
        case.solve("granularFoam")
    assert len(cases[0].cloud()["id"]) == 30 + 8
    assert_same(*cases)


def test_an_injector_may_start_at_the_restart(new_case):
    cases = new_case(), new_case("restart")
    for case in cases:
        write_box(case, write_every=4, injection={"late": {
            "type": "random", "material": "glass", "diameter": D, "count": 99,
            "startTime": 0.002}})
        case.write_fluid(WATER)
        case.solve("dpmFilteredFoam")
    assert_same(*cases)
    assert cases[0].field("p") == pytest.approx(cases[1].field("p"), abs=1e-7)


@pytest.mark.parametrize("ranks", [1, 2])
def test_a_time_that_only_a_function_wrote_is_refused(case, ranks):
    write_box(case, 5, 4)
    case.update("system/controlDict", {"functions": {"cells": {
        "type": "particleFields", "writeControl": "timeStep",
        "writeInterval": 5}}})
    if ranks > 1:
        case.decompose(ranks)
    case.run("granularFoam", ranks=ranks)
    assert case.times() == ["0.004", "0.005"]
    assert_refused(case, "granularFoam", "startTime 0.004", ranks=ranks)
    log = case.run("granularFoam", "-postProcess", "-noZero", ranks=ranks).log
    assert "0.005 holds no particles" in log and "Injector" not in log


@pytest.mark.parametrize("tool", [
    ["renumberMesh", "-overwrite"],
    ["transformPoints", "-translate", "(1e-4 0 0)"],
    ["transformPoints", "-scale", "(2 2 2)"]], ids=" ".join)
def test_a_changed_mesh_is_refused(case, tool):
    write_box(case)
    case.solve("granularFoam")
    case.run(*tool)
    assert_refused(case, "granularFoam", "changed the mesh", "0.004")


def test_a_coarser_mesh_is_refused(case):
    case.write_controls()
    case.write_mesh(replace(BOX, cells=(12, 12, 12)))
    case.write_particles(Particles([(0.6 * D, 0.6 * D, 0.1 * D)], 0.1 * D))
    case.solve("granularFoam")
    case.write_mesh(replace(BOX, cells=(2, 2, 2)))
    assert_refused(case, "granularFoam", "changed the mesh")


def test_poses_that_are_cut_short_are_refused(case):
    write_box(case, walls={"floor": RISING})
    case.solve("granularFoam")
    file = case.time_folder() / "uniform/lagrangian/particles/wallPoses"
    file.write_text(file.read_text().split("floor")[0])
    assert_refused(case, "granularFoam", "wallPoses", "earlier time")


@pytest.mark.parametrize("handler", ["masterUncollated", "collated"])
def test_a_time_is_written_again_where_a_rank_has_no_particles(case, handler):
    write_box(case)
    case.write_particles(Particles([(D, D, D)], D))
    case.update("system/controlDict", {"startFrom": "startTime"})
    case.decompose(2)
    case.run("granularFoam", ranks=2)
    log = case.run("granularFoam", "-fileHandler", handler, ranks=2).log
    assert log.count("particles = 1,") == 4


@also("snapped")
def test_a_time_that_tools_have_rounded_still_restarts(case):
    write_box(case)
    case.update(
        "system/controlDict", {"writeFormat": "ascii", "writePrecision": 6})
    case.solve("granularFoam", 2)
    run_until(case, 0.006)
    assert len(case.cloud()["id"]) == 64


def test_an_earlier_runs_files_are_not_taken(new_case):
    clean, case = new_case(), new_case()
    write_box(case, walls={"floor": RISING}, injection={"more": {
        "type": "random", "material": "glass", "diameter": D, "count": 9}})
    case.solve("granularFoam")
    folder = case.path / "0.002/lagrangian/particles"
    shutil.copy(folder / "d", folder / "activity")
    shutil.rmtree(case.path / "0.004")
    for each in clean, case:
        write_box(each, walls={"floor": FLOOR})
        run_until(each, 0.002, startFrom="startTime")
        run_until(each, 0.03, startFrom="latestTime")
    assert_same(clean, case)


def test_a_wall_that_has_lost_its_motion_stays_where_it_got_to(case):
    write_box(case, 10, walls={"floor": RISING})
    case.solve("granularFoam")
    case.write_particles(
        BEADS, contact=soft_spheres(e=0.1), walls={"floor": FLOOR})
    run_until(case, 0.012)
    run_until(case, 0.2, writeInterval=20)
    lowest = np.min(case.cloud()["position"][:, 2])
    assert lowest == pytest.approx((0.2 + 1 + 0.5) * D, abs=0.02 * D)


def test_a_time_with_more_digits_than_time_precision_is_found(case):
    write_box(case)
    case.update("system/controlDict", {
        "deltaT": 1.5203614487, "endTime": 1.5203614487, "writeInterval": 1,
        "timePrecision": 11})
    case.write_particles(replace(BEADS, fixed=True))
    case.solve("granularFoam")
    log = run_until(case, 3.05, timePrecision=10).log
    assert "Restarting 64 particles from time 1.5203614487" in log
