// SPDX-License-Identifier: GPL-3.0-or-later
// Particles that keep entering through a patch, without overlap. Those that
// find no room wait in order, so a crowded inlet does not favour small ones.
//
//     feed { type patch; patch inlet; material glass; diameter 1e-3;
//            massFlowRate 0.01; speed 0.5; }

#ifndef Inflow_H
#define Inflow_H

#include "ParticleRecipe.H"
#include "PatchSurface.H"

namespace Foam
{

class Inflow : public ParticleSource
{
public:
    struct Rate
    {
        //- Of time, and not negative
        std::function<scalar(scalar)> value;

        //- Particles a second, and not kg/s
        bool byNumber;
    };

    //- All that a restart needs
    struct Progress
    {
        label number = 0;

        //- The integral of the rate, less what has entered
        scalar owed = 0;

        //- Gives a waiting particle new places to try
        label nSearches = 0;
    };

    //- What one step has brought, over all ranks
    struct Delivery
    {
        label number = 0;
        scalar mass = 0;
        scalar smallestDiameter = VGREAT;

        //- Follows the rate smoothly, and is within one particle of the rest
        scalar steadyVolume = 0;

        bool blocked = false;
    };

    scalar endTime = VGREAT;

    //- Along the inward normal, beside the recipe's velocity
    scalar speed = 0;

    //- What was due before the run's start, in the rate's unit
    scalar owedAtStart = 0;

    Inflow(PatchSurface surface, ParticleRecipe recipe, Rate rate);

    label patch() const { return surface_.patch(); }

    scalar largestDiameter() const { return recipe_.largestDiameter(); }

    const char* unit() const { return rate_.byNumber ? "particles" : "kg"; }

    //- Collective. Adds the present time step's particles before they move.
    Delivery feed(InjectionTarget& cloud, Progress& progress) const;

private:
    scalar volumeOf(label index) const;

    //- In the rate's unit
    scalar amountOf(label index, scalar density) const;

    bool covers(scalar owed, label index, scalar density) const;

    NewParticle drawParticle(
        label index, dem::Draws draws, const InjectionTarget& cloud) const;

    void admitDue(InjectionTarget& cloud, Progress& progress) const;

    PatchSurface surface_;
    ParticleRecipe recipe_;
    Rate rate_;
};

}

#endif
