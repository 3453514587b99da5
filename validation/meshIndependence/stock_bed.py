# SPDX-License-Identifier: GPL-3.0-or-later
"""A fixed bed for DPMFoam, whose particles are too heavy to move."""

from ladenfoam import Case
from ladenfoam.dictionary import write_vectors
from ladenfoam.fields import Array


def write_stock_bed(case: Case, positions: Array, diameter: float) -> None:
    unused = (
        "dispersionModel", "surfaceFilmModel", "stochasticCollisionModel",
        "collisionModel", "patchInteractionModel")
    case.write("constant/kinematicCloudProperties", {
        "solution": {
            **dict.fromkeys(["active", "coupled", "transient"], True),
            "cellValueSourceCorrection": False,
            "interpolationSchemes": dict.fromkeys(
                ["rho.air", "U.air", "mu.air"], "cell"),
            "integrationSchemes": {"U": "Euler"},
            "sourceTerms": {"schemes": {"U": "semiImplicit 1"}},
        },
        "constantProperties": {
            "rho0": 1e12, "youngsModulus": 1, "poissonsRatio": 0.3,
            "alphaMax": 0.95},
        "subModels": {
            **dict.fromkeys(unused, "none"),
            "particleForces": {"ErgunWenYuDrag": {"alphac": "alpha.air"}},
            "injectionModels": {"bed": {
                "type": "manualInjection", "positionsFile": '"bed"', "SOI": 0,
                "parcelBasisType": "fixed", "nParticle": 1, "massTotal": 0,
                "U0": (0, 0, 0), "sizeDistribution": {
                    "type": "fixedValue",
                    "fixedValueDistribution": {"value": diameter}}}},
        },
    })
    write_vectors(case.path / "constant/bed", positions)
