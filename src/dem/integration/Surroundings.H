// SPDX-License-Identifier: GPL-3.0-or-later
// What the engine needs from outside: other ranks, periodicity and the fluid.

#ifndef dem_Surroundings_H
#define dem_Surroundings_H

#include "ContactMemory.H"
#include "Flights.H"
#include "PairSearch.H"

#include <array>

namespace dem
{

//- Four numbers share one reduction
using Maxima = std::array<double, 4>;

//- The defaults are those of one rank in open space
class Domain
{
public:
    virtual ~Domain() = default;

    virtual void takeLargestOfAllRanks(Maxima&) const {}

    //- The particles that migrate() would now move, wrap or remove, if that is
    // known
    virtual std::optional<std::vector<int>> findLeavers(Particles&)
    {
        return std::nullopt;
    }

    //- Hand particles to the ranks that hold them now, each with copies of its
    //  records. Wrap them over periodic faces, and remove those that escape.
    virtual void migrate(Particles&, std::vector<ContactRecord>&) {}

    //- Append the ghosts, which stay the same particles until the next call
    virtual void createGhosts(Particles&) {}

    //- Remove the pairs whose ghost is an image that no periodic face shows
    virtual void dropHiddenPairs(const Particles&, HotArray<Pair>&) const {}

    virtual void updateGhosts(Particles&) {}

    //- Start the same. Until they have arrived, ghosts must not be read.
    virtual void sendToGhosts(Particles& particles) { updateGhosts(particles); }

    virtual bool ghostsHaveArrived(bool /*wait*/) { return true; }

    //- Whether they may take time to arrive
    virtual bool hasRemoteGhosts() const { return false; }

    //- As updateGhosts(), but leave periodic images at their originals' places
    virtual void copyToGhosts(Particles&) {}

    //- What each ghost's position then lacks
    virtual std::vector<Vec3> ghostShifts() { return {}; }

    //- Send news of owned particles to their ghosts, and append the news of
    //  this rank's ghosts
    virtual void tellGhosts(std::vector<FlightNews>&) {}

    //- Copy records to wherever their first particle is a ghost
    virtual void shareWithGhosts(const Particles&, std::vector<ContactRecord>&)
    {
    }
};

class Drag
{
public:
    virtual ~Drag() = default;

    //- Set each particle's drive and rate for the coming span of time
    virtual void refresh(Particles& particles, double duration) const = 0;
};

}

#endif
