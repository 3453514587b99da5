// SPDX-License-Identifier: GPL-3.0-or-later

#include "FluidTurbulence.H"
#include "FilteredTurbulence.H"
#include "TurbulenceView.H"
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
    shownViscosity_ = std::make_unique<UniformViscosity>(mesh, nu);
    const auto showAs = [&](const word& name)
    {
        views_.push_back(std::make_unique<TurbulenceView>(
            name, *this, U, phi, *shownViscosity_));
    };
    showAs(turbulenceModel::propertiesName);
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
        if (!U.group().empty())
        {
            showAs(IOobject::groupName(
                turbulenceModel::propertiesName, U.group()));
        }
        return;
    }
    readModel_ = [this, &alpha, &U, &alphaPhi, &phi]
    {
        viscosity_ = std::make_unique<ConstantViscosity>(ConstantViscosity{
            {IOobject(
                 "nu", U.instance(), U.db(), IOobject::NO_READ,
                 IOobject::NO_WRITE, false),
             shownViscosity_->nu()}});
        model_.reset(
            FilteredTurbulence::New(alpha, U, alphaPhi, phi, *viscosity_)
                .ptr());
    };
    if (!functionObject::postProcess)
    {
        model()->validate();
    }
}

Foam::FilteredTurbulence* Foam::FluidTurbulence::model() const
{
    if (readModel_)
    {
        std::exchange(readModel_, nullptr)();
    }
    return model_.get();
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
