# SPDX-License-Identifier: GPL-3.0-or-later
"""Each turbulence model against an independent calculation."""

from functools import partial

import numpy as np
import pytest

import subgrid_theory as theory
from ingredients import D, PERIODIC
from ladenfoam import Box, Fluid, Particles, lattice
from ladenfoam.fluid import les
from refusals import assert_refused
from stock_solver import write_fluid_for

SOLVER = "dpmFilteredFoam"
SIZE, CELLS = (1, 0.6, 0.8), (8, 12, 10)
SPACING = np.divide(SIZE, CELLS)
OURS = {
    "Vreman": theory.vreman, "dynamicSmagorinsky": theory.dynamic,
    "dynamicTaylor": theory.taylor, "filteredMultiscale": theory.multiscale,
}


def on_grid(values):
    return values.reshape(*CELLS[::-1], *values.shape[1:]).swapaxes(0, 2)


def by_cell(values):
    return values.swapaxes(0, 2).reshape(-1, *values.shape[3:])


def eddies():
    """Random, smooth, and free of divergence."""
    noise = np.random.default_rng(3).normal(size=(*CELLS, 3))
    g = theory.gradient(theory.filtered(noise), SPACING)
    curl = np.stack([
        g[..., i, j] - g[..., j, i] for i, j in ((2, 1), (0, 2), (1, 0))], -1)
    return curl / curl.std()


def write_scalar(case, name, dimensions, value):
    case.write(f"0/{name}", {
        "dimensions": dimensions, "internalField": f"uniform {value}",
        "boundaryField": {'".*"': {"type": "cyclic"}}}, "volScalarField")


def write_box(
    case, turbulence, velocity=None, delta_t=1e-3, steps=1, solver=SOLVER
):
    velocity = eddies() if velocity is None else velocity
    case.write_controls(delta_t, steps, 1)
    case.write_mesh(Box(SIZE, CELLS, PERIODIC))
    write_fluid_for(solver, case, Fluid(
        velocity=by_cell(velocity), turbulence=turbulence, tolerance=1e-13))
    case.write_particles()


def assert_viscosity(case, formula):
    expected = formula(on_grid(case.field("U")), SPACING)
    assert expected.max() > 1e-4
    assert on_grid(case.field("nut")) == pytest.approx(
        expected, abs=1e-8 * expected.max())


@pytest.mark.parametrize("solver, ranks", [
    (SOLVER, 1), (SOLVER, 3), ("pimpleFoam", 1)])
@pytest.mark.parametrize("model", OURS)
def test_viscosity_of_a_given_field(case, model, solver, ranks):
    write_box(case, les(model), solver=solver)
    case.solve(solver, ranks)
    assert_viscosity(case, OURS[model])


def test_dynamic_coefficient_over_planes(case):
    write_box(case, les("dynamicSmagorinsky", planeNormal=(0, 1, 0)))
    case.solve(SOLVER, 2)
    assert_viscosity(case, partial(
        theory.dynamic, mean=partial(np.mean, axis=(0, 2), keepdims=True)))


@pytest.mark.parametrize("model", ["Vreman", "dynamicTaylor"])
def test_viscosity_follows_the_chosen_width(case, model):
    turbulence = les(model)
    turbulence["LES"]["cubeRootVolCoeffs"] = {"deltaCoeff": 2}
    write_box(case, turbulence)
    case.solve(SOLVER)
    assert_viscosity(case, lambda u, spacing: 4 * OURS[model](u, spacing))


def test_the_references_for_m2_and_m3_agree_on_a_smooth_field():
    x, y, z = np.meshgrid(*[np.arange(48) * np.pi / 24] * 3, indexing="ij")
    u = np.stack([
        np.sin(x) * (np.cos(y) + np.cos(z)), -np.cos(x) * np.sin(y),
        -np.cos(x) * np.sin(z)], -1)
    assert theory.dynamic(u, np.ones(3)).mean() == pytest.approx(
        theory.taylor(u, np.ones(3)).mean(), rel=0.05)


