// SPDX-License-Identifier: GPL-3.0-or-later

#include "FluidTurbulence.H"
#include "FilteredTurbulence.H"
#include "dictionaryChecks.H"
#include "withFileName.H"

Foam::FluidTurbulence::FluidTurbulence(
    const volScalarField& alpha, const volVectorField& U,
    const surfaceScalarField& alphaPhi, const surfaceScalarField& phi,
    const dimensionedScalar& nu)
{
    const fvMesh& mesh = U.mesh();
    const IOdictionary choice(IOobject(
        IOobject::groupName(turbulenceModel::propertiesName, U.group()),
        mesh.time().constant(), mesh, IOobject::MUST_READ, IOobject::NO_WRITE,
        false));
    if (readChoice(
            withFileName(choice), "simulationType", {"laminar", "LES", "RAS"},
            "laminar")
        == "laminar")
    {
        for (const char* key : {"laminarModel", "model"})
        {
            readChoice(
                choice.optionalSubDict("laminar"), key, {"Stokes"}, "Stokes");
        }
        return;
    }
    viscosity_ = std::make_unique<ConstantViscosity>(ConstantViscosity{
        {IOobject(
             "nu", mesh.time().timeName(), mesh, IOobject::NO_READ,
             IOobject::NO_WRITE, false),
         mesh, nu}});
    model_.reset(
        FilteredTurbulence::New(alpha, U, alphaPhi, phi, *viscosity_).ptr());
    model_->validate();
}

Foam::FluidTurbulence::~FluidTurbulence() = default;

void Foam::FluidTurbulence::addViscosity(volScalarField& nuEff) const
{
    if (model_)
    {
        nuEff += model_->nut();
    }
}

Foam::vectorField Foam::FluidTurbulence::extraForce() const
{
    return model_ ? model_->extraForce() : vectorField();
}

void Foam::FluidTurbulence::correct()
{
    if (model_)
    {
        model_->correct();
    }
}
