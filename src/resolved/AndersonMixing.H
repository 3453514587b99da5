// SPDX-License-Identifier: GPL-3.0-or-later
// Speeds up the iteration x = g(x), by the mix of its last results that leaves
// the least residual (Anderson 1965). Each rank holds a part of x.

#ifndef AndersonMixing_H
#define AndersonMixing_H

#include "scalarField.H"

#include <deque>

namespace Foam
{

class AndersonMixing
{
public:
    //- The weights make the entries of x comparable
    explicit AndersonMixing(const scalarField& weights) : weights_(weights) {}

    //- Returns the x to try next. Collective.
    scalarField next(const scalarField& tried, const scalarField& result);

private:
    scalarField weights_;
    scalarField lastResidual_;
    scalarField lastResult_;

    // From one iteration to the next
    std::deque<scalarField> residualChanges_;
    std::deque<scalarField> resultChanges_;

    bool begun_ = false;
};

}

#endif
