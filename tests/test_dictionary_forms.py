# SPDX-License-Identifier: GPL-3.0-or-later
"""Whatever OpenFOAM's syntax allows works, and nothing is passed over."""

import os
from dataclasses import replace

import numpy as np
import pytest

from ingredients import D, MASS
from ladenfoam import Box, Fluid, Particles
from refusals import CAPPED, assert_refused

BOX = Box([10 * D] * 3, (2, 2, 2), {"z": "patch"})
BEAD = Particles([(5 * D, 5 * D, 5 * D)], D)


def append(case, file, text):
    with open(case.path / file, "a") as stream:
        stream.write(text + "\n")


def write_box(case, fluid=Fluid()):
    case.write_controls(1e-3, 4)
    case.write_mesh(BOX)
    case.write_fluid(fluid)
    case.write_particles(BEAD)


@pytest.mark.parametrize("ranks", [1, 2])
@pytest.mark.parametrize("file, text", [
    ("system/fvSolution", "solvers { pFinal { $p; last 1; last 2; } }"),
    ("system/controlDict", "note first; note second;"),
    ("constant/transportProperties", "nu 1; nu 2e-5;"),
    ("constant/turbulenceProperties.air", "simulationType laminar;")])
def test_a_last_entry_may_be_overridden(case, file, text, ranks):
    write_box(case)
    append(case, file, text)
    if ranks > 1:
        case.decompose(ranks)
    case.run(*CAPPED, "dpmFilteredFoam", ranks=ranks)
    assert case.times() == ["0.004"]


SAW = "((0 (0 0 0)) (0.02 (0 0 0.01)))"
WAVE = "amplitude 0.01; scale (0 0 1); level (0 0 0);"

# By 0.05 s: two and a half teeth of the saw, or 1.25 periods of the wave
TEETH, RAMP, QUARTER = 2.25e-4, 4e-4, 0.01 / (2 * np.pi * 25)


@pytest.mark.parametrize("motion, rise", [
    ("velocity constant (0 0 0.01);", 5e-4),
    ("velocity { type constant; value (0 0 0.01); }", 5e-4),
    (f"velocity table {SAW};", RAMP),
    (f"velocity table {SAW}; outOfBounds repeat;", TEETH),
    (f"velocity table {SAW}; velocityCoeffs {{ outOfBounds repeat; }}", TEETH),
    (f"velocity table; velocityCoeffs {{ values {SAW}; }}", RAMP),
    (f"velocity {{ type table; values {SAW}; outOfBounds repeat; }}", TEETH),
    ('velocity { type table; file "<case>/saw"; }', RAMP),
    ('velocity { type table; file "saw"; }', RAMP),
    (f"velocity sine; frequency 25; {WAVE}", QUARTER),
    ('velocity { type csvFile; file "saw.csv"; nHeaderLine 0; refColumn 0;'
     " componentColumns (1 1 2); outOfBounds repeat; }", TEETH),
    (f"velocity sine; period 0.04; {WAVE}", QUARTER),
    (f"velocity sine; velocityCoeffs {{ frequency 25; {WAVE} }}", QUARTER),
    (f"velocity {{ type sine; frequency constant 25; {WAVE} }}", QUARTER),
    ("velocity { type scale; scale { type constant; value 2; }"
     f" value {{ type sine; frequency 25; {WAVE} }} }}", 2 * QUARTER)])
def test_every_form_of_a_function_moves_a_wall(case, motion, rise):
    case.write_controls(0.05, 1)
    case.write_mesh(BOX)
    case.write_particles(BEAD)
    (case.path / "saw").write_text(SAW)
    (case.path / "saw.csv").write_text("0,0,0\n0.02,0,0.01\n")
    append(case, "constant/particleProperties", f"""walls {{ floor {{
        type plane; point (0 0 0); normal (0 0 1); motion {{ {motion} }}
    }} }}""")
    assert "Warning" not in case.solve("granularFoam").log
    shift = case.run(
        "foamDictionary", "-entry", "floor.shift", "-value",
        "0.05/uniform/lagrangian/particles/wallPoses").log
    assert float(shift.split()[-2]) == pytest.approx(rise, rel=1e-3)


@pytest.mark.skipif(
    os.environ["WM_PROJECT_VERSION"] == "v1912", reason="v1912 lacks these")
@pytest.mark.parametrize("rate", [
    '{ type expression; r $perSecond; expression "$r * 500 * arg()"; }',
    "{ type functionObjectValue; functionObject a; functionObjectResult b;"
    " defaultValue $perSecond; }"])
