// SPDX-License-Identifier: GPL-3.0-or-later
#include "ScalarDiffusion.H"
#include "BoundedConvection.H"
#include "dictionaryChecks.H"
#include "fvcSurfaceIntegrate.H"
#include "fvmLaplacian.H"
#include "renewCoupledPatches.H"

Foam::scalar Foam::readTurbulentNumber(const dictionary& dict, const word& key)
{
    const entry* given = dict.findEntry(key);
    if (given && given->isStream() && !given->stream().empty()
        && given->stream()[0].isWord())
    {
        readChoice(dict, key, {"dynamic"});
        return 0;
    }
    return readNumber(dict, key, above(0), 0.7);
}

Foam::ScalarDiffusion::ScalarDiffusion(
    const CarrierFields& fluid, const dictionary& dict, const word& key)
    : fluid_(fluid), turbulentNumber_(readTurbulentNumber(dict, key))
{
    if (turbulentNumber_ == 0)
    {
        dynamic_.emplace(fluid.U);
    }
    else if (!fluid.mesh.foundObject<volScalarField>(fluid.named("nut")))
    {
        warnInapplicable(
            dict, {key}, "a turbulence model, or the word dynamic");
    }
}

Foam::tmp<Foam::volScalarField>
Foam::ScalarDiffusion::subgridDiffusivity(const volScalarField& field) const
{
    const fvMesh& mesh = fluid_.mesh;
    auto diffusivity = tmp<volScalarField>::New(
        IOobject("subgridDiffusivity", mesh.time().timeName(), mesh), mesh,
        dimensionedScalar(dimViscosity, Zero));
    if (dynamic_)
    {
        diffusivity.ref().primitiveFieldRef() = dynamic_->of(field);
        renewCoupledPatches(diffusivity.ref());
    }
    else if (
        const auto* nut = mesh.findObject<volScalarField>(fluid_.named("nut")))
    {
        diffusivity.ref() = *nut / turbulentNumber_;
    }
    if (fluid_.density)
    {
        diffusivity.ref() *= fluid_.density->ratio();
    }
    return diffusivity;
}

Foam::scalar Foam::ScalarDiffusion::diffuse(
    volScalarField& field, const scalarField& mass, const scalar number) const
{
    const fvMesh& mesh = fluid_.mesh;
    const volScalarField diffusivity(
        "alphaDEff",
        fluid_.alpha * (fluid_.nu / number + subgridDiffusivity(field)));
    const scalar deltaT = mesh.time().deltaTValue();
    const scalarField before(field.primitiveField());
    fvScalarMatrix equation(-fvm::laplacian(diffusivity, field));
    const scalarField inertia(mass * mesh.V().field() / deltaT);
    equation.diag() += inertia;
    equation.source() += inertia * before;
    const dictionary* given =
        mesh.solutionDict().subDict("solvers").findDict(field.name());
    equation.solve(
        given ? *given
              : dictionary(IStringStream(
                  "solver PCG; preconditioner DIC; tolerance 1e-10;")()));

    // From its fluxes, the result is conservative at any tolerance.
    const surfaceScalarField flux(equation.flux());
    field.primitiveFieldRef() =
        before - deltaT * fvc::surfaceIntegrate(flux)().primitiveField() / mass;
    field.correctBoundaryConditions();
    return -deltaT * patchOutflow(flux);
}
