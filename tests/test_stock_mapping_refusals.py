# SPDX-License-Identifier: GPL-3.0-or-later
"""DPMFoam's physics that ladenFoam lacks is refused by name."""

import pytest

from ingredients import D, MASS
from ladenfoam import Box
from refusals import assert_refused, write_decomposed_box
from stock_cloud import (
    collisions, injector, local_interaction, models, write_cloud,
)

CENTRE = [[4 * D] * 3]
REBOUND = {"type": "rebound"}


@pytest.fixture(scope="module")
def meshed(new_case):
    return write_decomposed_box(
        new_case(), Box([10 * D] * 3, (2, 2, 2), {"x": "cyclic"}))


def pair(**entries):
    return collisions(pairSpringSliderDashpotCoeffs=entries)


def wall(**entries):
    return collisions(wallSpringSliderDashpotCoeffs=entries)


def function(**entries):
    return {"cloudFunctions": {"first": entries}}


def sizes(kind, **entries):
    return injector(
        sizeDistribution={"type": kind, f"{kind}Distribution": entries})


# The entries, how the message quotes them, and part of its remedy
UNSUPPORTED = [
    ({"solution": {"active": False}}, "solution/active false", "true"),
    ({"solution": {"transient": False}}, "solution/transient false", "true"),
    ({"constantProperties": {"rho0": -1}}, "rho0 -1", "above 0"),
    ({"constantProperties": {"rhoMin": 900}}, "rhoMin 900", "Remove"),
    ({"solution": {"coupled": True, "sourceTerms": {
        "schemes": {"U": "semiImplicit 0.5"}}}},
     "schemes/U semiImplicit 0.5", "factor to 1"),
    (models(particleForces={"SRF": {}}),
     "particleForces/SRF", "sphereDrag"),
    (models(particleForces={"sphereDrag": "", "WenYuDrag": {}}),
     "particleForces/WenYuDrag", "only one"),
    (models(dispersionModel="stochasticDispersionRAS"),
     "dispersionModel stochasticDispersionRAS", "none"),
    (models(packingModel="implicit"), "packingModel implicit", "none"),
    (injector(type="coneInjection"), "coneInjection", "manualInjection"),
    (injector(nParticle=20), "model1/nParticle 20", "Only 1"),
    (injector(parcelBasisType="mass", massTotal=5 * MASS),
     "model1/massTotal", "nParticle 5"),
    (injector(positionsFile='"lost"'), 'positionsFile "lost"', "Cannot open"),
    (sizes("fixedValue", value=0), "type fixedValue", "positive"),
    (sizes("uniform", minValue=2, maxValue=1), "maxValue 1", "at least 2"),
    (pair(b=1), "pairSpringSliderDashpotCoeffs/b 1", "Only 1.5"),
    (pair(forceRampTime=0.1), "forceRampTime 0.1", "Remove"),
    (pair(useEquivalentSize=True, volumeFactor=2), "volumeFactor 2", "Only 1"),
    (wall(cohesionEnergyDensity=10), "cohesionEnergyDensity 10", "Only 0"),
    (models(patchInteractionModel="multiInteraction"),
     "multiInteraction", "localInteraction"),
    (models(patchInteractionModel="none", collisionModel="none"),
     "patchInteractionModel none", "wall yMin"),
    (local_interaction({"wall": {"type": "stick"}}), "type stick", "rebound"),
    (local_interaction({'"y.*"': REBOUND}), "Coeffs/patches", "patch zMin"),
    (local_interaction({'".*"': REBOUND}), "type rebound", "cyclic patch"),
    (models(
        patchInteractionModel="localInteraction",
        localInteractionCoeffs={"patches": {"wall": REBOUND}}),
     "localInteractionCoeffs/patches", "Give a list"),
    (function(type="particleTrap"), "cloudFunctions/first", "particleTrap"),
    (function(type="particleCollector", removeCollected=True),
     "removeCollected true", "escape"),
]


@pytest.mark.parametrize(
    "entries, quote, remedy", UNSUPPORTED, ids=[bad[1] for bad in UNSUPPORTED])
def test_unsupported_entry(box, entries, quote, remedy):
    write_cloud(box, CENTRE, entries)
    assert_refused(
        box, "dpmFilteredFoam", "constant/kinematicCloudProperties", quote,
        remedy)


@pytest.mark.parametrize("ranks", [1, 2])
def test_position_outside_the_mesh(box, ranks):
    write_cloud(box, [*CENTRE, (D, D, -D)])
    assert_refused(
        box, "dpmFilteredFoam", "constant/positions, position 2", "outside",
        ranks=ranks)


def test_granular_foam_does_not_read_a_stock_cloud(box):
    write_cloud(box, CENTRE)
    assert_refused(box, "granularFoam", "particleProperties", "with a fluid")


@pytest.mark.parametrize("ours, theirs", [
    ("turbulenceProperties.air", "momentumTransport.air"),
    ("transportProperties", "physicalProperties.air"),
    ("fvOptions", "fvModels")])
def test_file_of_openfoam_org(box, ours, theirs):
    write_cloud(box, CENTRE)
    (box.path / "constant" / ours).unlink(missing_ok=True)
    box.write(f"constant/{theirs}", {})
    assert_refused(box, "dpmFilteredFoam", theirs, ours.split(".")[0])


def test_density_of_a_phase_that_is_not_named(box):
    write_cloud(box, CENTRE)
    box.write("constant/transportProperties", {"rho.air": 1, "nu": 1e-5})
    assert_refused(
        box, "dpmFilteredFoam", "transportProperties", "continuousPhase air;")
