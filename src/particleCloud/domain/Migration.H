// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps each particle on the rank whose cell holds it, and counts those that
// leave through escape patches.

#ifndef Migration_H
#define Migration_H

#include "CellLocator.H"
#include "Surroundings.H"
#include "Halo.H"

#include <utility>

namespace Foam
{

class Migration
{
public:
    Migration(
        const polyMesh& mesh, const FaceCrossings& crossings,
        const CellLocator& locator, const Halo& halo);

    //- Update particles' cells, up to the first that has left this rank's mesh.
    //  Returns whether any particle, on any rank, has left it.
    bool locate(dem::Particles& particles) const;

    //- The same for all, and returns those that have left
    std::vector<int> findLeavers(dem::Particles& particles) const;

    void migrate(dem::Particles&, std::vector<dem::ContactRecord>& records);

    //- A particle that has escaped, located at the point where it did
    struct Departure
    {
        dem::Particle particle;
        label patch;
    };

    std::vector<Departure> takeDepartures()
    {
        return std::exchange(departures_, {});
    }

private:
    //- One that is in none of this rank's cells, though the walk to it has met
    //  no way out
    struct Stray
    {
        dem::Particle particle;

        //- The wall face that the walk met, or -1
        label face;
    };

    void refuseLost(const Stray& stray) const;

    //- Collective. Each is sent on, has escaped, or stops the run.
    template<class Send>
    void settle(const std::vector<Stray>& strays, const Send& send);

    //- Walk to the particle, and note its cell if it is on this rank. A stray
    //  has the cell -1.
    CellLocator::WalkEnd follow(dem::Particles& particles, int i) const;

    //- Move particles from `first` on over at most one coupled face each.
    //  Returns the index of the first arrival, or -1 if no rank sent any.
    int hop(dem::Particles&, int first, std::vector<dem::ContactRecord>&);

    const polyMesh& mesh_;
    const FaceCrossings& crossings_;
    const CellLocator& locator_;
    const Halo& halo_;
    std::vector<Departure> departures_;
};

}

#endif
