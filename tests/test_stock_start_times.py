# SPDX-License-Identifier: GPL-3.0-or-later
"""From any start time, injectors add as many particles as DPMFoam's do."""

import re
import shutil

import pytest

from ingredients import D, NEAR_VACUUM
from injection_cases import add_zone
from ladenfoam import Box, lattice
from stock_cloud import ONLY_FOR_DPMFOAM, injector, models, write_cloud

# Powers of two keep round-off from deciding what a step injects.
STEP = 2 ** -8
SITES = lattice([20 * D] * 3, (3, 1, 1))
ZONE = {"type": "cellZoneInjection", "cellZone": "low", "numberDensity": 1.3e6}
PATCH = {
    "type": "patchInjection", "patch": "zMin", "U0": (0, 0, 0.2),
    "duration": 1, "parcelsPerSecond": 2 / STEP, "flowRateProfile": 1}


def prepare(case, start, *changes):
    case.write_controls(STEP, 1)
    case.update("system/controlDict", {
        "timePrecision": 10, "writePrecision": 10, "writeFormat": "ascii"})
    case.write_mesh(Box([20 * D] * 3, (2, 2, 2)))
    add_zone(case, "low", [(0, 0, 0), (20, 20, 10)])
    case.write_fluid(NEAR_VACUUM)
    write_cloud(case, SITES, ONLY_FOR_DPMFOAM, *changes)
    if start:
        (case.path / "0").rename(case.path / str(start * STEP))


def run_until(case, step):
    case.update("system/controlDict", {"endTime": step * STEP})


def count_of_dpmfoam(case):
    log = case.run("DPMFoam").log
    return int(re.findall(r"Current number of parcels += (\d+)", log)[-1])


def assert_counts_agree(case, step, expected, ranks=1):
    before = set(case.times())
    run_until(case, step)
    assert count_of_dpmfoam(case) == expected
    for time in set(case.times()) - before:
        shutil.rmtree(case.path / time)
    log = case.solve("dpmFilteredFoam", ranks).log
    assert len(case.cloud(name="kinematicCloud")["id"]) == expected
    return log


@pytest.mark.parametrize("entries, expected, ranks", [
    ({"SOI": 0}, 3, 1), ({"SOI": 2 * STEP}, 3, 2), ({"SOI": 5 * STEP}, 3, 1),
    ({**ZONE, "SOI": STEP}, 5, 1),
    ({**PATCH, "SOI": 0}, 14, 2), ({**PATCH, "SOI": 5 * STEP}, 4, 1),
], ids=["zero", "past", "to_come", "zone", "patch_zero", "patch_to_come"])
def test_start_from_a_developed_flow(case, entries, expected, ranks):
    prepare(case, 4, injector(**entries))
    log = assert_counts_agree(case, 7, expected, ranks)
    assert ("first adds the 8 particles" in log) == (expected == 14)


@pytest.mark.parametrize("change, expected, ranks", [
    ({}, 3, 2), (injector("more", SOI=0), 6, 2),
    (injector(SOI=3 * STEP), 6, 1),
], ids=["spent", "new", "put_off"])
@pytest.mark.parametrize("first", ["DPMFoam", "dpmFilteredFoam"])
def test_restart_with_changes(new_case, first, change, expected, ranks):
    def begin(solver):
        case = new_case()
        prepare(case, 0, injector(SOI=STEP / 2))
        run_until(case, 2)
        case.run(solver)
        write_cloud(
            case, SITES, ONLY_FOR_DPMFOAM, injector(SOI=STEP / 2), change)
        run_until(case, 5)
        return case

    assert count_of_dpmfoam(begin("DPMFoam")) == expected
    case = begin(first)
    case.solve("dpmFilteredFoam", ranks)
    assert len(case.cloud(name="kinematicCloud")["id"]) == expected


def test_a_dose_that_has_left_does_not_come_again(case):
    prepare(
        case, 0, injector(U0=(0, 0, -5)), injector("late", SOI=3 * STEP),
        models(standardWallInteractionCoeffs={"type": "escape"}))
    run_until(case, 2)
    assert count_of_dpmfoam(case) == 0
    assert_counts_agree(case, 5, 3)


def test_a_feed_goes_on_from_dpmfoams_time(case):
    prepare(case, 0, injector(**PATCH))
    run_until(case, 2)
    assert count_of_dpmfoam(case) == 4
    assert_counts_agree(case, 5, 10)


def test_a_late_start_adds_its_arrears_once(case):
    prepare(case, 4, injector(), injector("feed", **PATCH))
    for step in 5, 7:
        run_until(case, step)
        case.solve("dpmFilteredFoam")
        assert len(case.cloud(name="kinematicCloud")["id"]) == 3 + 2 * step