def test_a_function_may_use_what_is_around_it(case, rate):
    write_box(case)
    append(case, "constant/particleProperties", f"""injection {{ feed {{
        type patch; patch zMax; material glass; diameter 1e-3; speed 1;
        massFlowRate {rate} }} }}""")
    file = case.path / "constant/particleProperties"
    file.write_text(file.read_text().replace(
        "materials", f"perSecond {2600 * MASS};\nmaterials"))
    case.solve("granularFoam")
    assert len(case.cloud()["id"]) == 1 + 10


def write_csv_feed(case, text, separator=","):
    write_box(case)
    (case.path / "rates.csv").write_text(text, encoding="utf-8")
    append(case, "constant/particleProperties", f"""injection {{ feed {{
        type patch; patch zMax; material glass; diameter 1e-3; speed 1;
        massFlowRate {{
            type csvFile; file "rates.csv"; nHeaderLine 1; refColumn 0;
            componentColumns (1); separator "{separator}"; }} }} }}""")


@pytest.mark.parametrize("text, separator", [
    ("t,rate\n0,0\n\n0.001,0.01\n# off\n0.002,0\n,\n", ","),
    ("\ufefft;rate\r\n0;0\r\n0,001;0,01\r\n0,002;0", ";")])
def test_a_csv_table_is_read_to_its_end(case, text, separator):
    write_csv_feed(case, text, separator)
    case.solve("granularFoam")
    assert len(case.cloud()["id"]) == 1 + int(0.01 * 0.001 / MASS)


@pytest.mark.parametrize("text, phrase", [
    ("title\nt,rate\n0,1\n", "row 2"), ("t,rate\n0,1\n1\n", "row 3"),
    ("t,rate\n0,1\n1,1\n1,0\n", "row 4"), ("t,rate\n", "no rows"),
    ("t,rate\n#DIV/0!,0\n1,1\n", "row 2")])
def test_a_bad_csv_table_is_refused_by_its_row(case, text, phrase):
    write_csv_feed(case, text)
    assert_refused(case, "granularFoam", "massFlowRate", "rates.csv", phrase)


REPEATING = {
    "type": "table", "values": "((0 0) (0.003 0.3))", "outOfBounds": "repeat"}


@pytest.mark.parametrize("speed", [REPEATING, {
    "type": "scale", "scale": "table ((0 0) (0.003 1))", "value": REPEATING}],
    ids=["alone", "nested"])
def test_a_plates_table_repeats_across_a_restart(new_case, speed):
    case = new_case("restart")
    write_box(case, Fluid(outlets=("zMax",), velocity_patches={"zMin": {
        "type": "distributorPlateVelocity", "value": "uniform (0 0 0)",
        "superficialVelocity": speed}}))
    case.update("constant/particleProperties", {"coupling": "oneWay"})
    case.solve("dpmFilteredFoam")
    assert case.patch_field("U.air", "zMin")[:, 2] == pytest.approx(0.1)


@pytest.mark.parametrize("text, phrase", [
    ("injection { group0 { fixed true; } }", "group0 is given twice"),
    ("""walls { belt { type plane; point (0 0 0); normal (0 0 1); motion {
        velocity { type constant; value (1 0 0); frequency 3; } } } }""",
     "frequency 3 is not used"),
    ("""injection { more { type random; material glass; count 2;
        sizeDistribution { type massRosinRammler;
        massRosinRammlerDistribution {
            minValue 1e-4; maxValue 2e-3; d 5e-4; n 3; } } } }""",
     "basis mass")])
def test_what_is_likely_a_slip_draws_a_warning(case, text, phrase):
    write_box(case)
    append(case, "constant/particleProperties", text)
    log = case.solve("granularFoam").log
    assert phrase in log[log.index("Warning"):]


@pytest.mark.parametrize("file, text, phrase", [
    ("system/controlDict", "deltaT -1e-3;", "deltaT"),
    ("system/fvSolution", "PIMPLE { frozenFlow yes; }", "frozenFlow"),
    ("constant/MRFProperties", "rotor { cellZone a; omega 3; }", "MRF")])
def test_what_cannot_act_is_refused(case, file, text, phrase):
    write_box(case)
    append(case, file, text)
    assert_refused(case, "dpmFilteredFoam", file, phrase)


def test_the_phase_may_be_named_as_openfoam_org_names_it(case):
    write_box(case, replace(Fluid(), phase="gas"))
    file = case.path / "constant/transportProperties"
    file.write_text(
        file.read_text().replace("continuousPhase", "continuousPhaseName"))
    case.solve("dpmFilteredFoam")
    assert case.field("alpha.gas").min() < 1
