// SPDX-License-Identifier: GPL-3.0-or-later
// Add the forces between particles to their loads. Each sweep returns the
// largest stiffness over mass that it met.

#ifndef dem_pairSweep_H
#define dem_pairSweep_H

#include "PairList.H"
#include "contactForce.H"
#include "dispatch.H"

namespace dem
{

//- Work that goes along with a sweep, while its particles are in the cache
class SweepCompanion
{
public:
    virtual ~SweepCompanion() = default;

    //- The blocks before `unfinished` have given all their forces. Those from
    //  `next` on have not been read.
    virtual void betweenBlocks(int unfinished, int next) = 0;
};

//- Eight pairs at a time. Pairs beyond the reach must be out of contact.
double sweepPairs(
    Particles& particles, PairList& list, const ContactSettings& settings,
    const SweepStep& step, const Reach& reach,
    InstructionSet set = bestInstructionSet(),
    SweepCompanion* companion = nullptr);

//- One pair at a time: the reference for the vectorised sweep
double sweepPairsPlainly(
    Particles& particles, PairList& list, const ContactSettings& settings,
    const SweepStep& step);

}

#endif
