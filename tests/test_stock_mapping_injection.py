# SPDX-License-Identifier: GPL-3.0-or-later
"""DPMFoam's patchInjection and cellZoneInjection keep their meaning."""

import pytest

from ingredients import D, NEAR_VACUUM
from injection_cases import add_zone, gaps, tally, wall_gaps
from ladenfoam import Box
from refusals import assert_refused
from stock_cloud import injector, models, write_cloud

PATCH = {
    "type": "patchInjection", "patch": "zMin", "U0": (0, 0, 0.3), "SOI": 2e-3,
    "duration": 12e-3, "parcelsPerSecond": 2550, "positionsFile": None,
    "flowRateProfile": "table ((0 5) (0.009999 1) (0.01 0) (1 0))",
}
ZONE = {
    "type": "cellZoneInjection", "cellZone": "low", "numberDensity": 0.7e9,
    "positionsFile": None,
}


def prepare(case, entries):
    case.write_controls(1e-3, 20)
    case.write_mesh(Box([10 * D] * 3, (2, 2, 2)))
    add_zone(case, "low", [(0, 0, 0), (10, 10, 5)])
    case.write_fluid(NEAR_VACUUM)
    write_cloud(case, [], models(collisionModel="none"), injector(**entries))


def test_patch_injection_counts_parcels_while_its_profile_is_positive(case):
    prepare(case, PATCH)
    log = case.solve("dpmFilteredFoam", ranks=2).log
    cloud = case.cloud(name="kinematicCloud")
    assert cloud["U"][:, 2] == pytest.approx([0.3] * int(2550 * 0.01))
    assert "parcelsPerSecond 2550 -> particles in a second" in log
    assert "massTotal 0 -> not used" in log


def test_the_patch_may_be_named_as_openfoam_org_names_it(case):
    prepare(case, {**PATCH, "patch": None, "patchName": "zMin"})
    log = case.solve("dpmFilteredFoam").log
    assert tally(log, "ntered", "zMin")[0] == int(2550 * 0.01)


def test_a_cumulative_curve_is_never_taken_for_a_density(case):
    prepare(case, {**ZONE, "sizeDistribution": {
        "type": "general", "generalDistribution": {
            "cumulative": True, "distribution": [(D / 4, 0), (D / 2, 1)]}}})
    if case.run("dpmFilteredFoam", check=False).status:
        assert_refused(case, "dpmFilteredFoam", "cumulative true", "density")
    else:
        # Four standard errors. As a density, the mean would be 0.417.
        assert case.cloud(name="kinematicCloud")["d"].mean() / D == (
            pytest.approx(0.375, abs=0.016))


def test_cell_zone_injection_fills_its_zone(case):
    prepare(case, ZONE)
    assert "-> count 350" in case.solve("dpmFilteredFoam").log
    cloud = case.cloud(name="kinematicCloud")
    assert len(cloud["id"]) == 350
    assert wall_gaps(cloud, 0, (10 * D, 10 * D, 5 * D)).min() > 0
    assert gaps(cloud).min() > 0


@pytest.mark.parametrize("entries, quote, remedy", [
    ({**PATCH, "nParticle": 3}, "nParticle 3", "Only 1"),
    ({**PATCH, "parcelBasisType": "mass"}, "parcelBasisType mass", "fixed"),
    ({**ZONE, "numberDensity": 2e9}, "model1/numberDensity", "fewer"),
    ({**PATCH, "velocityType": "patchValue"}, "velocityType patchValue", "U0"),
], ids=["nParticle", "basis", "density", "velocityType"])
def test_other_physics_is_refused(case, entries, quote, remedy):
    prepare(case, entries)
    assert_refused(
        case, "dpmFilteredFoam", "kinematicCloudProperties", quote, remedy)
