# SPDX-License-Identifier: GPL-3.0-or-later
"""Heat in reactingRiserFoam: transfer laws, reactions and the balance."""

import numpy as np
import pytest

from ingredients import D, GLASS, MASS, PERIODIC, soft_spheres
from ladenfoam import Box, Fluid
from ladenfoam.logs import table
from ladenfoam.species import (
    write_reactions, write_species, write_temperature,
)
from reactor_cases import (
    GAS_CP, GLASS_CP, SOLID, SOLVER, energy, write_fixed_bed, write_lattice,
    write_thermo,
)
from refusals import assert_refused

DENSE_GAS = Fluid(rho=200, nu=1e-4)


@pytest.mark.parametrize("gas, ranks, variable", [
    (Fluid(), 1, False), (DENSE_GAS, 2, False), (DENSE_GAS, 2, True)])
def test_hot_particles_and_cold_gas_mix(case, gas, ranks, variable):
    case.write_controls(2e-3, 150, 5)
    case.write_mesh(Box([12 * D] * 3, (6, 6, 6), PERIODIC))
    case.write_fluid(gas)
    case.write_particles(contact=soft_spheres(), injection={"all": {
        "type": "random", "material": "glass", "diameter": D, "count": 300,
        "velocityRms": 0.1}})
    write_thermo(case, variableDensity={"T": 300} if variable else None)
    case.solve(SOLVER, ranks)

    of_gas = GAS_CP * gas.rho * (12 ** 3 - 300 * np.pi / 6) * D ** 3
    of_glass = GLASS_CP * 300 * MASS
    first = 300 * of_gas + 600 * of_glass
    for time in case.times()[::6]:
        kept = energy(case, time, None if variable else gas.rho) / first
        assert kept == pytest.approx(1, abs=1e-8)
    mixed = first / (of_gas + of_glass)
    print("Mixing", mixed, np.ptp(case.field("T.air")), kept - 1)
    assert case.field("T.air") == pytest.approx(mixed, rel=1e-3)
    assert case.cloud()["T"] == pytest.approx(mixed, rel=1e-3)
    rows = table(case, "heat", "energy")
    assert rows["fluid_min"].min() >= 300 and rows["fluid_max"].max() <= 600
    if variable:
        pressure = table(case, "variableDensity", "mass")["pressureRatio"]
        assert pressure[-1] == pytest.approx(mixed / 300, rel=1e-3)


def gunn(voidage, reynolds):
    prandtl = 0.7 ** (1 / 3)
    return (
        (7 - 10 * voidage + 5 * voidage ** 2)
        * (1 + 0.7 * reynolds ** 0.2 * prandtl)
        + (1.33 - 2.4 * voidage + 1.2 * voidage ** 2)
        * reynolds ** 0.7 * prandtl)


def ranz_marshall(voidage, reynolds):
    return 2 + 0.6 * (reynolds / voidage) ** 0.5 * 0.7 ** (1 / 3)


@pytest.mark.parametrize("coupling", ["twoWay", "oneWay"])
@pytest.mark.parametrize("law, nusselt", [
    ("Gunn", gunn), ("RanzMarshall", ranz_marshall)])
def test_the_gap_closes_at_the_rate_of_the_law(case, law, nusselt, coupling):
    two_way = coupling == "twoWay"
    voidage, rho, nu = 1 - two_way * SOLID, 1000, 1e-6
    write_lattice(
        case, 2e-4, 100, Fluid(rho, nu, (0.05 / voidage, 0, 0)),
        coupling=coupling)
    case.write("constant/fvOptions", {
        "forcing": {"type": "massFlowForcing", "Ubar": (0.05, 0, 0)}})
    write_thermo(case, heat={"transfer": law})
    case.solve(SOLVER)
    conductance = np.pi * D * rho * nu * GAS_CP / 0.7 * nusselt(voidage, 50)
    gas = GAS_CP * rho * voidage * (1.5 * D) ** 3
    rate = conductance * (1 / (MASS * GLASS_CP) + two_way / gas)
    gap = case.cloud()["T"] - case.field("T.air")
    assert -np.log(gap / 300) == pytest.approx(rate * 0.02, rel=0.01)


def test_conduction_between_two_patches(case):
    write_fixed_bed(case, 10, 1, 0, coupling="oneWay")
    write_thermo(case)
    write_temperature(case, 300, {"zMin": 400, "zMax": 300})
    case.solve(SOLVER)
    # One implicit step decays as exp(-z / sqrt(diffusivity * step)).
    reach = np.sqrt(1.5e-5 / 0.7 * 10)
    depth = 60 * D - case.geometry()[0][:, 2]
    assert case.field("T.air") == pytest.approx(
        300 + 100 * np.sinh(depth / reach) / np.sinh(60 * D / reach), abs=0.3)


def test_an_adiabatic_arrhenius_reaction(case):
    write_lattice(case, 2e-3, 400, DENSE_GAS)
    write_thermo(case, 500, 500)
    write_species(case, {"A": 0.2})
    write_reactions(
        case, {"A": {"k": 4, "Ta": 5000, "Tref": 500, "heat": 1e6}})
    case.update("constant/thermoProperties", {"heat": {"Pr": 0.01}})
    case.solve(SOLVER, 2)

    gas = DENSE_GAS.rho * (1 - SOLID)
    rise = 1e6 * gas / (gas * GAS_CP + GLASS * SOLID * GLASS_CP)
    left = np.geomspace(0.2, 1e-4, 4000)
    temperature = 500 + rise * (0.2 - left)
    rate = 4 * SOLID / 0.634 * np.exp(5000 * (1 / 500 - 1 / temperature))
    times = np.cumsum(np.log(left[0] / left[1]) / rate)
    assert case.field("A") == pytest.approx(
        np.interp(0.8, times, left), rel=0.015)
    capacity = 216 * D ** 3 * 1e6 * gas / rise
    assert energy(case, rho=DENSE_GAS.rho) / capacity == pytest.approx(
        500 + rise * (0.2 - case.field("A").mean()), rel=1e-8)


def test_later_particles_start_at_their_materials_temperature(case):
    case.write_controls(1e-4, 10)
    case.write_mesh(Box([12 * D] * 3, (4, 4, 4), PERIODIC))
    case.write_fluid()
    case.write_particles(injection={"late": {
        "type": "random", "material": "glass", "diameter": D, "count": 5,
        "startTime": 5e-4}})
    write_thermo(case)
    case.solve(SOLVER, 2)
    assert case.cloud()["T"] == pytest.approx([600] * 5, abs=0.1)
    assert case.field("T.air").mean() > 300.01


@pytest.mark.parametrize("entries, phrase", [
    ({"heat": {"transfer": "Gun"}}, "RanzMarshall"),
    ({"heat": {"initial": None}}, "T.air"),
    ({"heat": {"Cp": 0}}, "above 0"),
    ({"heat": None}, "the entry heat"),
    ({"materials": {"glass": {"T": None}}}, "glass/T"),
    ({"materials": {"glas": {}}}, "glass"),
    ({"variableDensity": {}}, "variableDensity/T"),
    ({"materials": {"glass": {"release": {"k": 1, "fraction": 0.5}}}},
     "variableDensity")])
def test_refusals(case, entries, phrase):
    write_lattice(case, 0.1, 1)
    write_thermo(case, **entries)
    assert_refused(case, SOLVER, "thermoProperties", phrase)
