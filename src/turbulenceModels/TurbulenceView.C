// SPDX-License-Identifier: GPL-3.0-or-later

#include "TurbulenceView.H"
#include "FilteredTurbulence.H"
#include "FluidTurbulence.H"
#include "fvcGrad.H"

namespace Foam
{
namespace
{

const geometricOneField unweighted;

template<class Type>
tmp<GeometricField<Type, fvPatchField, volMesh>>
uniformField(const fvMesh& mesh, const dimensioned<Type>& value)
{
    return tmp<GeometricField<Type, fvPatchField, volMesh>>::New(
        IOobject(
            value.name(), mesh.time().timeName(), mesh, IOobject::NO_READ,
            IOobject::NO_WRITE, false),
        mesh, value);
}

template<class Type>
auto fieldOfZeros(
    const fvMesh& mesh, const word& name, const dimensionSet& units)
{
    return uniformField(mesh, dimensioned<Type>(name, units, Zero));
}

}
}

Foam::tmp<Foam::volScalarField> Foam::UniformViscosity::nu() const
{
    return uniformField(mesh_, nu_);
}

Foam::tmp<Foam::scalarField> Foam::UniformViscosity::nu(const label patch) const
{
    return tmp<scalarField>::New(mesh_.boundary()[patch].size(), nu_.value());
}

Foam::TurbulenceView::TurbulenceView(
    const word& name, const FluidTurbulence& fluid, const volVectorField& U,
    const surfaceScalarField& phi, const UniformViscosity& viscosity)
    : IncompressibleTurbulenceModel(
        typeName, unweighted, unweighted, U, phi, phi, viscosity,
        propertiesName),
      fluid_(fluid)
{
    if (name != this->name())
    {
        rename(name);
    }
}

const Foam::word& Foam::TurbulenceView::type() const
{
    return fluid_.model_ ? fluid_.model_->type() : typeName;
}

bool Foam::TurbulenceView::read()
{
    // Without a phase, the view holds the model's name, and watches its file.
    return turbulenceModel::read() && (!fluid_.model_ || fluid_.model_->read());
}

const Foam::dictionary& Foam::TurbulenceView::coeffDict() const
{
    return fluid_.model() ? fluid_.model()->coeffDict() : dictionary::null;
}

Foam::tmp<Foam::volScalarField> Foam::TurbulenceView::nut() const
{
    return fluid_.model() ? fluid_.model()->nut()
                          : fieldOfZeros<scalar>(mesh_, "nut", dimViscosity);
}

Foam::tmp<Foam::scalarField> Foam::TurbulenceView::nut(const label patch) const
{
    return fluid_.model()
               ? fluid_.model()->nut(patch)
               : tmp<scalarField>::New(mesh_.boundary()[patch].size(), Zero);
}

Foam::tmp<Foam::volScalarField> Foam::TurbulenceView::nuEff() const
{
    return nut() + nu();
}

Foam::tmp<Foam::scalarField>
Foam::TurbulenceView::nuEff(const label patch) const
{
    return nut(patch) + nu(patch);
}

Foam::tmp<Foam::volScalarField> Foam::TurbulenceView::k() const
{
    return fluid_.model() ? fluid_.model()->k()
                          : fieldOfZeros<scalar>(mesh_, "k", sqr(dimVelocity));
}

Foam::tmp<Foam::volScalarField> Foam::TurbulenceView::epsilon() const
{
    return fluid_.model() ? fluid_.model()->epsilon()
                          : fieldOfZeros<scalar>(
                              mesh_, "epsilon", sqr(dimVelocity) / dimTime);
}

Foam::tmp<Foam::volScalarField> Foam::TurbulenceView::omega() const
{
    constexpr scalar betaStar = 0.09;
    const dimensionedScalar least("least", sqr(dimVelocity), SMALL);
    return epsilon() / (betaStar * (k() + least));
}

Foam::tmp<Foam::volSymmTensorField> Foam::TurbulenceView::R() const
{
    return fluid_.model()
               ? fluid_.model()->R()
               : fieldOfZeros<symmTensor>(mesh_, "R", sqr(dimVelocity));
}

Foam::tmp<Foam::volSymmTensorField> Foam::TurbulenceView::devRhoReff() const
{
    return devRhoReff(U_);
}

Foam::tmp<Foam::volSymmTensorField>
Foam::TurbulenceView::devRhoReff(const volVectorField& U) const
{
    return -nuEff() * dev(twoSymm(fvc::grad(U)));
}
