# SPDX-License-Identifier: GPL-3.0-or-later
"""Cases that hold only what their injectors make, and checks of its places."""

import re

import numpy as np

from ingredients import D, nearest_image

LOGNORMAL = {
    "type": "lognormal", "mean": D, "standardDeviation": 0.35 * D,
    "min": 0.5 * D, "max": 2 * D,
}


def injector(kind, **entries):
    size = {} if "sizeDistribution" in entries else {"diameter": D}
    return {"type": kind, "material": "glass", **size, **entries}


def box_region(low, high):
    return {"type": "box", "min": D * np.array(low), "max": D * np.array(high)}


def fill(case, mesh, *groups, ranks=1, walls=None, **injectors):
    """Return the log and the cloud after one step, in which nothing moves."""
    case.write_controls(1e-12)
    if mesh:
        case.write_mesh(mesh)
    case.write_particles(*groups, injection=injectors, walls=walls)
    return case.solve("granularFoam", ranks).log, case.cloud()


def gaps(cloud, period=(0, 0, 0)):
    """Between all surfaces, by brute force. A period of zero is none."""
    squares = 0
    for along, length in zip(cloud["position"].T, period):
        apart = along[:, None] - along
        if length:
            apart = nearest_image(apart, length)
        squares = squares + apart ** 2
    gap = np.sqrt(squares) - (cloud["d"][:, None] + cloud["d"]) / 2
    np.fill_diagonal(gap, np.inf)
    return gap


def wall_gaps(cloud, low, high):
    """For each particle and axis, to the nearer side of a box."""
    position = cloud["position"]
    return (
        np.minimum(position - low, high - position) - cloud["d"][:, None] / 2)


def solid_volume(cloud):
    return np.pi / 6 * np.sum(cloud["d"] ** 3)


def assert_same_particles(cloud, other, tolerance=1e-12):
    assert np.array_equal(cloud["id"], other["id"])
    for name, scale in {"position": D, "d": D, "U": 1}.items():
        assert np.abs(cloud[name] - other[name]).max() <= tolerance * scale


def tally(log, verb, patch):
    """The last number and mass that the log gives."""
    number, mass = re.findall(
        rf"{verb} through {patch}: number = (\d+), mass = (\S+)", log)[-1]
    return int(number), float(mass)


def add_zone(case, name, *boxes):
    """The boxes' corners are in diameters."""
    corners = D * np.reshape(boxes, (-1, 3))
    case.write("system/topoSetDict", {"actions": [
        "{", {"name": name, "type": "cellZoneSet", "action": "new",
              "source": "boxToCell", "boxes": corners}, "}"]})
    case.run("topoSet")
