// SPDX-License-Identifier: GPL-3.0-or-later
// A step's correctors end before its equations are quite solved. Where a fast
// suspension turns what is left into a steady force, this says so.

#ifndef MomentumWatch_H
#define MomentumWatch_H

#include "CarrierFields.H"
#include "fvMatricesFwd.H"

namespace Foam
{

class MomentumWatch
{
public:
    explicit MomentumWatch(const CarrierFields& fields) : fields_(fields) {}

    //- Call once in each step
    bool wantsALook();

    //- Collective, after the last corrector. The forces are by volume: all that
    //  the equation lacks, and of those the drag.
    void look(
        const fvVectorMatrix& momentum,
        const surfaceScalarField& convectingFlux, const vectorField& forces,
        const vectorField& drag, label nOuterCorrectors);

private:
    const CarrierFields& fields_;
    int nSteps_ = 0;
    int nLooks_ = 0;
    bool hasWarned_ = false;

    // Sums over the latest looks, along the mean flow
    scalar stray_ = 0;
    scalar drive_ = 0;
};

}

#endif
