# SPDX-License-Identifier: GPL-3.0-or-later
"""Species in reactingRiserFoam: exact solutions, bounds and balances."""

import re

import numpy as np
import pytest

from ingredients import D, DOWN, G, GLASS, PERIODIC
from ladenfoam import Box, Fluid
from ladenfoam.species import write_reactions, write_species
from reactor_cases import (
    SOLID, SOLVER, conversion, write_fixed_bed, write_fluidized_bed,
    write_lattice,
)
from refusals import assert_refused
from ways import also

CHAIN = {
    "A": {"k": 6, "products": {"B": 1}}, "B": {"k": 2, "products": {"C": 1}}}


def chain(exposure):
    a = np.exp(-6 * exposure)
    b = 1.5 * (np.exp(-2 * exposure) - a)
    return {"A": a, "B": b, "C": 1 - a - b}


def write_uniform_catalyst(case, rates, steps=5, coupling="twoWay", **options):
    write_lattice(case, 0.1, steps, coupling=coupling)
    case.write_controls(0.1, steps, gravity=DOWN)
    write_species(case, {"A": 1, "B": 0, "C": 0})
    write_reactions(case, rates, **options)
    case.update("constant/fvOptions", {
        "forcing": {"type": "massFlowForcing", "Ubar": (0, 0, 0)}})


@pytest.mark.parametrize("coupling", ["twoWay", "oneWay"])
def test_uniform_catalyst_and_a_chain(case, coupling):
    write_uniform_catalyst(case, CHAIN, coupling=coupling)
    case.solve(SOLVER)
    rows = conversion(case)
    for name, expected in chain(SOLID / 0.634 * rows["Time"]).items():
        assert rows[name + "_mean"] == pytest.approx(expected, rel=1e-8)


def test_a_solver_of_its_own_reacts_and_finds_the_rates(case):
    write_uniform_catalyst(case, CHAIN)
    log = case.solve("stepwiseFoam").log
    for name, expected in chain(SOLID / 0.634 * 0.5).items():
        assert case.field(name) == pytest.approx(expected, rel=1e-6)
    rates = np.array(re.findall(r"^Rate = (.*)", log, re.M), float)
    assert 0.634 * rates == pytest.approx([-6, 6, 0, 0, -2, 2, 0, 0, 0])


def test_a_reversible_reaction_of_any_speed_finds_its_equilibrium(case):
    write_uniform_catalyst(case, {
        "A": {"k": 3e8, "products": {"B": 1}},
        "B": {"k": 1e8, "products": {"A": 1}}}, 1)
    case.solve(SOLVER)
    assert case.field("A") == pytest.approx(0.25)
    assert case.field("B") == pytest.approx(0.75)


def test_deactivation_follows_the_logistic_solution(case):
    """With Y' = -r a Y and a' = -s a Y, the sum s Y - r a is constant."""
    write_lattice(case, 1e-3, 500)
    write_species(case, {"A": 1})
    write_reactions(case, {"A": 12}, deactivation={"A": 5})
    case.solve(SOLVER, 2)
    r, s = 12 * SOLID / 0.634, 5
    activity = (s - r) / (s * np.exp((s - r) * 0.5) - r)
    assert case.cloud()["activity"] == pytest.approx(activity, rel=3e-3)
    assert case.field("A") == pytest.approx(
        1 - r / s * (1 - activity), rel=3e-3)


def test_a_poison_deactivates_only_the_particles_that_it_reaches(case):
    write_fixed_bed(case, 0.01, 50, 0)
    lower = 1.0 * (case.geometry()[0][:, 2] < 30 * D)
    write_species(case, {"A": 1, "poison": lower}, schmidt=1e6)
    write_reactions(case, {"A": 6}, deactivation={"poison": 4})
    case.solve(SOLVER)
    assert case.cloud()["activity"][[0, -1]] == pytest.approx([np.exp(-2), 1])
    times = np.array([(1 - np.exp(-2)) / 4, 0.5])
    assert case.field("A")[[0, -1]] == pytest.approx(
        np.exp(-6 * SOLID / 0.634 * times), rel=0.01)


def test_damkoehler_number_sets_the_time_scale(case):
    write_uniform_catalyst(
        case, {"A": {"Da": 0.1, "length": 0.2}}, alphaPacked=0.5)
    case.solve(SOLVER)
    fall = 0.75 * np.sqrt(GLASS / 1.2 * G * D)
    assert case.field("A") == pytest.approx(np.exp(-0.1 * fall / 0.2 * 0.5))


