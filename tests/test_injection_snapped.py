# SPDX-License-Identifier: GPL-3.0-or-later
"""Injectors on warped, layered, refined and polyhedral meshes."""

import shutil

import numpy as np
import pytest

from fill_shapes import ONE
from ingredients import D, MASS
from injection_cases import assert_same_particles, fill, gaps, injector
from snapped_shapes import CELL, SHAPES

# How far a mesh may lie outside its shape's formula
SLACK = 0.1 * CELL


@pytest.fixture(scope="module")
def copy_of(new_case):
    meshes = {}

    def copy(name):
        if name not in meshes:
            meshes[name] = new_case()
            meshes[name].write_controls()
            SHAPES[name].write(meshes[name])
        case = new_case()
        shutil.copytree(meshes[name].path, case.path, dirs_exist_ok=True)
        return case
    return copy


@pytest.mark.parametrize("name", SHAPES)
def test_lattice_and_random_pack_stay_inside(copy_of, name):
    cases = [copy_of(name), copy_of(name)]
    clouds = [
        fill(
            case, None, ranks=ranks,
            sites=injector("lattice", spacing=3.1 * D, diameter=0.8 * D),
            bed=injector("random", solidFraction=0.3, diameter=1.5 * D))[1]
        for ranks, case in enumerate(cases, 1)]
    # Where a baffle parts two ranks, spheres do not jostle through it.
    if name != "baffledPipe":
        assert_same_particles(*clouds, tolerance=1e-4)
    cloud = clouds[1]
    volume = cases[0].geometry()[1].sum()
    assert np.sum(cloud["d"] > D) == round(0.3 * volume / ONE / 1.5 ** 3)
    assert 0.6 < np.sum(cloud["d"] < D) * (3.1 * D) ** 3 / volume < 1.2
    depth = SHAPES[name].depth(cloud["position"])
    assert (depth - cloud["d"] / 2).min() > -SLACK
    assert gaps(cloud).min() > 0


@pytest.mark.parametrize("name, patch", [
    ("ring", "side"), ("layeredPipe", "zMin"), ("refinedBall", "ball")])
def test_curved_patch_feeds_spheres_larger_than_its_faces(
    copy_of, name, patch,
):
    clouds = []
    for ranks in (1, 2):
        case = copy_of(name)
        case.write_controls(1e-3)
        case.write_particles(injection={"feed": injector(
            "patch", patch=patch, speed=0, diameter=3 * D,
            massFlowRate=12 * 27 * MASS / 1e-3)})
        case.solve("granularFoam", ranks)
        clouds.append(case.cloud())
    assert_same_particles(*clouds, tolerance=1e-6)
    gap = SHAPES[name].depth(clouds[0]["position"]) - 1.5 * D
    assert len(gap) == 12
    assert -SLACK < gap.min() and gap.max() < 0.3 * CELL
    assert gaps(clouds[0]).min() > 0
