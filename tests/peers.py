# SPDX-License-Identifier: GPL-3.0-or-later
"""Programs that only some machines have."""

import os
import shutil

import pytest


def require(present, reason):
    """CI installs everything, so there a test must not be skipped."""
    if not present:
        strict = os.environ.get("LADEN_REQUIRE_PEERS")
        (pytest.fail if strict else pytest.skip)(reason)


def require_program(name):
    require(shutil.which(name), f"{name} is not installed")