@pytest.mark.parametrize("delta_t, ranks", [(0.02, 1), (0.5, 2)])
@also("no_slip")
def test_a_fixed_bed_is_a_plug_flow_reactor(case, delta_t, ranks):
    size, speed = (3 * D, 3 * D, 60 * D), 0.05
    write_fixed_bed(case, delta_t, round(2 / delta_t), speed)
    write_species(
        case, dict.fromkeys("ABC", 0), {"zMin": {"A": 1, "B": 0, "C": 0}}, 1e4)
    write_reactions(case, CHAIN)
    case.solve(SOLVER, ranks)
    residence = (1 - SOLID) * size[2] / speed
    rows = conversion(case)
    flow = 1.2 * speed * size[0] * size[1]
    for name, expected in chain(SOLID / 0.634 * residence).items():
        leaving = (name == "A") - rows[name + "_inflow"][-1] / flow
        print(name, leaving / expected - 1)
        assert leaving == pytest.approx(expected, rel=0.01)


def write_bubbling_bed(case, scheme, steps):
    """With a loose pressure tolerance, and a sharp front of B."""
    write_fluidized_bed(case, steps, 1e-4)
    case.update("system/fvSchemes", {"ddtSchemes": {"default": scheme}})
    front = 1.0 * (case.geometry()[0][:, 0] < 12 * D)
    write_species(
        case, {"A": 0.3, "B": front, "C": 0, "inert": 0.4},
        {"zMin": {"A": 0.3, "B": 0, "C": 0, "inert": 0.4}})
    write_reactions(case, {"A": {"k": 200, "products": {"C": 0.5}}})


@pytest.mark.parametrize("scheme, ranks", [
    ("Euler", 1), ("Euler", 2), ("backward", 2)])
def test_bounds_and_balances_in_a_bubbling_bed(case, scheme, ranks):
    write_bubbling_bed(case, scheme, 300)
    case.solve(SOLVER, ranks)
    first, last = (case.field("alpha.air", case.times()[n]) for n in (0, -1))
    assert abs(last - first).max() > 0.15

    rows = conversion(case)
    for name in "inert_min", "inert_max":
        assert rows[name] == pytest.approx(0.4, abs=1e-9)
    assert rows["B_min"].min() > -1e-9 and rows["B_max"].max() < 1 + 1e-9
    assert rows["C_reaction"] == pytest.approx(-rows["A_reaction"] / 2)
    volumes = case.geometry()[1]
    for name in "ABC":
        held = [
            1.2 * volumes @ (alpha * case.field(name, case.times()[n]))
            for alpha, n in ((first, 0), (last, -1))]
        gained = 5e-4 * sum((rows[name + "_inflow"] + rows[
            name + "_reaction"])[20:])
        print(name, (held[1] - held[0] - gained) / max(held))
        assert held[1] - held[0] == pytest.approx(gained, abs=1e-6 * max(held))


def test_fractions_that_fill_the_gas_keep_their_sum(case):
    write_fluidized_bed(case, 60, 1e-4)
    write_species(
        case, {"A": 0, "B": 0, "C": 1}, {"zMin": {"A": 1, "B": 0, "C": 0}})
    write_reactions(case, {
        "A": {"k": 600, "products": {"B": 1}},
        "B": {"k": 200, "products": {"C": 1}}})
    case.solve(SOLVER, 2)
    assert case.field("B").max() > 0.3
    assert sum(map(case.field, "ABC")) == pytest.approx(1, abs=1e-6)


def test_stiff_diffusion_on_sheared_cells_is_bounded(case):
    case.write_controls(0.5, 3, 1)
    case.write_mesh({
        "vertices": [
            ((x + y) / 100, y / 100, z / 100) for z in (0, 1)
            for x, y in ((0, 0), (5, 0), (5, 5), (0, 5))],
        "blocks": "(hex (0 1 2 3 4 5 6 7) (20 20 1) simpleGrading (1 1 1))",
        "edges": [], "boundary": [],
        "defaultPatch": {"name": "walls", "type": "wall"}})
    case.write_fluid()
    case.write_particles()
    spot = np.hypot(*(case.geometry()[0][:, :2] - (0.05, 0.025)).T) < 0.006
    write_species(case, {"A": 1.0 * spot})
    case.update("system/fvSolution", {"solvers": {"A": {
        "solver": "PCG", "preconditioner": "DIC", "relTol": 0.1}}})
    case.solve(SOLVER, 2)
    rows = conversion(case)
    assert rows["A_min"].min() > -1e-8 and rows["A_max"].max() < 0.9
    assert rows["A_mean"] == pytest.approx(spot.mean())


def test_a_slow_step_after_an_instant_one(case):
    write_uniform_catalyst(case, {**CHAIN, "A": {**CHAIN["A"], "k": 1e20}})
    case.solve(SOLVER)
    assert case.field("C") == pytest.approx(1 - np.exp(-SOLID / 0.634))


