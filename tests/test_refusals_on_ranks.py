# SPDX-License-Identifier: GPL-3.0-or-later
"""Any rank's refusal names the file, though the master alone has read it."""

import pytest

from ingredients import PERIODIC
from ladenfoam import Box, Fluid
from ladenfoam.fluid import les


@pytest.mark.parametrize("solver, file, entries", [
    ("dpmFilteredFoam", "constant/transportProperties", {"nu": -1}),
    ("dpmFilteredFoam", "constant/turbulenceProperties.air",
     les("Vreman", c=-1)),
    ("dpmFilteredFoam", "constant/fvOptions",
     {"forcing": {"type": "massFlowForcing", "Ubar": 1}}),
    ("granularFoam", "system/controlDict", {"functions": {"energy": {
        "type": "particleEnergy", "writeControl": "timeStep", "width": -1}}}),
    ("dpmFilteredFoam", "system/fvSchemes",
     {"ddtSchemes": {"default": "steadyState"}}),
    ("dpmFilteredFoam", "system/fvSchemes",
     {"laplacianSchemes": {"laplacian((alphacf*Dp),p)": "Simpson linear"}}),
    ("resolvedCutCellFoam", "system/fvSolution",
     {"PIMPLE": {"couplingTolerance": -1}})])
def test_no_rank_names_its_stream(case, solver, file, entries):
    case.write_controls()
    case.write_mesh(Box([1] * 3, [2] * 3, PERIODIC))
    case.write_fluid(Fluid())
    case.write_particles()
    case.write("constant/fvOptions", {})
    case.decompose(2)
    case.update(file, entries)
    result = case.run(solver, ranks=2, check=False)
    assert result.status == 1 and "IOstream" not in result.log
    assert file in result.log[result.log.index("FOAM FATAL"):]
