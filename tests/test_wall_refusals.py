# SPDX-License-Identifier: GPL-3.0-or-later
"""Bad walls, motions and pairs are refused by name."""

import pytest

from ingredients import D, hard_spheres, soft_spheres
from ladenfoam import Box, Particles
from refusals import assert_refused, write_decomposed_box

ONE = Particles([[4 * D] * 3], D)
PLANE = {"type": "plane", "point": (0, 0, D), "normal": (0, 0, 1)}
SPIN = {"origin": (0, 0, 0), "axis": (0, 0, 1), "omega": 1}


@pytest.fixture(scope="module")
def meshed(new_case):
    case = write_decomposed_box(
        new_case(), Box([10 * D] * 3, (2, 2, 2), {"x": "cyclic"}))
    (case.path / "empty.stl").write_text("solid a\nendsolid a\n")
    return case


def plane(**changes):
    return {"walls": {"gate": {**PLANE, **changes}}}


def surface(file):
    return {"walls": {"gate": {"type": "surface", "file": f'"{file}"'}}}


def pairs(entries):
    return {
        "materials": {"clay": {"rho": 2000}},
        "contact": soft_spheres(pairs=entries)}


BAD_ENTRIES = [
    (plane(type="cone"), "gate/type cone", "plane, cylinder, surface"),
    (plane(normal=(0, 0, 0)), "gate/normal", "direction"),
    (plane(normal=(1, 0, 1)), "gate/normal", "oblique"),
    (plane(point=(0, 0)), "gate/point", "three numbers"),
    (plane(radius=1), "gate/radius 1", "Valid keys"),
    (plane(startTime=2, endTime=1), "gate/endTime 1", "above 2"),
    (plane(rampTime=1), "gate/rampTime 1", "startTime"),
    (plane(materials={"steel": {}}), "materials/steel", "glass"),
    (plane(motion={"startTime": 1}), "gate/motion", "oscillation"),
    (plane(motion={"velocity": 1}), "motion/velocity 1", "three numbers"),
    (plane(motion={"rotation": {**SPIN, "omega": None}}), "omega", "missing"),
    (plane(motion={"rotation": {**SPIN, "omega": "fast"}}), "omega", "table"),
    (plane(motion={"oscillation": {"amplitude": (0, 0, 1), "frequency": 0}}),
     "oscillation/frequency 0", "above 0"),
    ({"walls": {"zMin": PLANE}}, "walls/zMin", "Rename"),
    (surface("absent.stl"), "absent.stl", "constant/triSurface"),
    (surface("empty.stl"), "empty.stl", "no triangles"),
    (surface("constant/group0.csv"), "group0.csv", "stl"),
    ({"boundaries": {"zMin": {
        "type": "wall", "motion": {"velocity": (0, 0, 1)}}}},
     "zMin/motion", "under walls"),
    (pairs({"glass": {"steel": {}}}), "pairs/glass/steel", "clay"),
    (pairs({"glass": {"clay": {}}, "clay": {"glass": {}}}), "clay/glass",
     "Remove one"),
    (pairs({"glass": {"clay": {"k": 1}}}), "clay/k 1", "collisionTime"),
    ({"contact": hard_spheres(beta0=2)}, "contact/beta0 2", "at most 1"),
]


@pytest.mark.parametrize(
    "entries, quoted, remedy", BAD_ENTRIES,
    ids=[f"{quoted} {remedy}" for _, quoted, remedy in BAD_ENTRIES])
def test_bad_entry_is_refused(box, entries, quoted, remedy):
    box.write_particles(ONE, **entries)
    assert_refused(box, "granularFoam", "particleProperties", quoted, remedy)


def test_crushed_hard_sphere_ends_the_run(box):
    box.write_controls(1e-3, 20)
    box.write_particles(
        ONE, contact=hard_spheres(e=0.5),
        **plane(motion={"velocity": (0, 0, 1)}))
    assert_refused(box, "granularFoam", "particleProperties", "softSphere")
