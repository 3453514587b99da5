// SPDX-License-Identifier: GPL-3.0-or-later
// The fluid's time derivatives: Euler, backward or CrankNicolson.

#ifndef TimeScheme_H
#define TimeScheme_H

#include "fvMatrices.H"

namespace Foam
{

class TimeScheme
{
public:
    //- Refuses other schemes
    TimeScheme(const volScalarField& alpha, const volVectorField& U);

    bool secondOrder() const { return momentumScheme() != "Euler"; }

    //- Whether a step's rate depends on the rates of all earlier ones
    bool recursive() const { return momentumScheme() == "CrankNicolson"; }

    //- Of one step
    struct Rates
    {
        //- Of alpha
        tmp<volScalarField> fill;

        //- The rate of alpha*U, less U times that of alpha
        tmp<fvVectorMatrix> inertia;

        //- Of the new U in that, over what it has with Euler's scheme
        tmp<volScalarField> weightOfNew;
    };

    //- They are Euler's as far as cells are not trusted. Call it once in a
    //  step, as v1912's CrankNicolson moves on at every call.
    //  The backward scheme keeps momentum if it is told the last step's trust.
    Rates rates(
        const scalarField& trust, const scalarField* lastTrust = nullptr) const;

private:
    word schemeOf(const word& arguments) const;
    word momentumScheme() const;
    tmp<volScalarField> fillRate(const word& scheme) const;
    void keepMomentum(
        fvVectorMatrix& inertia, const scalarField& trust,
        const scalarField& lastTrust, scalar leastTrust) const;

    const volScalarField& alpha_;
    const volVectorField& U_;
};

}

#endif
