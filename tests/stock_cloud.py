# SPDX-License-Identifier: GPL-3.0-or-later
"""A small DPMFoam cloud, and pieces to lay over it."""

from ingredients import D, GLASS
from ladenfoam.dictionary import merged, write_vectors

YOUNG, POISSON = 1e7, 0.3
SPRING = {
    "useEquivalentSize": False, "alpha": 0, "b": 1.5, "mu": 0,
    "cohesionEnergyDensity": 0, "collisionResolutionSteps": 100,
}
WALL_SPRING = {**SPRING, "youngsModulus": YOUNG, "poissonsRatio": POISSON}
INJECTOR = {
    "type": "manualInjection", "massTotal": 0, "parcelBasisType": "fixed",
    "nParticle": 1, "SOI": 0, "positionsFile": '"positions"', "U0": (0, 0, 0),
    "sizeDistribution": {
        "type": "fixedValue", "fixedValueDistribution": {"value": D}},
}
CLOUD = {
    "solution": {"active": True, "coupled": False, "transient": True},
    "constantProperties": {
        "rho0": GLASS, "youngsModulus": YOUNG, "poissonsRatio": POISSON},
    "subModels": {
        "particleForces": {},
        "injectionModels": {"model1": INJECTOR},
        "patchInteractionModel": "standardWallInteraction",
        "standardWallInteractionCoeffs": {"type": "rebound"},
        "collisionModel": "pairCollision",
        "pairCollisionCoeffs": {
            "pairModel": "pairSpringSliderDashpot",
            "pairSpringSliderDashpotCoeffs": SPRING,
            "wallModel": "wallSpringSliderDashpot",
            "wallSpringSliderDashpotCoeffs": WALL_SPRING,
        },
    },
}


def models(**entries):
    return {"subModels": entries}


ONLY_FOR_DPMFOAM = {
    "constantProperties": {"alphaMax": 0.95},
    "solution": {
        "cellValueSourceCorrection": False,
        "interpolationSchemes": dict.fromkeys(
            ["rho.air", "U.air", "mu.air"], "cell"),
        "integrationSchemes": {"U": "Euler"}},
    **models(**dict.fromkeys((
        "dispersionModel", "surfaceFilmModel", "stochasticCollisionModel",
        "collisionModel"), "none"))}


def injector(name="model1", **entries):
    return models(injectionModels={name: merged(INJECTOR, entries)})


def collisions(**entries):
    return models(pairCollisionCoeffs=entries)


def local_interaction(patches):
    return models(
        patchInteractionModel="localInteraction",
        localInteractionCoeffs={"patches": [patches]})


def write_positions(case, name, positions):
    write_vectors(case.path / "constant" / name, positions)


def write_cloud(case, positions, *changes, name="kinematicCloud"):
    cloud = CLOUD
    for change in changes:
        cloud = merged(cloud, change)
    case.write(f"constant/{name}Properties", cloud)
    write_positions(case, "positions", positions)
