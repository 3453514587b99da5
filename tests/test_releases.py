# SPDX-License-Identifier: GPL-3.0-or-later
"""What Debian's v1912 wrote goes on under conda-forge's v2412."""

import os
import shutil
from pathlib import Path

import pytest

from colliding_box import (
    HALF, SOLVER, assert_same_state, go_on, write_colliding_box,
)
from ladenfoam import Case, Particles
from peers import require

ROOT = Path(os.environ["LADEN_ROOT"])

pytestmark = pytest.mark.skipif(
    os.environ["LADEN_OPENFOAM"] != "conda", reason="runs with -conda")


class DebianCase(Case):
    """Every program, mpirun too, is that of the other release."""

    def run(self, *command, ranks=1, check=True):
        if ranks > 1:
            command = "mpirun", "-np", str(ranks), *command, "-parallel"
        result = super().run(
            "bash", "-c", f'. {ROOT}/etc/bashrc -debian && exec "$@"', "-",
            *command, check=check)
        assert "OPENFOAM=1912" in result.log
        return result


@pytest.fixture(scope="module")
def unbroken(tmp_path_factory):
    require(
        (ROOT / "platforms/linux64GccDPInt32Opt/bin" / SOLVER).exists()
        and Path(os.environ["LADEN_CACHE"], "OpenFOAM-v1912/ready").exists(),
        "needs the build of ./Allwmake -debian too")
    case = DebianCase(tmp_path_factory.mktemp("unbroken"), 300)
    write_colliding_box(case, 2 * HALF)
    case.solve(SOLVER)
    assert case.contacts(case.times()[0])["shear"].any(axis=1).sum() > 20
    return case


@pytest.mark.parametrize("write_format", ["ascii", "binary"])
@pytest.mark.parametrize("before, after", [(1, 1), (2, 2), (1, 2), (2, 1)])
def test_restart_on_v2412_equals_an_unbroken_run_on_v1912(
    unbroken, case, before, after, write_format
):
    old = DebianCase(case.path, case.time_limit)
    write_colliding_box(old, HALF, writeFormat=write_format)
    if before > 1:
        old.decompose(before)
    old.run(SOLVER, ranks=before)

    go_on(case)
    # A restart must not fall back on the injection file, or on the start.
    Particles([(1e-3, 1e-3, 1e-3)], 1e-3).write_csv(
        case.path / "constant/group0.csv")
    for root in case.path, *case.processor_folders():
        shutil.rmtree(root / "0")
    if before > after:
        case.reconstruct()
    elif before < after:
        case.decompose(after)
    assert "OPENFOAM=2412" in case.run(SOLVER, ranks=after).log
    if after > 1:
        case.reconstruct()
    assert_same_state(case, unbroken)
