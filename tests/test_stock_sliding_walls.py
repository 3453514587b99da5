# SPDX-License-Identifier: GPL-3.0-or-later
"""A DPMFoam case is refused if a wall slides, or comes to."""

from dataclasses import replace

import pytest

from ingredients import D, NEAR_VACUUM
from ladenfoam import Box
from refusals import assert_refused
from stock_cloud import write_cloud

SPIN = {"type": "rotatingWallVelocity", "origin": (0, 0, 0), "axis": (0, 0, 1)}
BELT = {"type": "translatingWallVelocity"}
UNIFORM = {"type": "uniformFixedValue"}
LATE = "table ((0 (0 0 0)) (0.008 (0 0 0)) (0.01 {}))"


def prepare(case, floor):
    case.write_controls(1e-3, 10)
    case.write_mesh(Box([10 * D] * 3, (2, 2, 2), {"zMax": "patch"}))
    case.write_fluid(replace(
        NEAR_VACUUM, outlets=("zMax",),
        velocity_patches={"zMin": {"value": "uniform (0 0 0)", **floor}}))
    write_cloud(case, [[4 * D] * 3])


@pytest.mark.parametrize("floor, ranks", [
    ({"type": "fixedValue", "value": "uniform (1 0 0)"}, 1),
    ({**SPIN, "omega": 3}, 2),
    ({**SPIN, "omega": "table ((0 0) (0.008 0) (0.01 3))"}, 1),
    ({**BELT, "U": LATE.format("(1 0 0)")}, 1),
    ({**UNIFORM, "uniformValue": LATE.format("(0 1 0)")}, 2),
    ({"type": "mixed", "refValue": "uniform (1 0 0)",
      "refGradient": "uniform (0 0 0)", "valueFraction": "uniform 1"}, 1),
], ids=["fixed", "spin", "late_spin", "late_belt", "late_ramp", "mixed"])
def test_sliding_is_refused_before_a_step(case, floor, ranks):
    prepare(case, floor)
    if ranks > 1:
        case.decompose(ranks)
    message = assert_refused(
        case, "dpmFilteredFoam", "U.air", "wall zMin", "slides", "motion",
        ranks=ranks)
    assert floor["type"] in message
    case.update("system/controlDict", {"writeInterval": 1})
    case.run("dpmFilteredFoam", ranks=ranks, check=False)
    assert case.times() == []


def test_a_condition_that_cannot_be_foreseen_is_refused_as_it_slides(case):
    prepare(case, {
        "type": "swirlFlowRateInletVelocity", "phi": "phi.air",
        "flowRate": 1e-6, "rpm": "table ((0 0) (0.0045 0) (0.01 100))"})
    assert_refused(case, "dpmFilteredFoam", "zMin", "slides at time 0.00")


@pytest.mark.parametrize("floor, inflow", [
    ({**SPIN, "omega": 0}, 0),
    ({**SPIN, "omega": "table ((0 0) (0.02 0) (0.03 3))"}, 0),
    ({**UNIFORM, "uniformValue": "table ((0 (0 0 0)) (0.1 (0 0 1)))"}, 0.1),
], ids=["at_rest", "after_the_end", "porous"])
def test_a_wall_that_never_slides_is_accepted(case, floor, inflow):
    prepare(case, floor)
    case.solve("dpmFilteredFoam")
    assert case.times() == ["0.01"]
    assert case.field("U.air")[:, 2] == pytest.approx(inflow, abs=5e-3)


def test_the_log_tells_of_a_slip_wall(case):
    prepare(case, {"type": "slip"})
    assert "slips along wall zMin" in case.solve("dpmFilteredFoam").log
