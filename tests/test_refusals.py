# SPDX-License-Identifier: GPL-3.0-or-later
"""Each kind of bad input is refused alike on one rank and on two."""

import pytest

from ingredients import D, hard_spheres, soft_spheres
from injection_cases import injector
from ladenfoam import Box, Particles
from refusals import assert_refused, write_decomposed_box

SOURCE = "constant/particleProperties"
FAR = "0.002,0.002,0.002,0.001"


@pytest.fixture(scope="module")
def meshed(new_case):
    return write_decomposed_box(
        new_case(), Box([10 * D] * 3, (2, 2, 2), {"x": "cyclic"}))


def write(box, rows=(FAR,), **entries):
    box.write_particles(
        Particles([[D] * 3], D), **{"contact": soft_spheres(), **entries})
    (box.path / "constant/group0.csv").write_text(
        "\n".join(["x,y,z,d", *rows, ""]))


def bed(kind, **entries):
    return {"injection": {"bed": injector(kind, **entries)}}


# The case's changes, and what the message must hold
FAULTS = {
    "outside": (
        {"rows": [FAR, "0.005,0.005,0.02,0.001"]},
        "group0.csv, row 3", "outside the mesh", "Move or remove"),
    "diameter": (
        {"rows": [FAR, "0.005,0.005,0.005,-0.001"]},
        "group0.csv, row 3", "-0.001", "positive"),
    "density": (
        {"materials": {"glass": {"rho": -1}}}, SOURCE, "rho -1", "above 0"),
    "overlap": (
        {"rows": ["0.005,0.005,0.0046,0.001", FAR, "5e-3,5e-3,0.00535,1e-3"]},
        "group0.csv, row 2", "group0.csv, row 4", "25%", "maxInitialOverlap"),
    "periodic overlap": (
        {"rows": ["0.0002,0.005,0.005,0.001", "0.0095,0.005,0.005,0.001"],
         "contact": hard_spheres()}, "row 2", "row 3", "30%", "Move"),
    "wall overlap": (
        {"rows": [FAR, "0.005,0.005,0.00025,0.001"]},
        "row 3", "wall zMin", "25%", "Move"),
    "NaN": (
        {"rows": [FAR, "0.005,NaN,0.005,0.001"]},
        "group0.csv, row 3", "'NaN'", "number"),
    "restitution": (
        {"contact": soft_spheres(e=1.2)}, SOURCE, "e 1.2", "at most 1"),
    "model": (
        {"forces": {"drag": {"type": "Newton"}}},
        SOURCE, "type Newton", "Stokes, SyamlalOBrien, Tenneti"),
    "key": (
        {"filter": {"size": 1}}, SOURCE, "filter/size", "Valid keys: width"),
    "patch": (
        {"boundaries": {"lid": {"type": "escape"}}},
        SOURCE, "boundaries/lid", "zMax"),
    "no room": (bed("random", count=1500), SOURCE, "count 1500", "fewer"),
    "period": (
        {"rows": ["0.005,0.005,0.005,0.0101"], "contact": {"type": "none"}},
        "constant/polyMesh/boundary", "0.0101", "exceed"),
    "limit": (
        bed("random", count=3e9, diameter=1e-7),
        SOURCE, "count 3", "too many"),
    "memory": (
        bed("random", count=2e9, diameter=1e-7),
        SOURCE, "count 2", "MB of memory", "coarseGraining"),
    "memory of a lattice": (
        bed("lattice", counts=(400, 400, 400), diameter=1e-6),
        SOURCE, "counts", "64000000 particles", "MB of memory"),
}


@pytest.mark.parametrize("ranks", [1, 2])
@pytest.mark.parametrize("fault", FAULTS)
def test_fault(box, fault, ranks):
    changes, *phrases = FAULTS[fault]
    write(box, **changes)
    assert_refused(box, "dpmFilteredFoam", *phrases, ranks=ranks)
    assert not box.times()


@pytest.mark.parametrize("entries", [
    {"rows": ["0.005,0.005,0.0046,0.001", "0.005,0.005,0.00541,0.001"]},
    {"rows": [FAR, FAR], "contact": {"type": "none"}},
    {"rows": ["0.005,0.005,0.0046,0.001", "0.005,0.005,0.00535,0.001"],
     "contact": soft_spheres(maxInitialOverlap=0.3)},
])
def test_lesser_or_allowed_overlap_runs(box, entries):
    write(box, **entries)
    box.run("granularFoam")
    assert len(box.cloud()["id"]) == 2
