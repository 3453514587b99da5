// SPDX-License-Identifier: GPL-3.0-or-later
#include "ScalarDiffusion.H"
#include "BoundedConvection.H"
#include "dictionaryChecks.H"
#include "fvcSurfaceIntegrate.H"
#include "fvmLaplacian.H"
#include "limitCorrection.H"
#include "renewCoupledPatches.H"
#include "uncorrectedLaplacian.H"

namespace Foam
{
namespace
{

//- Fluxes magnify the solver's error, so a loose tolerance is tightened.
dictionary tightened(const dictionary* given)
{
    if (!given)
    {
        return dictionary(IStringStream(
            "solver PCG; preconditioner DIC; tolerance 1e-10;")());
    }
    dictionary controls(*given);
    controls.set("relTol", 0);
    controls.set(
        "tolerance", min(controls.getOrDefault<scalar>("tolerance", 1), 1e-10));
    return controls;
}

//- Of one step with this diffusion term. The field is left as it was.
tmp<surfaceScalarField> implicitFlux(
    fvScalarMatrix& equation, volScalarField& field, const scalarField& volumes,
    const dictionary& controls)
{
    const scalarField before(field.primitiveField());
    const scalarField inertia(volumes / field.time().deltaTValue());
    equation.diag() += inertia;
    equation.source() += inertia * before;
    equation.solve(controls);
    tmp<surfaceScalarField> flux = equation.flux();
    field.primitiveFieldRef() = before;
    field.correctBoundaryConditions();
    return flux;
}

}
}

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
    : ScalarDiffusion(fluid, dict, key, readTurbulentNumber(dict, key))
{
}

Foam::ScalarDiffusion::ScalarDiffusion(
    const CarrierFields& fluid, const dictionary& dict, const word& key,
    const scalar turbulentNumber)
    : fluid_(fluid), turbulentNumber_(turbulentNumber)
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
    const scalarField volumes(mass * mesh.V().field());
    const auto resultOf = [&](const surfaceScalarField& flux)
    {
        return scalarField(
            field.primitiveField()
            - deltaT * fvc::surfaceIntegrate(flux)().primitiveField() / mass);
    };
    fvScalarMatrix equation(-fvm::laplacian(diffusivity, field));
    const bool corrected = equation.faceFluxCorrectionPtr() != nullptr;
    const dictionary controls(
        tightened(fluid_.findFinalControls(field.name())));
    surfaceScalarField flux(implicitFlux(equation, field, volumes, controls));

    // A non-orthogonal correction may make new extremes, and is then limited.
    const scalarField result(resultOf(flux));
    const scalar margin = 1e-9 * max(mag(field)).value();
    if (corrected
        && (gMin(result) < min(field).value() - margin
            || gMax(result) > max(field).value() + margin))
    {
        fvScalarMatrix plain(-uncorrectedLaplacian(diffusivity, field));
        surfaceScalarField correction(flux);
        flux = implicitFlux(plain, field, volumes, controls);
        correction -= flux;
        limitCorrection(field, resultOf(flux), volumes, deltaT, correction);
        flux += correction;
    }

    // From its fluxes, the result is conservative at any tolerance.
    field.primitiveFieldRef() = resultOf(flux);
    field.correctBoundaryConditions();
    return -deltaT * patchOutflow(flux);
}
