// SPDX-License-Identifier: GPL-3.0-or-later
// The reactions of all catalyticReaction options in one step: what they do to
// the species in each cell, and to the particles on which they take place.

#ifndef Catalysis_H
#define Catalysis_H

#include "ParticleKernels.H"
#include "ReactionNetwork.H"
#include "ReactionStep.H"
#include "Species.H"

namespace Foam
{

class Catalysis
{
public:
    //- Collective
    Catalysis(
        Species& species, const FluidCoupling& coupling,
        const scalarField& solidFraction, bool withHeat);

    //- For a part of the step. Masses are by cell, over the case's density.
    void react(scalar duration, const scalarField& masses);

    //- By species: this rank's gain so far, in those units
    const scalarField& produced() const { return produced_; }

    //- By cell: the share of a species that is used up in a second
    tmp<scalarField> decayRates(label index) const;

    //- Deactivate the particles. Returns the heat that each gains, in J, or
    //  nothing without heat. Collective.
    scalarField finishStep();

private:
    void readOptions();
    void findActiveCatalyst();
    closures::ReactionNetwork networkAt(scalar temperature) const;

    Species& species_;
    const FluidCoupling& coupling_;
    bool withHeat_;
    std::vector<closures::ReactionStep> steps_;
    scalarField deactivationRates_;

    //- By particle: volume times activity
    scalarField activeVolumes_;

    // By cell: that filtered, and the temperature that it weights
    scalarField active_;
    scalarField temperatures_;

    // By cell, over the step so far
    scalarField doses_;
    scalarField heats_;

    scalarField produced_;
};

}

#endif
