# SPDX-License-Identifier: GPL-3.0-or-later
"""Every tutorial runs for a few steps, and so does OpenFOAM's own."""

import os
import shutil
from pathlib import Path

import numpy as np
import pytest

from ladenfoam import Case
from ladenfoam.stock import GOLDSCHMIDT, copy_stock_tutorial

TUTORIALS = sorted(
    script.parent
    for script in Path(os.environ["LADEN_ROOT"]).glob("tutorials/*/*/Allrun"))
PAPER_CASES = [path for path in TUTORIALS if (path / "parameters").exists()]

# The particles' volume over the mesh's, and a size that keeps the test short
PAPER_TESTS = {
    "catalyticRiser": (0.015, {
        "lengthInDiameters": 1.5, "nAlong": 20, "developFor": 1e-3,
        "reactFor": 0.0125}),
    "clusterTurbulence": (0.01, {"height": 0.005, "cells": (24, 24, 12)}),
    "fallingSpheres": (0.2, {"cells": 20}),
    "ladenChannel": (0.013, {"length": 0.028, "cells": (20, 48, 6)}),
    "liquidColumn": (30 * np.pi / 6 / 192, {"across": 16, "along": 48}),
    "riser": (0.015, {"lengthInDiameters": 1.5, "nAlong": 20}),
    "slurryPipe": (0.084, {"lengthInDiameters": 0.625, "nAlong": 8}),
    "spoutBed": (24500 * np.pi / 6 * 2.5 ** 3 / (150 * 15 * 750), {}),
}


def shorten(case, steps):
    delta_t = case.parameter("deltaT")
    case.update("system/controlDict", {
        "endTime": steps * delta_t, "writeControl": "timeStep",
        "writeInterval": steps // 2,
    })


def files_in(folder):
    return {path for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize("ranks", [1, 2])
@pytest.mark.parametrize("source", TUTORIALS, ids=lambda path: path.name)
def test_tutorial_runs_draws_and_cleans_up(case, source, ranks):
    # The scripts run from the folder above, since they delete their own logs.
    tutorial = Case(shutil.copytree(source, case.path / source.name))
    fraction, size = PAPER_TESTS.get(source.name, (None, {}))
    if source in PAPER_CASES:
        tutorial.update(
            "parameters", {"averageFrom": 0, "sampleEvery": 3, **size})
    in_stages = "developFor" in size
    if not in_stages:
        shorten(tutorial, 6)
    case.run(str(tutorial.path / "Allclean"))
    inputs = files_in(tutorial.path)

    case.run(str(tutorial.path / "Allrun"), str(ranks))
    for log in tutorial.path.glob("log.*Foam"):
        assert "is not used" not in log.read_text()
    assert len(tutorial.times()) == (9 if in_stages else 2)
    if source in PAPER_CASES:
        solid = np.pi / 6 * np.sum(tutorial.cloud()["d"] ** 3)
        volume = tutorial.geometry()[1].sum()
        assert solid / volume == pytest.approx(fraction, rel=1e-3)
    elif source.name == "conicalSpoutedBed":
        assert "Mesh OK" in (tutorial.path / "log.checkMesh").read_text()
        assert len(tutorial.cloud()["id"]) == 6000
        assert (tutorial.path / "postProcessing/report/index.html").exists()
    else:
        file = next(tutorial.path.glob("constant/*.csv"))
        assert len(tutorial.cloud()["id"]) == pytest.approx(
            file.read_text().count("\n") - 1, rel=0.01)
    picture = "conversion_fast" if in_stages else source.name
    for file in f"{picture}.png", f"{source.name}.foam":
        assert (tutorial.path / file).exists()

    case.run(str(tutorial.path / "Allclean"))
    assert files_in(tutorial.path) == inputs


@pytest.mark.parametrize("source", PAPER_CASES, ids=lambda path: path.name)
def test_full_size_is_set_up_and_not_run(case, source):
    tutorial = Case(shutil.copytree(source, case.path / source.name))
    case.run(str(tutorial.path / "Allclean"))
    small = tutorial.parameter("endTime")
    assert "mpirun" in case.run(str(tutorial.path / "Allrun"), "-full").log
    assert tutorial.parameter("endTime") > small
    assert not tutorial.times()
    case.run(str(tutorial.path / "Allclean"))
    assert tutorial.parameter("endTime") == small


@pytest.mark.parametrize("source", TUTORIALS, ids=lambda path: path.name)
def test_a_wrong_argument_keeps_the_results(case, source):
    tutorial = Case(shutil.copytree(source, case.path / source.name))
    (tutorial.path / "1").mkdir()
    result = case.run(str(tutorial.path / "Allrun"), "two", check=False)
    assert result.status == 1 and tutorial.times() == ["1"]


def test_openfoams_goldschmidt_tutorial_runs_unchanged(case):
    copy_stock_tutorial(GOLDSCHMIDT, case.path)
    shorten(case, 10)
    case.run("blockMesh")
    case.solve("dpmFilteredFoam")

    cloud = case.cloud(name="kinematicCloud")
    assert list(cloud["id"]) == list(range(24750))
    solid = np.mean(1 - case.field("alpha.air")) * 0.015 * 0.15 * 0.45
    assert solid / (np.pi / 6 * 0.0025 ** 3) == pytest.approx(24750, rel=1e-9)
    empty_top_layer = case.field("U.air")[-60:, 2]
    assert empty_top_layer.mean() == pytest.approx(1.875, rel=1e-3)
