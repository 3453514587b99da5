# SPDX-License-Identifier: GPL-3.0-or-later
"""The figures before a run agree with theory, and the log tells progress."""

import re

import numpy as np
import pytest

from ingredients import (
    COLUMN, D, DOWN, G, GLASS, MASS, drag, soft_spheres,
)
from ladenfoam import Box, Particles, lattice

SIZE = 6 * D, 6 * D, 30 * D
RHO, MU = 1.2, 1.2 * 1.5e-5
BED_HEIGHT = 250 * np.pi / 6 * D ** 3 / (0.634 * SIZE[0] * SIZE[1])


def write_bed(case, steps=1, **entries):
    case.write_controls(1e-3, steps, gravity=DOWN)
    case.write_mesh(Box(SIZE, (3, 3, 15), COLUMN))
    case.write_fluid()
    case.write_particles(
        Particles(lattice((6 * D, 6 * D, 12 * D), (5, 5, 10)), D),
        **{"contact": soft_spheres(), **entries})


def figures(log):
    """Return the numbers in each line of the check, by its label."""
    page = log.split("Check of the case")[1].split("\n\n")[0]
    return {
        label: [float(n) for n in re.findall(r"\d[\d.e+-]*", text)]
        for label, text in re.findall(r"^    (\w.{23})(.*)", page, re.M)
        for label in [label.strip()]}


def near(value):
    return pytest.approx(value, rel=6e-3)


@pytest.mark.parametrize("ranks", [1, 2])
def test_figures_of_a_bed(case, ranks):
    write_bed(case, forces=drag("ErgunWenYu"))
    if ranks > 1:
        case.decompose(ranks)
    before = set(case.path.rglob("*"))
    log = case.run("dpmFilteredFoam", "-check", ranks=ranks).log
    assert {path.name for path in set(case.path.rglob("*")) - before} == {
        "log.dpmFilteredFoam"}
    assert "Warning" not in log

    found = figures(log)
    assert found["particles"][:2] == [250, near(250 * MASS)]
    assert found["cell size"] == [2]
    assert found["filter width"] == [3]
    assert found["response time"] == [near(GLASS * D ** 2 / (18 * MU))]
    assert found["collision time"] == [near(3e-4)]
    assert found["sub-steps"] == [50]

    stiffness = MASS / 2 * (np.pi ** 2 + np.log(0.9) ** 2) / 3e-4 ** 2
    assert found["overlap at rest"] == [
        near(100 * BED_HEIGHT * MASS * G / (stiffness * D ** 2)),
        near(BED_HEIGHT)]

    # Ergun (1952), at a fluid fraction of 0.4
    archimedes = RHO * (GLASS - RHO) * G * D ** 3 / MU ** 2
    reynolds = np.roots([1.75, 150 * 0.6, -archimedes * 0.4 ** 3]).max()
    assert found["minimum fluidization"][0] == near(reynolds * MU / RHO / D)


def test_hertz_contact_and_a_stokes_fall(case):
    write_bed(
        case, forces=drag("Stokes"),
        materials={"glass": {"E": 1e8, "nu": 0.3}},
        contact=soft_spheres(normal="Hertz", collisionTime=None))
    found = figures(case.run("dpmFilteredFoam", "-check").log)
    assert found["terminal velocity"] == [
        near((GLASS - RHO) * G * D ** 2 / (18 * MU))]

    # Johnson (1985), Eqs. 4.23 and 11.24
    modulus, radius = 1e8 / (2 * (1 - 0.3 ** 2)), D / 4
    load, speed = BED_HEIGHT / D * MASS * G, np.sqrt(2 * G * BED_HEIGHT)
    overlap = (9 * load ** 2 / (16 * radius * modulus ** 2)) ** (1 / 3)
    assert found["overlap at rest"][0] == near(100 * overlap / D)
    assert found["collision time"] == [near(
        2.87 * ((MASS / 2) ** 2 / (radius * modulus ** 2 * speed)) ** 0.2)]


@pytest.mark.parametrize("solver, entries, advice", [
    ("granularFoam", {"contact": soft_spheres(collisionTime=3e-3)},
     "packs too densely"),
    ("dpmFilteredFoam", {"filter": {"width": 1.5 * D}}, "filter/width"),
    ("dpmFilteredFoam", {"contact": soft_spheres(collisionTime=1e-6)},
     "Reduce deltaT"),
    ("dpmFilteredFoam", {"materials": {"glass": {"rho": 0.05}}},
     "outlast the response time"),
    ("resolvedCutCellFoam", {}, "Refine the mesh"),
])
def test_unsound_figure_draws_a_warning(case, solver, entries, advice):
    write_bed(case, **entries)
    assert re.search(f"Warning: .*{advice}", case.run(solver, "-check").log)


def test_progress_counts_the_runs_before_a_restart(case):
    def percents():
        log = case.run("granularFoam").log
        return re.findall(r"^Progress: (\d+)%.* about .* left$", log, re.M)

    write_bed(case, 200)
    assert percents() == [str(n) for n in range(1, 101)]
    case.update("system/controlDict", {"endTime": 0.25})
    assert percents() == [str(n) for n in range(81, 101)]


def test_compact_log_keeps_progress_and_warnings(case):
    # The second particle comes to lie deep in the first.
    case.write_controls(1e-3, 4)
    case.write_mesh(Box(SIZE, (1, 1, 1), COLUMN))
    case.write_particles(
        Particles([[3 * D] * 3], D), Particles([(3.3 * D, 3 * D, 3 * D)], D),
        contact=soft_spheres(), injection={"group1": {"startTime": 3.5e-3}})
    log = case.run("granularFoam", "-compact").log
    steps = log.split("MB\n\n")[1].split("Phase ")[0].splitlines()
    assert [line.split()[1] for line in steps if line[0] != " "] == [
        "25%", "50%", "75%", "FOAM", "100%"]
    assert "particle 0 by 70%" in steps[-2]
    assert log.split()[-1] == "End"
