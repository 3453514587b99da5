# SPDX-License-Identifier: GPL-3.0-or-later
"""A gas that expands, and particles that give off mass."""

import numpy as np
import pytest

from ingredients import D, DOWN, G, MASS, drag, soft_spheres
from ladenfoam import Box, Fluid, Particles, lattice
from ladenfoam.logs import table
from ladenfoam.species import (
    write_reactions, write_species, write_temperature,
)
from reactor_cases import (
    GLASS_CP, SOLID, SOLVER, conversion, energy, fluid_masses,
    particle_masses, write_fixed_bed, write_fluidized_bed, write_lattice,
    write_thermo,
)
from refusals import assert_refused


def write_release(case, **entries):
    case.write("constant/thermoProperties", {
        "variableDensity": {}, "materials": {"glass": {"release": entries}}})


@pytest.mark.parametrize("ratio, delta_t, ranks", [
    (2, 5e-4, 1), (6, 5e-4, 2), (3, 1e-2, 1)])
def test_gas_heated_in_a_bed_speeds_up(case, ratio, delta_t, ranks):
    speed = 0.5
    write_fixed_bed(case, delta_t, 300, speed, forces=drag("ErgunWenYu"))
    write_thermo(
        case, variableDensity={"T": 300},
        materials={"glass": {"Cp": 1e9, "T": 300 * ratio}})
    write_temperature(case, 300, {"zMin": 300})
    case.solve(SOLVER, ranks)
    late = slice(28, 34)
    superficial = (1 - SOLID) * case.field("U.air")[late, 2]
    print("Speed-up", abs(superficial / (ratio * speed) - 1).max())
    assert superficial == pytest.approx(ratio * speed, rel=1e-3)
    assert case.field("rho.air")[late] == pytest.approx(1.2 / ratio, rel=1e-3)

    # Re is that of the cold gas, as the mass flux and viscosity are the same.
    voidage, reynolds = 1 - SOLID, speed * D / 1.5e-5
    factor = (1 + 0.15 * reynolds ** 0.687) * voidage ** -3.65
    gradient = 18 * 1.5e-5 * SOLID * factor * ratio * speed / voidage / D ** 2
    assert -np.diff(case.field("p")[late]) / (1.5 * D) == pytest.approx(
        gradient, rel=0.01)


def test_a_reaction_that_doubles_the_moles_doubles_the_speed(case):
    write_fixed_bed(case, 2e-3, 200, 0.2)
    write_species(case, {"A": 0, "B": 1}, {"zMin": {"A": 1, "B": 0}}, 1e4)
    case.update("constant/speciesProperties", {"species": {"B": {"W": 20}}})
    case.write("constant/thermoProperties", {"variableDensity": {"W": 40}})
    write_reactions(case, {"A": {"k": 500, "products": {"B": 1}}})
    case.solve(SOLVER)
    assert (1 - SOLID) * case.field("U.air")[-5, 2] == pytest.approx(
        0.4, rel=1e-3)


@pytest.mark.parametrize("ranks", [1, 2])
def test_released_mass_leaves_through_the_outlet(case, ranks):
    write_fixed_bed(case, 2e-3, 100, 0)
    case.write_controls(2e-3, 100, 1)
    write_species(case, {"B": 0})
    write_release(case, k=0.5, fraction=0.4, products={"B": 0.75})
    case.solve(SOLVER, ranks)

    left = 1 - 0.4 * (1 - np.exp(-0.1))
    assert case.cloud()["d"] == pytest.approx(D * np.cbrt(left))
    lost = 160 * MASS * (1 - left)
    leaving = 1.2 * 2e-3 * sum(
        case.patch_field("alphaPhi.air", "zMax", time).sum()
        for time in case.times())
    # Some stays behind, in the room that the particles leave.
    print("Outflow over loss", leaving / lost - 1)
    assert leaving == pytest.approx(lost * (1 - 1.2 / 2500), rel=1e-6)
    assert case.field("B") == pytest.approx(0.75, rel=1e-3)


