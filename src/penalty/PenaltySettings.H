// SPDX-License-Identifier: GPL-3.0-or-later
// The section `penalty` of particleProperties, and `coupledSolver` of
// fvSolution.

#ifndef PenaltySettings_H
#define PenaltySettings_H

#include "dictionary.H"

#include <optional>

namespace Foam
{

class fvMesh;

struct PenaltySettings
{
    explicit PenaltySettings(const dictionary& dict);

    //- Over the fluid's, at a solid fraction (Vincent et al., section 2.3.3)
    using Law = scalar (*)(scalar solid, scalar ratio);

    // At the cells' centres, and at their edges
    Law tearing;
    Law shearing;

    //- In cells: how far beyond a surface the law may make the fluid stiff
    scalar stiffMargin;

    scalar viscosityRatio;

    //- In cells: how much smaller a diameter is for the viscosity
    scalar diameterReduction;
};

struct SolverControls
{
    explicit SolverControls(const fvMesh& mesh);

    //- Whether the momentum equation is factorised exactly
    bool direct = false;

    //- Whether that may become so
    bool mayTurnDirect = false;

    scalar tolerance;
    label maxIter;

    std::optional<scalar> givenAugmentation;

    //- K of Vincent et al., Eq. 10. It only slows an incomplete factorisation.
    scalar augmentation() const
    {
        return givenAugmentation.value_or(direct ? 1000 : 0);
    }

    std::string petscOptions;
};

}

#endif
