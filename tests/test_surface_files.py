# SPDX-License-Identifier: GPL-3.0-or-later
"""A tray with a notch, as CAD programs and Blender save it."""

import gzip
import struct

import numpy as np
import pytest

from ladenfoam import Box, Particles
from ladenfoam.surfaces import quadrilateral
from refusals import assert_refused

# A U, whose notch lies between x = 1 and 2 and above y = 1
RIM = [(0, 0), (3, 0), (3, 3), (2, 3), (2, 1), (1, 1), (1, 3), (0, 3)]
TRIANGLES = np.concatenate([
    quadrilateral([(x, y, 1), (x + 1, y, 1), (x + 1, 3, 1), (x, 3, 1)])
    if x != 1 else quadrilateral([(1, 0, 1), (2, 0, 1), (2, 1, 1), (1, 1, 1)])
    for x, y in [(0, 0), (1, 0), (2, 0)]])
SPOTS = [(x + 0.5, y + 0.45) for x in range(3) for y in range(3)]
IS_OPEN = [x == 1.5 and y > 1 for x, y in SPOTS]

FACETS = "".join(
    "facet normal 0 0 1\n outer loop\n"
    + "".join("  vertex %.3e %.3e %.3e\n" % tuple(c) for c in corners)
    + " endloop\nendfacet\n" for corners in TRIANGLES)
STL = f"solid my tray\n{FACETS}endsolid my tray\n"
BINARY = b"solid".ljust(80) + struct.pack("<I", 6) + b"".join(
    struct.pack("<12fH", *[np.nan] * 3, *corners.flat, 0)
    for corners in TRIANGLES)
VERTICES = "".join(f"v {x} {y} 1\n" for x, y in RIM)

# The whole square, less a hole, as one polygon that runs out to it and back
KEYHOLE = (
    "v 0 0 1\nv 3 0 1\nv 3 3 1\nv 0 3 1\nv 1 1 1\nv 1 2.9 1\nv 2 2.9 1\n"
    "v 2 1 1\nf 1 2 3 4 1 5 6 7 8 5\n")

SOUND = {
    "my tray.STL": STL.upper().replace("\n", "\r\n").encode(),
    "tray.stl.gz": gzip.compress(STL.encode()),
    "a tray.stl.gz": gzip.compress(BINARY),
    "binary.stl": BINARY,
    "marked.stl": STL.replace("0 0 1", "-nan nan 1.#QNAN").encode("utf-8-sig"),
    "wide.stl": STL.encode("utf-16"),
    "commas.stl": STL.replace(".", ",").replace("\n", "\r").encode(),
    "polygon.obj": f"mtllib a.mtl\no a\n{VERTICES}vn 0 0 1\ns off\n".encode()
    + b"f 3//1 4//1 5//1 6//1 \\\n 7//1 8//1 1//1 2//1 # rim\n",
    "relative.obj": f"{VERTICES}f -1 -2 -3 -4 -5 -6 -7 -8\nv 9 9 9".encode(),
    "keyhole.obj": KEYHOLE.encode(),
}

DAMAGED = {
    "cut.stl": (STL[:STL.rindex("vertex")].encode(), "line 41"),
    "number.stl": (STL.replace("3.000e+00", "nan", 1).encode(), "line 6"),
    "short.stl": (BINARY[:-9], "count of triangles"),
    "nan.stl": (BINARY[:-6] + b"\xff" * 6, "triangle 6"),
    "cut.stl.gz": (gzip.compress(STL.encode())[:-20], "cut short"),
    "page.stl": (b"<html>Not found</html>", "line 1"),
    "index.obj": (f"{VERTICES}f 1 2 9\n".encode(), "line 9"),
    "back.obj": (f"{VERTICES}f 1 2 -9\n".encode(), "line 9"),
    "cut.obj": (f"{VERTICES}f 1 2".encode(), "three corners"),
    "zeros.obj": (f"{VERTICES}f 1 2 3\n".encode() + bytes(99), "line 10"),
    "bow.obj": (f"{VERTICES}f 1 2 8 3\n".encode(), "crosses itself"),
}


@pytest.fixture(scope="module")
def meshed(new_case):
    case = new_case()
    case.write_controls(0.01, 10)
    case.write_mesh(Box((0.3, 0.3, 0.2), (2, 2, 2)))
    return case


def write_tray(case, name, content):
    (case.path / name).write_bytes(content)
    places = [(x / 10, y / 10, 0.15) for x, y in SPOTS]
    case.write_particles(
        Particles(places, 0.01, (0, 0, -1)),
        walls={"tray": {"type": "surface", "file": f'"{name}"', "scale": 0.1}})


@pytest.mark.parametrize("name", SOUND)
def test_spheres_pass_only_through_the_notch(box, name):
    write_tray(box, name, SOUND[name])
    assert "Warning" not in box.solve("granularFoam").log
    assert list(box.cloud()["position"][:, 2] < 0.1) == IS_OPEN


@pytest.mark.parametrize("name", DAMAGED)
def test_a_damaged_file_is_refused_by_name_and_place(box, name):
    content, phrase = DAMAGED[name]
    write_tray(box, name, content)
    assert_refused(box, "granularFoam", name, phrase)


def test_a_file_that_ends_between_facets_draws_a_warning(box):
    write_tray(box, "open.stl", f"solid\n{FACETS}".encode())
    assert "may be cut short" in box.solve("granularFoam").log


def test_a_huge_file_is_refused_before_it_is_read(box):
    write_tray(box, "huge.stl", b"")
    with open(box.path / "huge.stl", "wb") as sparse:
        sparse.truncate(4 * 10 ** 9)
    assert_refused(box, "granularFoam", "huge.stl", "3 GB")
    (box.path / "huge.stl").unlink()