@pytest.mark.parametrize("model, formula, tolerance", [
    ("WALE", theory.wale, 1e-6),
    # OpenFOAM's also answers to the divergence that cell values have.
    ("Smagorinsky", partial(
        theory.smagorinsky, coefficient=0.094 * (0.094 / 1.048) ** 0.5), 0.01),
])
def test_openfoams_algebraic_models(case, model, formula, tolerance):
    write_box(case, les(model), delta_t=1e-5)
    write_scalar(case, "nut", "[0 2 -1 0 0 0 0]", 0)
    case.solve(SOLVER)
    assert on_grid(case.field("nut")) == pytest.approx(
        formula(on_grid(case.field("U")), SPACING), rel=tolerance)


def test_lagrangian_averages_relax_along_the_flow(case):
    # The drift is one cell a step, and the eddies move nothing in that time.
    delta_t = 1e-3
    drift = np.array([SPACING[0] / delta_t, 0, 0])
    write_box(
        case, les("dynamicLagrangian"), drift + 0.01 * eddies(), delta_t, 2)
    case.solve(SOLVER, 2)
    old = [on_grid(case.field(name, "0.001")) for name in ("flm", "fmm")]
    u = on_grid(case.field("U"))
    ratio = delta_t * (old[0] * old[1]) ** 0.125 / (
        1.5 * np.prod(SPACING) ** (1 / 3))
    lm, mm = (
        (np.roll(before, 1, 0) + ratio * latest) / (1 + ratio)
        for before, latest in zip(old, theory.germano(u, SPACING)))
    for name, expected in ("flm", np.maximum(lm, 0)), ("fmm", mm):
        assert on_grid(case.field(name)) == pytest.approx(
            expected, abs=2e-3 * expected.max())


def test_lagrangian_memory_time(case):
    # Uniform averages are the same upstream, which leaves their relaxation.
    write_box(case, les("dynamicLagrangian"), delta_t=0.01)
    write_scalar(case, "flm", "[0 4 -4 0 0 0 0]", 2)
    write_scalar(case, "fmm", "[0 4 -4 0 0 0 0]", 128)
    case.solve(SOLVER)
    ratio = 0.01 * 256 ** 0.125 / (1.5 * np.prod(SPACING) ** (1 / 3))

    def viscosity(u, spacing):
        lm, mm = theory.germano(u, spacing)
        fit = (2 + ratio * lm) / (128 + ratio * mm)
        return theory.smagorinsky(u, spacing, np.maximum(fit, 1e-8))

    assert_viscosity(case, viscosity)


@pytest.mark.parametrize("solver", [SOLVER, "pimpleFoam"])
def test_multiscale_force_acts_on_small_scales(case, solver):
    u = np.zeros((*CELLS, 3))
    u[..., 0] = np.random.default_rng(4).normal(size=(CELLS[1], 1))
    write_box(case, les("filteredMultiscale"), u, 1e-6, solver=solver)
    case.solve(solver)

    def diffusion(nu, values):
        faces = (nu + np.roll(nu, -1, 1)) / 2 * (
            np.roll(values, -1, 1) - values)
        return (faces - np.roll(faces, 1, 1)) / SPACING[1] ** 2

    nut = theory.multiscale(u, SPACING)
    small = diffusion(nut, (u - theory.filtered(u))[..., 0])
    expected = small - theory.filtered(small) + diffusion(
        np.full(CELLS, 1.5e-5), u[..., 0])
    found = (on_grid(case.field("U")) - u)[..., 0] / 1e-6
    assert found == pytest.approx(expected, abs=1e-3 * abs(expected).max())


def test_eddy_viscosity_dissipates_its_share(new_case):
    energies = []
    for turbulence in les("Vreman"), {"simulationType": "laminar"}:
        case = new_case()
        # Long waves, which every stencil resolves
        angle = 2 * np.pi * lattice((1, 1, 1), (32, 32, 1)).reshape(32, 32, 3)
        x, y = angle[..., 0].T.ravel(), angle[..., 1].T.ravel()
        u = np.column_stack(
            [np.sin(x) * np.cos(y), -np.cos(x) * np.sin(y), 0 * x])
        case.write_controls(1e-4, 1)
        case.write_mesh(
            Box((1, 1, 1), (32, 32, 1), {**PERIODIC, "z": "empty"}))
        case.write_fluid(
            Fluid(velocity=u, turbulence=turbulence, tolerance=1e-14))
        case.write_particles()
        case.solve(SOLVER)
        energies.append(np.mean(np.sum(case.field("U.air") ** 2, 1)) / 2)
    stretch, turn = 2 * np.pi * np.array(
        [np.cos(x) * np.cos(y), np.sin(x) * np.sin(y)])
    nut = 0.07 / 32 ** 2 * abs(stretch ** 2 - turn ** 2) / np.sqrt(
        2 * stretch ** 2 + 2 * turn ** 2)
    assert (energies[1] - energies[0]) / 1e-4 == pytest.approx(
        np.mean(4 * nut * stretch ** 2), rel=0.03)


