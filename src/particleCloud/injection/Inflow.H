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
#include "Timeline.H"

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

        dem::Timeline timeline{};
    };

    //- All that a restart needs
    struct Progress
    {
        label number = 0;

        //- The integral of the rate, less what has entered
        scalar owed = 0;

        //- Gives a waiting particle new places to try
        label nSearches = 0;

        //- Without a fluid: when one that waits tries again
        scalar notBefore = -dem::forever;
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

    //- Collective. Adds a fluid step's particles before they move.
    Delivery feed(InjectionTarget& cloud, Progress& progress) const;

    //- What has entered between two states
    Delivery delivered(
        const Progress& before, const Progress& after, scalar density) const;

    //- The integral of the rate
    scalar supply(scalar from, scalar to) const;

    //- When that reaches the amount, or else `to`
    scalar timeToSupply(scalar from, scalar to, scalar amount) const;

    //- Round-off must not hold back the last of a whole number of particles.
    static constexpr scalar enough = 1 - 1e-6;

    //- In the rate's unit
    scalar amountOf(label index, scalar density) const;

    bool covers(scalar owed, label index, scalar density) const;

    //- A place at the patch for the first particle that waits
    NewParticle tryPlace(
        const Progress& progress, std::size_t attempt,
        const InjectionTarget& cloud) const;

    //- Holds every sphere at such a place
    dem::Box zone(const InjectionTarget& cloud) const;

    //- A bound on how far one then flies
    scalar travel(scalar duration, scalar gravity) const;

    //- The inverse, or forever for particles that stay where they enter
    scalar timeToTravel(scalar distance, scalar gravity) const;

private:
    scalar volumeOf(label index) const;

    scalar highestSpeed() const;

    //- With a random share of one, for the caller's use
    std::pair<NewParticle, scalar> drawParticle(
        label index, dem::Draws draws, const InjectionTarget& cloud) const;

    void admitDue(InjectionTarget& cloud, Progress& progress) const;

    PatchSurface surface_;
    ParticleRecipe recipe_;
    Rate rate_;
};

}

#endif
