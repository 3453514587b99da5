// SPDX-License-Identifier: GPL-3.0-or-later
// Shows the fluid as the single-phase model that OpenFOAM's function objects
// and boundary conditions look up. It solves nothing.

#ifndef TurbulenceView_H
#define TurbulenceView_H

#include "transportModel.H"
#include "IncompressibleTurbulenceModel.H"

namespace Foam
{

class FluidTurbulence;

class UniformViscosity : public transportModel
{
public:
    UniformViscosity(const fvMesh& mesh, const dimensionedScalar& nu)
        : mesh_(mesh), nu_(nu)
    {
    }

    tmp<volScalarField> nu() const override;
    tmp<scalarField> nu(label patch) const override;

    void correct() override {}
    bool read() override { return true; }

private:
    const fvMesh& mesh_;
    dimensionedScalar nu_;
};

class TurbulenceView : public IncompressibleTurbulenceModel<transportModel>
{
public:
    TurbulenceView(
        const word& name, const FluidTurbulence& fluid, const volVectorField& U,
        const surfaceScalarField& phi, const UniformViscosity& viscosity);

    //- Wall functions find the model's production by it
    const word& type() const override;

    bool read() override;
    void correct() override {}
    const dictionary& coeffDict() const override;

    tmp<volScalarField> nut() const override;
    tmp<scalarField> nut(label patch) const override;
    tmp<volScalarField> nuEff() const override;
    tmp<scalarField> nuEff(label patch) const override;
    tmp<volScalarField> k() const override;
    tmp<volScalarField> epsilon() const override;
    tmp<volSymmTensorField> R() const override;

    //- Without the fluid fraction, since a wall takes the particles' share too
    tmp<volSymmTensorField> devRhoReff() const override;

    // Later releases require these two, and earlier ones do not know them.
    tmp<volSymmTensorField> devRhoReff(const volVectorField& U) const;
    tmp<volScalarField> omega() const;

private:
    const FluidTurbulence& fluid_;
};

}

#endif
