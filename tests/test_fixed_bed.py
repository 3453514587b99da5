# SPDX-License-Identifier: GPL-3.0-or-later
"""Gas through a lattice of fixed spheres loses the pressure of its law."""

import numpy as np
import pytest

from drag_theory import LAWS, bed_gradient
from ingredients import COLUMN, D, DOWN, G, drag, lattice_fluid_fraction
from ladenfoam import Box, Fluid, Particles, lattice
from ways import also

NU = 1.5e-5
SPEED = 0.3


def write_bed(
    case, law="Tenneti", spacing=1.1, d=D, gravity=(0, 0, 0), steps=20,
    correctors=0, cells=(4, 4, 16), phase="air", **mesh,
):
    counts = (6, 6, 24)
    size = np.multiply(counts, spacing * d)
    case.write_controls(1e-3 * d / D, steps, gravity=gravity)
    case.write_mesh(Box(size, cells, {**COLUMN, "z": "patch"}, **mesh))
    case.write_fluid(Fluid(
        nu=NU, inlets={"zMin": (0, 0, SPEED)}, outlets=("zMax",), phase=phase,
        pimple={"nNonOrthogonalCorrectors": correctors}))
    position = lattice(size, counts)
    shear = mesh.get("shear", 0) * position[:, 2]
    position[:, 0] = (position[:, 0] - shear + 1e-3 * d) % size[0] + shear
    case.write_particles(Particles(position, d, fixed=True), forces=drag(law))


def measured_gradient(case):
    """Fit the middle half of the bed, clear of the inlet and the outlet."""
    z = case.geometry()[0][:, 2]
    middle = abs(z - z.mean()) < np.ptp(z) / 4
    return -np.polyfit(z[middle], case.field("p")[middle], 1)[0]


def expected_gradient(law="Tenneti", spacing=1.1, d=D):
    gradient = bed_gradient(law, lattice_fluid_fraction(spacing), SPEED, d, NU)
    return pytest.approx(gradient, rel=0.02)


@pytest.mark.parametrize("spacing", [1.1, 1.5], ids=["dense", "loose"])
@pytest.mark.parametrize("law", LAWS)
def test_fixed_bed_gives_the_laws_pressure_gradient(case, law, spacing):
    write_bed(case, law, spacing)
    case.solve("dpmFilteredFoam")
    assert measured_gradient(case) == expected_gradient(law, spacing)


@also("no_slip", "snapped", "two_ranks+restart")
def test_inlet_pressure_is_the_drop_across_the_whole_bed(case):
    write_bed(case, gravity=DOWN)
    case.solve("dpmFilteredFoam")
    gradient = case.patch_field("p", "zMin").mean() / (24 * 1.1 * D)
    assert gradient - G == expected_gradient()


def test_gravity_adds_only_the_gass_own_weight_to_a_fixed_bed(case):
    write_bed(case, "Stokes", 1.5, gravity=DOWN)
    case.solve("dpmFilteredFoam")
    assert measured_gradient(case) - G == expected_gradient("Stokes", 1.5)


@also("no_slip", "snapped")
def test_bed_is_stable_when_the_gas_responds_far_within_a_step(case):
    # The gas responds in about 10 microseconds.
    write_bed(case, d=2e-4)
    case.solve("dpmFilteredFoam")
    assert measured_gradient(case) == expected_gradient(d=2e-4)


def test_velocity_is_uniform_through_a_uniform_bed(case):
    write_bed(case, d=2e-4)
    case.solve("dpmFilteredFoam")
    superficial = case.field("alpha.air") * case.field("U.air")[:, 2]
    assert superficial == pytest.approx(SPEED, rel=0.02)


@pytest.mark.parametrize("mesh", [
    {"shear": 0.5}, {"grading": (1, 1, 3)}, {"tetrahedra": True},
], ids=["sheared", "graded", "tetrahedra"])
def test_pressure_gradient_holds_on_distorted_meshes(case, mesh):
    write_bed(case, correctors=2, **mesh)
    case.solve("dpmFilteredFoam")
    assert measured_gradient(case) == expected_gradient()


def test_non_orthogonal_correctors_converge_the_first_step(new_case):
    def pressure(correctors):
        case = new_case()
        write_bed(
            case, steps=1, correctors=correctors, cells=(3, 3, 12),
            tetrahedra=True)
        case.solve("dpmFilteredFoam")
        return case.field("p")

    none, few, many = map(pressure, (0, 4, 16))
    assert np.ptp(few - many) < 0.1 * np.ptp(none - many)


def test_names_have_no_suffix_without_a_continuous_phase(case):
    write_bed(case, phase="")
    case.solve("dpmFilteredFoam")
    assert measured_gradient(case) == expected_gradient()
    assert case.field("alpha").mean() == pytest.approx(
        lattice_fluid_fraction(1.1))
