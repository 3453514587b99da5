# SPDX-License-Identifier: GPL-3.0-or-later
"""The Python package's reader of field files."""

import pytest

from ladenfoam.fields import read_patch_field


def test_a_patch_without_a_value_does_not_get_the_next_ones(case):
    case.write("0/U", {"boundaryField": {
        "side": {"type": "noSlip"},
        "inlet": {"type": "fixedValue", "value": "uniform (0 0 7)"},
    }}, "volVectorField")
    path = case.path / "0/U"
    assert read_patch_field(path, "inlet").tolist() == [[0, 0, 7]]
    with pytest.raises(ValueError, match="no value for the patch side"):
        read_patch_field(path, "side")
