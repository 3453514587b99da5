// SPDX-License-Identifier: GPL-3.0-or-later
#include "DynamicDiffusivity.H"
#include "SubgridClosure.H"
#include "fvcGrad.H"

Foam::DynamicDiffusivity::DynamicDiffusivity(const volVectorField& U)
    : U_(U), filter_(U.mesh()), widthsSqr_(sqr(cellWidths(U.mesh())))
{
}

Foam::scalarField
Foam::DynamicDiffusivity::of(const volScalarField& field) const
{
    volSymmTensorField strain(dev(symm(fvc::grad(U_))));
    const volScalarField rate(sqrt(2.0) * mag(strain));
    volVectorField slope("slope", 1 * fvc::grad(field));
    volVectorField modelled(rate * slope);
    volVectorField carried(U_ * field);
    volVectorField coarseU("coarseVelocity", 1 * U_);
    volScalarField coarse("coarseScalar", 1 * field);
    filter_.apply(strain);
    filter_.apply(coarse);
    for (volVectorField* term : {&slope, &modelled, &carried, &coarseU})
    {
        filter_.apply(*term);
    }

    scalarField products(field.size());
    scalarField squares(field.size());
    forAll(field, cell)
    {
        const vector resolved = carried[cell] - coarseU[cell] * coarse[cell];
        const vector model = widthsSqr_[cell]
                             * (modelled[cell]
                                - TestFilter::widthRatioSqr
                                      * strainRate(strain[cell]) * slope[cell]);
        products[cell] = resolved & model;
        squares[cell] = magSqr(model);
    }
    filter_.applyWithin(products);
    filter_.applyWithin(squares);

    // For a uniform scalar the fit is one round-off error over another.
    return scalarField(
        min(max(products, 0.0) / (mag(squares) + ROOTVSMALL), 1.0) * widthsSqr_
        * rate.primitiveField());
}
