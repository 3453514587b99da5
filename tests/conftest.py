# SPDX-License-Identifier: GPL-3.0-or-later
"""Fixtures that give each test its own case folders."""

import os
import shutil

import pytest

if "LADEN_ROOT" not in os.environ:
    pytest.exit("Source etc/bashrc first, or run ./Alltest.", returncode=2)

from ladenfoam import Case

# Only there to end a run that hangs.
TIME_LIMIT = 300


@pytest.fixture(scope="session")
def new_case(tmp_path_factory):
    """A function that returns another empty case at each call."""
    return lambda: Case(tmp_path_factory.mktemp("case"), TIME_LIMIT)


@pytest.fixture
def case(tmp_path):
    return Case(tmp_path / "case", TIME_LIMIT)


@pytest.fixture
def box(meshed, case):
    """A copy of the module's own fixture `meshed`."""
    shutil.copytree(meshed.path, case.path, dirs_exist_ok=True)
    return case
