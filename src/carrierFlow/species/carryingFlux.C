// SPDX-License-Identifier: GPL-3.0-or-later

#include "carryingFlux.H"
#include "fvcDiv.H"
#include "uncorrectedLaplacian.H"

Foam::tmp<Foam::surfaceScalarField>
Foam::carryingFlux(const CarrierFields& fluid)
{
    // The share of the fluid's volume that a step may misplace
    constexpr scalar tolerance = 1e-10;

    const fvMesh& mesh = fluid.mesh;
    auto flux = tmp<surfaceScalarField>::New(
        "carryingFlux", 1 * fluid.weighted(fluid.alphaPhi));
    const tmp<volScalarField> mass = fluid.mass();
    volScalarField excess(
        (mass() - mass().oldTime()) / mesh.time().deltaT() + fvc::div(flux()));
    if (fluid.density)
    {
        excess.primitiveFieldRef() -= fluid.density->source;
    }
    const bool closed = fluid.p.needReference();
    if (closed)
    {
        excess -= excess.weightedAverage(mesh.V());
    }
    const scalar misplaced = mesh.time().deltaTValue()
                             * mag(excess)().weightedAverage(mesh.V()).value();
    if (misplaced <= tolerance)
    {
        return flux;
    }

    volScalarField potential(
        IOobject("carryingPotential", mesh.time().timeName(), mesh), mesh,
        dimensionedScalar(dimArea / dimTime, Zero),
        fluid.correctionPatchTypes());
    mesh.setFluxRequired(potential.name());
    fvScalarMatrix balance(
        uncorrectedLaplacian(fluid.alpha, potential) == excess);
    balance.setReference(Pstream::master() ? 0 : -1, 0);
    dictionary controls(mesh.solverDict(fluid.p.select(true)));
    controls.set("tolerance", tolerance / misplaced);
    controls.set("relTol", 0);
    balance.solve(controls);
    flux.ref() -= balance.flux();
    return flux;
}
