// SPDX-License-Identifier: GPL-3.0-or-later
// A gas's density at a low Mach number, and the mass that particles add to it.
// The flow's equations stay divided by the constant density of the case.

#ifndef VariableDensity_H
#define VariableDensity_H

#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{

class VariableDensity
{
public:
    //- Starts from the saved density, or else from the wanted ratio. The flux
    //  is null unless the gas is shut in.
    VariableDensity(
        const volScalarField& alpha, const dimensionedScalar& reference,
        const volScalarField& wantedRatio, const surfaceScalarField* shutFlux);

    // Set these before each step. All are over the reference density.

    //- The density by the equation of state, at the reference pressure
    volScalarField wanted;

    //- The mass given to a unit of volume in a second
    scalarField source;

    //- And its momentum
    vectorField momentumSource;

    //- Once alpha is that of the step's end. Returns the rate of mass(), less
    //  the source.
    tmp<volScalarField> advance();

    tmp<volScalarField> ratio() const { return rho_ / reference_; }

    const surfaceScalarField& faceRatio() const { return faceRatio_; }

    //- Alpha times the ratio, with its old value
    tmp<volScalarField> mass() const;

    //- The thermodynamic pressure over its reference
    scalar pressureRatio() const { return pressureRatio_; }

private:
    tmp<surfaceScalarField> firstFaceRatio();
    void refuseThroughFlow() const;

    const volScalarField& alpha_;
    dimensionedScalar reference_;
    const surfaceScalarField* shutFlux_;
    volScalarField rho_;
    scalarField oldRatio_;
    surfaceScalarField faceRatio_;
    scalar pressureRatio_ = 1;
};

}

#endif