@pytest.mark.parametrize("model", [*OURS, "dynamicLagrangian"])
def test_no_viscosity_in_laminar_shear(case, model):
    case.write_controls(0.01, 3)
    case.write_mesh(Box(
        (1, 1, 1), (4, 10, 4), dict.fromkeys("xz", "cyclic"),
        grading=(1, 8, 1)))
    y = case.geometry()[0][:, 1]
    case.write_fluid(Fluid(
        velocity=np.outer(y, (1, 0, 0)), turbulence=les(model),
        velocity_patches={
            "yMax": {"type": "fixedValue", "value": "uniform (1 0 0)"}}))
    case.write_particles()
    case.solve(SOLVER)
    # Smagorinsky's would be 1e-3.
    assert abs(case.field("nut.air")).max() < 1e-8


@pytest.mark.parametrize("kind, model, expected", [
    ("RAS", "kEpsilon", (1 + 0.92 * 0.5) ** (-1 / 0.92)),
    ("RAS", "kOmegaSST", (1 + 0.0828 * 5 * 0.5) ** (-0.09 / 0.0828)),
    ("LES", "kEqn", (1 + 1.048 * 0.5 / 2 / 0.25) ** -2),
])
def test_decay_of_uniform_turbulence(case, kind, model, expected):
    case.write_controls(0.002, 250)
    case.write_mesh(Box((1, 1, 1), (4, 4, 4), PERIODIC))
    case.write_fluid(Fluid(turbulence=les(model) if kind == "LES" else {
        "simulationType": kind,
        kind: {"RASModel": model, "turbulence": True}}))
    case.write_particles()
    for name, powers, value in (
        ("nut", "2 -1", 0), ("k", "2 -2", 1), ("epsilon", "2 -3", 1),
        ("omega", "0 -1", 5),
    ):
        write_scalar(case, f"{name}.air", f"[0 {powers} 0 0 0 0]", value)
    case.update("system/fvSchemes", {
        "divSchemes": {'"div\\(alphaPhi.air,[keo].*"': "Gauss upwind"},
        "wallDist": {"method": "meshWave"}})
    case.update("system/fvSolution", {"solvers": {'"(k|epsilon|omega).*"': {
        "solver": "smoothSolver", "smoother": "symGaussSeidel",
        "tolerance": 1e-12}}})
    # A step's last solution is not to be relaxed.
    case.update("system/fvSolution", {"relaxationFactors": {"equations": {
        "k.air": 0.5, "k.airFinal": 1}}})
    case.solve(SOLVER)
    assert case.field("k.air") == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize("model", ["dynamicLagrangian", "filteredMultiscale"])
def test_laden_restart_on_other_ranks(new_case, model):
    whole, broken = new_case(), new_case()
    for case, steps in (whole, 6), (broken, 3):
        write_box(case, les(model), delta_t=0.01, steps=steps)
        case.write_particles(Particles(lattice(SIZE, (5, 5, 5)), 20 * D))
    whole.solve(SOLVER)
    broken.solve(SOLVER, 2)
    broken.update("system/controlDict", {"endTime": 0.06})
    broken.solve(SOLVER, 3)
    for name in "U", "nut":
        assert broken.field(name) == pytest.approx(
            whole.field(name), abs=1e-6 * whole.field(name).max())


@pytest.mark.parametrize("turbulence, phrases", [
    (les("Vremen"), ["turbulenceProperties", "Vremen", "Vreman"]),
    (les("Vreman", C=0.1), ["VremanCoeffs/C", "keys: c."]),
    (les("Vreman", c=-1), ["VremanCoeffs/c -1"]),
    (les("dynamicTaylor", planeNormal=(1, 2, 3)), ["planeNormal", "layers"]),
    ({"simulationType": "DNS"}, ["DNS", "laminar, LES, RAS"]),
])
def test_bad_settings_are_refused(case, turbulence, phrases):
    write_box(case, turbulence)
    assert_refused(case, SOLVER, *phrases)
