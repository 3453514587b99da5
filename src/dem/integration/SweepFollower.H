// SPDX-License-Identifier: GPL-3.0-or-later
// What the engine does between the blocks of a sweep. It waits for the ghosts
// only when their pairs come up. It may also move each particle into the next
// step as soon as its forces are whole, which spares a second pass through
// memory.

#ifndef dem_SweepFollower_H
#define dem_SweepFollower_H

#include "Integrator.H"
#include "Surroundings.H"
#include "pairSweep.H"

namespace dem
{

class SweepFollower final : public SweepCompanion
{
public:
    //- Without an integrator, nothing moves
    SweepFollower(
        Particles& particles, const PairList& list, Domain& domain,
        const Integrator* integrator, const HotArray<Packed4>& origins)
        : particles_(particles), list_(list), domain_(domain),
          integrator_(integrator), origins_(origins)
    {
    }

    void betweenBlocks(const int unfinished, const int next) override
    {
        // Messages make headway only when they are asked after.
        constexpr int blocksBetweenAsking = 16;
        const bool needed = next >= list_.firstBlockWithGhosts;
        if (!arrived_ && (needed || next % blocksBetweenAsking == 0))
        {
            arrived_ = domain_.ghostsHaveArrived(needed);
        }
        if (integrator_)
        {
            moveUpTo(list_.finisherStarts[unfinished]);
        }
    }

    //- Call after the sweep. Returns the extremes, if particles have moved.
    std::optional<Extremes> finish()
    {
        domain_.ghostsHaveArrived(true);
        if (!integrator_)
        {
            return std::nullopt;
        }
        moveUpTo(particles_.nOwned());
        return extremes_;
    }

private:
    void moveUpTo(const int end)
    {
        integrator_->moveSome(
            particles_, origins_, list_.finishers.data() + nMoved_,
            end - nMoved_, extremes_);
        nMoved_ = end;
    }

    Particles& particles_;
    const PairList& list_;
    Domain& domain_;
    const Integrator* integrator_;
    const HotArray<Packed4>& origins_;
    bool arrived_ = false;
    int nMoved_ = 0;
    Extremes extremes_;
};

}

#endif