def test_released_gas_brings_its_momentum(case):
    write_lattice(case, 1e-3, 20, Fluid(rho=100, nu=1e-12), fixed=False)
    case.write_particles(
        Particles(lattice([6 * D] * 3, (4, 4, 4)), D, velocity=(0.1, 0, 0)),
        forces=drag("Stokes"))
    write_release(case, k=50, fraction=0.3)
    case.solve(SOLVER, 2)
    lost = 64 * MASS * 0.3 * (1 - np.exp(-1))
    gas = fluid_masses(case)
    assert gas.sum() == pytest.approx(100 * (1 - SOLID) * 216 * D ** 3 + lost)
    assert case.cloud()["U"][:, 0] == pytest.approx(0.1, rel=1e-4)
    assert gas @ case.field("U.air")[:, 0] == pytest.approx(
        0.1 * lost, rel=1e-4)


def test_fast_evaporation_cools_until_it_slows(case):
    write_lattice(case, 1e-3, 1, Fluid(nu=1e-12))
    write_thermo(case, variableDensity={"T": 300}, materials={"glass": {
        "release": {
            "k": 500, "Ta": 5000, "Tref": 600, "fraction": 0.5, "heat": -2.3e6,
        }}})
    case.solve(SOLVER)
    lost = np.linspace(0, 0.1, 10001)
    cooled = 600 + 2.3e6 / GLASS_CP * np.log(1 - lost)
    rate = 500 * np.exp(5000 * (1 / 600 - 1 / cooled)) * (0.5 - lost)
    assert case.cloud()["released"] == pytest.approx(
        np.interp(1e-3, np.cumsum(1e-5 / rate), lost), rel=0.02)


def test_shrinking_spheres_still_rest_on_each_other(case):
    case.write_controls(1e-3, 400, gravity=DOWN)
    case.write_mesh(Box((3 * D, 3 * D, 6 * D), (1, 1, 2), {"z": "patch"}))
    case.write_fluid(Fluid(outlets=("zMax",)))
    case.write_particles(
        Particles(D * np.array([[1.5, 1.5, z + 0.5] for z in range(4)]), D),
        contact=soft_spheres(collisionTime=None, k=100, e=0.3))
    write_release(case, k=30, fraction=0.973)
    case.solve(SOLVER, 2)
    assert case.cloud()["position"][:, 2] == pytest.approx(
        0.3 * D * (np.arange(4) + 0.5), rel=5e-3)


def write_still_gas(case, size, cells, steps, delta_t):
    case.write_controls(delta_t, steps, gravity=DOWN)
    case.write_mesh(Box(size, cells, {"y": "empty", "z": "patch"}))
    case.write_fluid(Fluid(outlets=("zMax",)))
    case.write_particles()
    write_thermo(case, heat={"Pr": 1e9}, variableDensity={"T": 300})
    return case.geometry()[0]


def test_layers_of_gas_rest_under_their_own_weight(case):
    heights = write_still_gas(case, (0.1, 0.1, 1), (2, 1, 10), 5, 1e-2)[:, 2]
    write_temperature(case, np.where(heights > 0.5, 1200, 300), {})
    case.solve(SOLVER)
    weight = np.minimum(1 - heights, 0.5) / 4 + np.maximum(0.5 - heights, 0)
    assert case.field("p") == pytest.approx(G * weight, rel=1e-6)
    assert abs(case.field("U.air")).max() < 1e-8


def test_a_light_cylinder_rises_as_potential_flow_has_it(case):
    centres = write_still_gas(case, (1, 0.1, 1), (60, 1, 60), 40, 5e-4)
    radii = np.hypot(centres[:, 0] - 0.5, centres[:, 2] - 0.5)
    inside = np.clip((0.1 - radii) * 60 + 0.5, 0, 1)
    write_temperature(case, 300 / (1 - inside / 2), {})
    case.update("system/controlDict", {"writeInterval": 20})
    case.solve(SOLVER, 2)
    early, late = (case.field("U.air", time) for time in case.times())
    assert (late - early)[radii < 0.05, 2] == pytest.approx(
        G / 3 * 0.01, rel=0.04)


