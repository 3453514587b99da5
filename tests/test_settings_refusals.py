# SPDX-License-Identifier: GPL-3.0-or-later
"""Bad settings, particle files and meshes are refused by name."""

import pytest

from ingredients import D, soft_spheres
from ladenfoam import Box, Particles
from ladenfoam.mesh import block_mesh_dict
from refusals import assert_refused, write_decomposed_box

BOX = Box([10 * D] * 3, (2, 2, 2), {"x": "cyclic", "yMin": "symmetry"})
ONE = Particles([[4 * D] * 3], D)


@pytest.fixture(scope="module")
def meshed(new_case):
    return write_decomposed_box(new_case(), BOX)


def contact(**changes):
    return {"contact": soft_spheres(**changes)}


def glass(**entries):
    return {"materials": {"glass": entries}}


def boundary(name, **entries):
    return {"boundaries": {name: {"type": "wall", **entries}}}


def injector(**entries):
    return {"injection": {"group0": entries}}


def drag(**entries):
    return {"forces": {"drag": entries}}


# The bad entries, how the message quotes them, and part of its remedy
BAD_ENTRIES = [
    ({"boundary": {}}, "'boundary'", "boundaries"),
    ({"contact": None}, "'contact' is missing", "dictionary"),
    ({"materials": "{}"}, "'materials'", "at least one"),
    (glass(rho=0), "materials/glass/rho 0", "above 0"),
    (glass(rho="nan"), "materials/glass/rho nan", "number"),
    (glass(density=1), "materials/glass/density 1", "rho"),
    (glass(nu=0.6), "materials/glass/nu 0.6", "at most 0.5"),
    (contact(type="hard"), "type hard", "softSphere, hardSphere, none"),
    (contact(normal="hertz"), "contact/normal hertz", "linear, Hertz"),
    (contact(restitution=1), "contact/restitution 1", "Valid keys"),
    (contact(e=0), "contact/e 0", "above 0 and at most 1"),
    (contact(e=1.0000001), "contact/e 1.0000001", "at most 1"),
    (contact(e=None), "'contact/e' is missing", "number"),
    (contact(e="0.9 mu 0.1"), "contact/e 0.9 mu 0.1", "one number"),
    (contact(mu=-0.1), "contact/mu -0.1", "at least 0"),
    (contact(k=100), "contact/collisionTime 0.0003", "not both"),
    (contact(collisionTime=None), "collisionTime' is missing", "stiffness k"),
    (contact(collisionTime=1e-200), "collisionTime 1e-200", "1e-30"),
    (contact(normal="Hertz", collisionTime=None), "glass/E' is missing",
     "above 0"),
    (contact(stepsPerCollision=0), "stepsPerCollision 0", "at least 1"),
    (boundary("roof"), "boundaries/roof", "yMin, yMax, zMin, zMax"),
    (boundary('"x.*"'), "boundaries/x.*", "cyclic"),
    (boundary("zMin", type="stick"), "zMin/type stick", "wall, escape"),
    (boundary("zMin", type="escape", e=1), "zMin/e 1", "type wall"),
    (boundary("yMin", mu=0.2), "yMin/mu 0.2", "symmetry"),
    ({"coupling": "fourWay"}, "coupling fourWay", "twoWay, oneWay"),
    ({"forces": {"Basset": {}}}, "forces/Basset", "addedMass"),
    ({"forces": {"addedMass": {"C": -1}}}, "addedMass/C -1", "at least 0"),
    ({"forces": {"MagnusLift": {"C": 1}}}, "MagnusLift/C 1", "no keys"),
    ({"forces": {"lubrication": {}}}, "forces/lubrication", "softSphere"),
    (drag(type="KochHill"), "forces/drag/type KochHill",
     "Stokes, SyamlalOBrien, Tenneti, Tsuji, WenYu"),
    (drag(type="Tenneti", exponent=3), "drag/exponent 3", "Valid keys"),
    (drag(type="WenYu", exponent=-3.65), "drag/exponent -3.65", "at least 0"),
    ({"filter": {"width": 0}}, "filter/width 0", "above 0"),
    ({"filter": {"minFluidFraction": 1}}, "minFluidFraction 1", "below 1"),
    (injector(type="cone"), "group0/type cone", "Valid names: file"),
    (injector(material="sand"), "group0/material sand", "glass"),
    (injector(fixed="maybe"), "group0/fixed maybe", "true or false"),
    (injector(U="(0 0 1)"), "group0/U ( 0 0 1 )", "Valid keys"),
    (injector(file='"lost.csv"'), 'group0/file "lost.csv"', "Cannot open"),
]


@pytest.mark.parametrize(
    "entries, quote, remedy", BAD_ENTRIES, ids=[bad[1] for bad in BAD_ENTRIES])
def test_bad_entry(box, entries, quote, remedy):
    box.write_particles(ONE, **entries)
    assert_refused(
        box, "dpmFilteredFoam", "constant/particleProperties", quote, remedy)


def test_missing_dictionary(box):
    assert_refused(box, "granularFoam", "Cannot open", "particleProperties")


@pytest.mark.parametrize("ranks", [1, 2])
def test_moving_mesh(box, ranks):
    box.write_particles(ONE)
    box.write("constant/dynamicMeshDict", {"dynamicFvMesh": "staticFvMesh"})
    box.run("granularFoam")
    box.update(
        "constant/dynamicMeshDict", {"dynamicFvMesh": "dynamicRefineFvMesh"})
    assert_refused(
        box, "granularFoam", "dynamicMeshDict", "dynamicRefineFvMesh",
        ranks=ranks)


@pytest.mark.parametrize("kind", ["wedge", "cyclicAMI", "overset"])
def test_unsupported_patch(case, kind):
    mesh = block_mesh_dict(Box([10 * D] * 3, (2, 1, 2)))
    patches = mesh["boundary"][0]
    for name, other in (("yMin", "yMax"), ("yMax", "yMin")):
        patches[name].update(type=kind, neighbourPatch=other)
    if kind == "wedge":
        corners = mesh["vertices"]
        corners[:, 0] += 10 * D
        corners[:, 1] = (corners[:, 1] / (10 * D) - 0.5) * 0.08 * corners[:, 0]
    case.write_controls()
    case.write_mesh(mesh)
    case.write_particles(ONE)
    assert_refused(case, "granularFoam", "patch yMin", f"type {kind}")


@pytest.mark.parametrize("ranks", [1, 2])
def test_rotational_cyclic(case, ranks):
    mesh = block_mesh_dict(Box([10 * D] * 3, (2, 2, 2)))
    for name, other in (("xMin", "yMin"), ("yMin", "xMin")):
        mesh["boundary"][0][name].update(
            type="cyclic", neighbourPatch=other, transform="rotational",
            rotationAxis=(0, 0, 1), rotationCentre=(0, 0, 0))
    case.write_controls()
    case.write_mesh(mesh)
    case.write_particles(ONE)
    if ranks > 1:
        case.decompose(ranks)
    assert_refused(case, "granularFoam", "rotational cyclic", ranks=ranks)
