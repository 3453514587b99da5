# SPDX-License-Identifier: GPL-3.0-or-later
"""The coupling's order in time, and its stability and restarts at order 2."""

from dataclasses import replace

import numpy as np
import pytest

from ingredients import D, PERIODIC, drag
from ladenfoam import Box, Fluid, Particles, lattice

SOLVER = "dpmFilteredFoam"
SIDE, SPEED, DURATION = 48 * D, 0.5, 0.04
GAS = Fluid(rho=10, nu=4e-4, tolerance=1e-12)
SECOND_ORDER = ["backward", "CrankNicolson 1"]


def write_vortices(case, scheme, steps, stop=1, density=2500, **forces):
    """A lattice starts from rest in an array of vortices, and in a wind."""
    size = (SIDE, SIDE, SIDE / 8)
    case.write_controls(DURATION / steps, round(stop * steps))
    case.write_mesh(Box(size, (16, 16, 2), PERIODIC))
    x, y, _ = 2 * np.pi / SIDE * case.geometry()[0].T
    case.write_fluid(replace(GAS, velocity=SPEED * np.column_stack([
        np.sin(x) * np.cos(y) + 0.3, -np.cos(x) * np.sin(y), 0 * x])))
    case.update("system/fvSchemes", {
        "ddtSchemes": {"default": scheme},
        "divSchemes": {"div(alphaPhi.air,U.air)": "Gauss linear"}})
    case.write_particles(
        Particles(lattice(size, (16, 16, 2)), 0.7 * D),
        materials={"glass": {"rho": density}}, filter={"width": 8 * D},
        forces={**drag("Tenneti"), **forces})


def state(case):
    cloud = case.cloud()
    return {
        "fluid": case.field("U.air"), "velocity": cloud["U"],
        "displacement": cloud["displacement"]}


def orders(new_case, scheme, fewest=64, **changes):
    """From the differences between three successive steps."""
    states = []
    for steps in fewest, 2 * fewest, 4 * fewest:
        case = new_case()
        write_vortices(case, scheme, steps, **changes)
        case.solve(SOLVER)
        states.append(state(case))
    coarse, middle, fine = states
    found = {
        name: np.log2(
            np.linalg.norm(coarse[name] - middle[name])
            / np.linalg.norm(middle[name] - fine[name])) for name in fine}
    print(scheme, found)
    return list(found.values())


@pytest.mark.parametrize("scheme, order", [
    ("Euler", 1), *[(scheme, 2) for scheme in SECOND_ORDER]])
def test_order_of_a_two_way_coupled_flow(new_case, scheme, order):
    assert orders(new_case, scheme) == pytest.approx([order] * 3, abs=0.2)


def test_order_with_lift_and_added_mass(new_case):
    found = orders(
        new_case, "backward", 128, density=500, addedMass={"C": 0.5},
        SaffmanLift={})
    assert min(found) > 1.8


@pytest.mark.parametrize("scheme", SECOND_ORDER)
@pytest.mark.parametrize("before, after", [(1, 1), (2, 3)])
def test_restart_equals_an_unbroken_run(new_case, scheme, before, after):
    whole, broken = new_case(), new_case()
    write_vortices(whole, scheme, 16, addedMass={"C": 0.5})
    whole.solve(SOLVER)
    write_vortices(broken, scheme, 16, stop=0.5, addedMass={"C": 0.5})
    broken.solve(SOLVER, before)
    broken.update("system/controlDict", {"endTime": DURATION})
    broken.solve(SOLVER, after)
    for name, expected in state(whole).items():
        error = abs(state(broken)[name] - expected).max()
        assert error < 1e-7 * abs(expected).max(), name


@pytest.mark.parametrize("first, second", [
    ("Euler", "backward"), ("backward", "Euler"),
    ("Euler", "CrankNicolson 0.9")])
def test_scheme_may_change_at_a_restart(new_case, first, second):
    whole, broken = new_case(), new_case()
    write_vortices(whole, "backward", 64)
    whole.solve(SOLVER)
    write_vortices(broken, first, 64, stop=0.5)
    broken.solve(SOLVER)
    broken.update("system/controlDict", {"endTime": DURATION})
    broken.update("system/fvSchemes", {"ddtSchemes": {"default": second}})
    broken.solve(SOLVER)
    assert state(broken)["fluid"] == pytest.approx(
        state(whole)["fluid"], abs=0.01 * SPEED)


@pytest.mark.parametrize("change", [
    {"coupling": "oneWay"}, {"filter": {"width": 16 * D}}])
def test_another_filter_at_a_restart_leaves_the_pressure_calm(case, change):
    write_vortices(case, "backward", 512, stop=2 / 512)
    case.write_particles(Particles([(SIDE / 2, SIDE / 2, D)], 3 * D))
    case.solve(SOLVER)
    before = np.ptp(case.field("p"))
    case.update("constant/particleProperties", change)
    case.update("system/controlDict", {
        "endTime": 6 * DURATION / 512, "writeInterval": 1})
    case.solve(SOLVER)
    assert np.ptp(case.field("p")) < 2 * before