def write_reactor(case, steps, tolerance):
    write_fluidized_bed(case, steps, tolerance)
    write_species(
        case, {"A": 0, "B": 0, "inert": 0.1},
        {"zMin": {"A": 0.3, "B": 0, "inert": 0.1}})
    case.update("constant/speciesProperties", {
        "Sct": "dynamic", "species": {"B": {"W": 10}}})
    write_reactions(case, {"A": {
        "k": 200, "Ta": 4000, "Tref": 900, "heat": 2e6, "products": {"B": 1},
    }}, deactivation={"A": 50})
    write_temperature(case, 900, {"zMin": 300})
    write_thermo(case, variableDensity={"T": 300}, materials={"glass": {
        "T": 900, "release": {
            "k": 0.2, "fraction": 0.5, "heat": -4e5,
            "products": {"B": 0.5, "inert": 0.1}}}})


@pytest.mark.parametrize("ranks", [1, 2])
def test_balances_in_a_hot_bed_with_everything(case, ranks):
    write_reactor(case, 160, 1e-6)
    case.solve(SOLVER, ranks)
    ends = case.times()[0], case.times()[-1]

    def assert_balance(name, held, rates):
        print(name, (held[1] - held[0] - 5e-4 * rates[20:].sum()) / max(held))
        assert held[1] - held[0] == pytest.approx(
            5e-4 * rates[20:].sum(), abs=1e-6 * max(held))

    rows = conversion(case)
    for name in "inert_min", "inert_max":
        assert rows[name] == pytest.approx(0.1, abs=1e-8)
    for name in "AB":
        assert_balance(
            name, [fluid_masses(case, t) @ case.field(name, t) for t in ends],
            sum(rows[f"{name}_{cause}"]
                for cause in ("inflow", "reaction", "release")))
    rows = table(case, "heat", "energy")
    assert rows["reaction"] == pytest.approx(
        -2e6 * conversion(case)["A_reaction"], rel=1e-6)
    assert_balance(
        "energy", [energy(case, time) for time in ends],
        rows["inflow"] + rows["reaction"] + rows["release"])
    assert_balance("mass", [
        fluid_masses(case, t).sum() + particle_masses(case.cloud(t)).sum()
        for t in ends], table(case, "variableDensity", "mass")["inflow"])


def test_restart_on_other_ranks_equals_an_unbroken_run(new_case):
    whole, broken = new_case(), new_case()
    write_reactor(whole, 40, 1e-13)
    write_reactor(broken, 20, 1e-13)
    whole.solve(SOLVER)
    broken.solve(SOLVER, 2)
    broken.update("system/controlDict", {"endTime": 0.02})
    broken.solve(SOLVER, 3)
    for name in "A", "B", "T.air", "rho.air":
        assert broken.field(name) == pytest.approx(
            whole.field(name), rel=1e-6, abs=1e-6)
    for name in "T", "activity", "released", "d":
        assert broken.cloud()[name] == pytest.approx(
            whole.cloud()[name], rel=1e-6)


@pytest.mark.parametrize("file, entries, phrase", [
    ("system/fvSchemes", {"ddtSchemes": {"default": "backward"}}, "Euler"),
    ("constant/particleProperties", {"forces": {"addedMass": {"C": 0.5}}},
     "constant density"),
    ("constant/particleProperties", {"coupling": "oneWay"}, "twoWay"),
    ("constant/thermoProperties", {"variableDensity": {"T": 300}}, "heat")])
def test_refusals(case, file, entries, phrase):
    write_lattice(case, 0.1, 1)
    write_release(case, k=1, fraction=0.5)
    case.update(file, entries)
    assert_refused(case, SOLVER, "thermoProperties", phrase)


def test_flow_through_without_an_outlet_is_refused(case):
    write_fixed_bed(case, 1e-3, 2, 0.1)
    case.write_fluid(Fluid(inlets=dict.fromkeys(("zMin", "zMax"), (0, 0, 1))))
    write_release(case, k=1, fraction=0.5)
    assert_refused(case, SOLVER, "thermoProperties", "outlet")
