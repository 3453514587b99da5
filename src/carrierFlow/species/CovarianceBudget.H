// SPDX-License-Identifier: GPL-3.0-or-later
// What each part of a step does to the Favre covariance of the solid fraction
// with each species: the terms of Capecelatro's Eq. 5.11.

#ifndef CovarianceBudget_H
#define CovarianceBudget_H

#include "ResultTable.H"
#include "Species.H"

namespace Foam
{

class CovarianceBudget
{
public:
    enum class Cause
    {
        none,
        solidChange,
        convection,
        diffusion,
        reaction
    };

    CovarianceBudget(const Species& species, const Time& time);

    //- Lay the change since the last call to this cause. Masses are by cell.
    void mark(Cause cause, const scalarField& masses, const scalarField& solid);

    //- Of one species at the step's end, the reaction's three parts
    void addReactionParts(
        const word& name, scalar decay, scalar variance, scalar triple);

    //- Collective
    void endStep();

private:
    const Species& species_;
    const Time& time_;
    std::vector<Cause> causes_;

    //- For each mark, this rank's sums of mass and of its product with the
    //  solid fraction. Then for each species, those two times its mass
    //  fraction.
    DynamicList<vector2D> sums_;

    ResultTable table_;
};

}

#endif
