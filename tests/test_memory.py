# SPDX-License-Identifier: GPL-3.0-or-later
"""Each solver starts, steps, writes and restarts clean under valgrind."""

import os

import pytest

from ingredients import D, DOWN, MASS, soft_spheres
from injection_cases import injector
from ladenfoam import Box, Fluid
from reactor_cases import write_thermo
from resolved_cases import PLANAR, write_carried_body

pytestmark = pytest.mark.skipif(
    "LADEN_MEMCHECK" not in os.environ, reason="slow; set LADEN_MEMCHECK")

VALGRIND = (
    "env", "LADEN_NO_AVX2=1", "valgrind", "--quiet", "--error-exitcode=9",
    "--error-markers=MEMCHECK")


def write_fed_bed(case, solver):
    case.write_controls(1e-3, gravity=DOWN)
    case.write_mesh(Box([8 * D] * 3, (3, 3, 3), {"x": "cyclic", "z": "patch"}))
    if solver != "granularFoam":
        case.write_fluid(Fluid(inlets={"zMin": (0, 0, 1)}, outlets=("zMax",)))
    if solver == "reactingRiserFoam":
        write_thermo(case)
    case.write_particles(
        contact=soft_spheres(mu=0.3, tangential="history"),
        walls={"floor": {
            "type": "plane", "point": (0, 0, 0), "normal": (0, 0, 1),
            "motion": {"velocity": "table ((0 (0 0 0)) (1 (0 0 9)))"}}},
        injection={
            "bed": injector("random", count=60, velocityRms=0.2),
            "feed": injector(
                "patch", patch="zMax", speed=0.5, massFlowRate=2000 * MASS)})


@pytest.mark.parametrize("solver", [
    "granularFoam", "dpmFilteredFoam", "reactingRiserFoam",
    "resolvedCutCellFoam", "resolvedPenaltyFoam"])
def test_no_bad_access_to_memory(case, solver):
    if solver.startswith("resolved"):
        write_carried_body(case, PLANAR, 1, 2)
    else:
        write_fed_bed(case, solver)
    step = case.parameter("deltaT")
    for steps in 2, 4:
        case.update("system/controlDict", {
            "endTime": steps * step, "writeInterval": 2})
        assert "MEMCHECK" not in case.run(*VALGRIND, solver).log
    assert len(case.times()) == 2