def test_warnings_of_an_unset_inlet_and_of_a_drifting_rate(case):
    write_fixed_bed(case, 1e-3, 3, 0.1)
    case.write_controls(1e-3, 3, gravity=DOWN)
    case.update("constant/particleProperties", {"injection": {"late": {
        "type": "random", "material": "glass", "diameter": D / 3,
        "count": 100, "startTime": 2e-3}}})
    case.write("constant/speciesProperties", {
        "species": {"A": {"Sc": 1, "initial": 1}}})
    write_reactions(case, {"A": {"Da": 1, "length": 1}})
    log = case.solve(SOLVER).log
    assert "patch zMin lets in" in log and "k changes" in log


@pytest.mark.parametrize("speed, warnings", [(0, 0), (0.1, 1)])
def test_an_unset_inlet_is_known_by_its_flow(case, speed, warnings):
    write_fixed_bed(case, 1e-3, 3, 0)
    case.write_fluid(Fluid(outlets=("zMax",), velocity_patches={"zMin": {
        "type": "distributorPlateVelocity", "value": "uniform (0 0 0)",
        "superficialVelocity": f"table ((0 0) (1e-3 0) (1 {speed}))"}}))
    case.write("constant/speciesProperties", {
        "species": {"A": {"Sc": 1, "initial": 1}}})
    assert case.solve(SOLVER, 2).log.count("lets in") == warnings


def test_restart_on_other_ranks_equals_an_unbroken_run(new_case):
    whole, broken = new_case(), new_case()
    for case, steps in (whole, 40), (broken, 20):
        write_bubbling_bed(case, "Euler", steps)
        case.update("system/fvSolution", {"solvers": dict.fromkeys(
            ("p", "pFinal", "U.air", "U.airFinal"), {"tolerance": 1e-13})})
    whole.solve(SOLVER)
    broken.solve(SOLVER, 2)
    broken.update("system/controlDict", {"endTime": 0.02})
    broken.solve(SOLVER, 3)
    for name in "ABC":
        assert broken.field(name) == pytest.approx(whole.field(name), abs=1e-6)


@pytest.mark.parametrize("ranks", [1, 2])
def test_species_join_a_saved_flow(case, ranks):
    write_uniform_catalyst(case, {"A": 6, "late": 2}, 3)
    assert "never used" in case.solve("dpmFilteredFoam").log
    case.update("constant/speciesProperties", {
        "species": {"late": {"Sc": 1, "initial": 0.5}}})
    case.update("system/controlDict", {"endTime": 0.6})
    if ranks > 1:
        case.decompose(ranks)
        case.run("decomposePar", "-fields", "-time", "0")
    case.run(SOLVER, ranks=ranks)
    if ranks > 1:
        case.reconstruct()
    exposure = SOLID / 0.634 * 0.3
    assert case.field("A") == pytest.approx(np.exp(-6 * exposure))
    assert case.field("late") == pytest.approx(np.exp(-2 * exposure) / 2)


def test_a_wave_travels_and_diffuses(case):
    length, speed, nu = 0.1, 0.2, 1e-4
    case.write_controls(0.005, 100)
    case.write_mesh(Box((length, D, D), (64, 1, 1), PERIODIC))
    case.write_fluid(Fluid(nu=nu, velocity=(speed, 0, 0)))
    case.write_particles()
    wave = np.sin(2 * np.pi * case.geometry()[0][:, 0] / length) / 2
    write_species(case, {"A": 0.5 + wave}, schmidt=0.5)
    case.solve(SOLVER, 2)
    decay = np.exp(-nu / 0.5 * (2 * np.pi / length) ** 2 * 0.5)
    assert case.field("A") == pytest.approx(0.5 + decay * wave, abs=0.006)


@pytest.mark.parametrize("file, entries, phrase", [
    ("fvOptions", {"reaction": {"rates": {"X": 1}}}, "A, B, C"),
    ("fvOptions", {"reaction": {"rates": {"C": -1}}}, "at least 0"),
    ("fvOptions", {"reaction": {"rates": {"A": {"Da": 1}}}}, "Da"),
    ("fvOptions", {"reaction": {"rates": {"A": {"products": {"C": 0.5}}}}},
     "add up"),
    ("fvOptions", {"reaction": {"rates": {"A": {"Ta": 900}}}}, "heat"),
    ("fvOptions", {"reaction": {"deactivation": {"X": 1}}}, "A, B, C"),
    ("speciesProperties", {"Sct": "Dynamic"}, "dynamic"),
    ("speciesProperties", {"species": {"E": {"Sc": 1}}}, "initial"),
    ("speciesProperties", {"species": {"p": {"Sc": 1}}}, "Choose another"),
    ("speciesProperties", {"species": {"A": {"Pr": 1}}}, "keys: Sc")])
def test_refusals(case, file, entries, phrase):
    write_uniform_catalyst(case, CHAIN)
    case.update("constant/" + file, entries)
    assert_refused(case, SOLVER, file, phrase)
