# SPDX-License-Identifier: GPL-3.0-or-later
"""Fixtures that give each test its own case folders."""

import os
import shutil

import pytest

if "LADEN_ROOT" not in os.environ:
    pytest.exit("Source etc/bashrc first, or run ./Alltest.", returncode=2)

from ways import TriedCase

# Only there to end a run that hangs.
TIME_LIMIT = 300


def pytest_addoption(parser):
    parser.addoption(
        "--ways", default="plain",
        help="run the tests in other ways, such as snapped+two_ranks+restart")
    parser.addoption(
        "--kills", type=int, default=20,
        help="how many runs test_killed_runs.py kills, and a tenth as many"
        " rebalancings")


def pytest_generate_tests(metafunc):
    kills = metafunc.config.getoption("--kills")
    for name, count in ("kill_seed", kills), ("rebalancing_seed", kills // 10):
        if name in metafunc.fixturenames:
            metafunc.parametrize(name, range(count))


@pytest.fixture(scope="session")
def ways(request):
    """How cases are run. A test chooses with ways.also or ways.only."""
    return request.config.getoption("--ways")


@pytest.fixture(scope="session")
def new_case(request, tmp_path_factory):
    """A function that returns another empty case at each call."""
    def make(ways=request.config.getoption("--ways")):
        return TriedCase(tmp_path_factory.mktemp("case"), TIME_LIMIT, ways)
    return make


@pytest.fixture
def case(tmp_path, ways):
    return TriedCase(tmp_path / "case", TIME_LIMIT, ways)


@pytest.fixture
def box(meshed, case):
    """A copy of the module's own fixture `meshed`."""
    shutil.copytree(meshed.path, case.path, dirs_exist_ok=True)
    case.schedule = meshed.schedule
    return case
