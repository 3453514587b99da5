# SPDX-License-Identifier: GPL-3.0-or-later
"""Any case goes on after a restart as if it had not stopped, and keeps count.

Each seed draws a solver, a contact type, injectors, a moving wall, a mesh, the
ranks before and after the restart, and its time. LADEN_SEEDS asks for more.
"""

import os
import random
import re
import shutil

import numpy as np
import pytest

from ingredients import D, DOWN, MASS, WATER, hard_spheres, soft_spheres
from injection_cases import LOGNORMAL, box_region, injector
from ladenfoam import Box, Fluid
from ladenfoam.surfaces import quadrilateral, write_stl
from reactor_cases import write_thermo
from ways import snapped

# In case 66, a particle is hit by one that has just escaped.
SEEDS = sorted({*range(int(os.environ.get("LADEN_SEEDS", 12))), 66})
STEP, STEPS = 5e-4, 16
SIZE, CELLS = (12 * D, 12 * D, 16 * D), (4, 4, 6)
ENDS = {"z": "patch"}

MESHES = {
    "walled": Box(SIZE, CELLS, ENDS),
    "periodic": Box(SIZE, CELLS, {**ENDS, "x": "cyclic", "y": "cyclic"}),
    "graded": Box(SIZE, CELLS, {**ENDS, "y": "cyclic"}, grading=(3, 1, 0.5)),
    "tetrahedra": Box(SIZE, (3, 3, 4), ENDS, tetrahedra=True),
    "snapped": snapped(Box(SIZE, CELLS, ENDS)),
}
CONTACTS = {
    "none": {"type": "none", "e": 0.8, "mu": 0.2},
    "hard": hard_spheres(mu=0.2),
    "Coulomb": soft_spheres(mu=0.3),
    "history": soft_spheres(mu=0.3, tangential="history", rollingFriction=0.1),
    "Hertz": soft_spheres(
        normal="Hertz", collisionTime=None, mu=0.3, tangential="history"),
}
WALLS = {
    "none": None,
    "piston": {"wall": {
        "type": "plane", "point": (0.5 * D, 0, 0), "normal": (1, 0, 0),
        "motion": {"oscillation": {
            "amplitude": (0.4 * D, 0, 0), "frequency": 70}}}},
    "paddle": {"wall": {
        "type": "surface", "file": '"paddle.stl"', "motion": {"rotation": {
            "origin": (6 * D, 6 * D, 0), "axis": (0, 0, 1),
            "omega": "table ((0 0) (0.003 60) (0.006 -20))"}}}},
    "gate": {"wall": {
        "type": "plane", "point": (0, 0, 0.3 * D), "normal": (0, 0, 1),
        "endTime": 0.0031, "motion": {"velocity": (0, 0, 0.05)}}},
}


@pytest.fixture(scope="module")
def mesh_folder(new_case):
    made = {}

    def folder(name):
        if name not in made:
            made[name] = new_case("plain")
            made[name].write_controls()
            made[name].write_mesh(MESHES[name])
        return made[name].path / "constant/polyMesh"
    return folder


def draw_injectors(draw):
    stirred = {"velocity": (0, 0, -0.4), "velocityRms": 0.1}
    sizes = draw.choice([{}, {"sizeDistribution": LOGNORMAL}])
    every = {
        "bed": injector(
            "random", count=60, seed=draw.randrange(99), **stirred, **sizes,
            region=box_region((1, 0, 1), (12, 12, 7))),
        "late": injector(
            "lattice", spacing=2.5 * D, **stirred,
            startTime=draw.choice([draw.random(), 0.25, 0.5]) * STEP * STEPS,
            region=box_region((1, 0, 7), (12, 12, 11))),
        "feed": injector(
            "patch", patch="zMax", speed=0.6, **sizes,
            massFlowRate=draw.choice([0.4, 7.3]) * MASS / STEP),
    }
    return {name: every[name] for name in sorted(
        draw.sample(sorted(every), draw.randint(1, 3)))}


def total(pattern, log):
    return sum(map(int, re.findall(pattern, log)))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_restart_changes_nothing(new_case, mesh_folder, seed):
    draw = random.Random(seed)
    solver = draw.choice(
        ["granularFoam", "dpmFilteredFoam", "reactingRiserFoam"])
    mesh, contact, wall = (
        draw.choice(sorted(kinds)) for kinds in (MESHES, CONTACTS, WALLS))
    injectors = draw_injectors(draw)
    fluid = draw.choice([Fluid(), WATER])
    pause = draw.randrange(1, STEPS)
    ranks = draw.choice([(1, 1), (1, 1), (1, 2), (2, 1), (2, 2)])
    print(solver, mesh, contact, wall, injectors, fluid.rho, pause, ranks)

    clouds = []
    for parts in [(STEPS, 1)], zip((pause, STEPS), ranks):
        case = new_case("plain")
        case.write_controls(STEP, STEPS, gravity=DOWN)
        shutil.copytree(mesh_folder(mesh), case.path / "constant/polyMesh")
        write_stl(case.path / "paddle.stl", D * quadrilateral(
            [(2, 6, 2), (10, 6, 2), (10, 6, 5), (2, 6, 5)]))
        if solver != "granularFoam":
            case.write_fluid(Fluid(
                fluid.rho, fluid.nu, outlets=("zMax",), tolerance=1e-13))
        if solver == "reactingRiserFoam":
            write_thermo(case)
        case.write_particles(
            materials={"glass": {"E": 1e7, "nu": 0.3}},
            contact=CONTACTS[contact], walls=WALLS[wall], injection=injectors,
            boundaries={"zMin": {"type": "escape"}})
        log = ""
        for steps, count in parts:
            case.update("system/controlDict", {
                "endTime": steps * STEP, "writeInterval": steps})
            log += case.solve(solver, count).log
        assert case.times()[-1] == f"{STEPS * STEP:g}"

        state = (case.time_folder() / "uniform/lagrangian/particles"
                 / "cloudState").read_text()
        escaped, entered = (
            total(r"number\s+(\d+)", re.search(
                rf"^{key}\n\{{\n(.*?)^\}}", state, re.S | re.M)[1])
            for key in ("escaped", "entered"))
        clouds.append(case.cloud())
        assert total(r"Injector \w+: (\d+) particles", log) + entered == (
            len(clouds[-1]["id"]) + escaped) > 0

    whole, broken = clouds
    assert np.array_equal(whole["id"], broken["id"])
    assert np.abs(whole["position"] - broken["position"]).max() < 1e-5 * D
    assert np.abs(whole["U"] - broken["U"]).max() < 1e-5
