// SPDX-License-Identifier: GPL-3.0-or-later

#include "VremanClosure.H"
#include "dictionaryChecks.H"
#include "velocityGradient.H"

Foam::VremanClosure::VremanClosure(
    const ResolvedFlow& flow, const dictionary& coefficients)
    : SubgridClosure(flow), c_(readNumber(coefficients, "c", above(0), 0.07)),
      edges_(edgeSquares())
{
    refuseUnknownKeys(coefficients, {"c"});
}

Foam::scalarField Foam::VremanClosure::viscosity()
{
    const volTensorField gradient(velocityGradient(flow_.U));
    scalarField nut(gradient.size());
    forAll(nut, cell)
    {
        const scalar invariant =
            invariantII(gradientModel(edges_[cell], gradient[cell]));
        nut[cell] =
            c_ * sqr(flow_.delta[cell])
            * sqrt(max(invariant, 0.0) / (magSqr(gradient[cell]) + VSMALL));
    }
    return nut;
}
