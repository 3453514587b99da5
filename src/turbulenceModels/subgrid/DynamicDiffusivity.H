// SPDX-License-Identifier: GPL-3.0-or-later
// A scalar's sub-grid diffusivity, C delta^2 |S|, with the coefficient that
// best fits the flux between the grid's and the test filter (Moin et al. 1991).

#ifndef DynamicDiffusivity_H
#define DynamicDiffusivity_H

#include "TestFilter.H"

namespace Foam
{

class DynamicDiffusivity
{
public:
    explicit DynamicDiffusivity(const volVectorField& U);

    //- Collective
    scalarField of(const volScalarField& field) const;

private:
    const volVectorField& U_;
    TestFilter filter_;
    scalarField widthsSqr_;
};

}

#endif
