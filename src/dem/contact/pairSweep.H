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

//- Takes the number of a block whose particles have not been read yet
using BeforeBlock = std::function<void(int)>;

//- Eight pairs at a time. Pairs beyond the reach must be out of contact.
double sweepPairs(
    Particles& particles, PairList& list, const ContactSettings& settings,
    const SweepStep& step, const Reach& reach,
    InstructionSet set = bestInstructionSet(),
    const BeforeBlock& beforeBlock = {});

//- One pair at a time: the reference for the vectorised sweep
double sweepPairsPlainly(
    Particles& particles, PairList& list, const ContactSettings& settings,
    const SweepStep& step);

}

#endif
