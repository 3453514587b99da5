// SPDX-License-Identifier: GPL-3.0-or-later
// A particle that has entered a little before the moment at which the cloud
// takes it in, and has flown freely since.

#ifndef Entrant_H
#define Entrant_H

#include "Injector.H"
#include "Walls.H"

namespace Foam
{

struct Entrant
{
    //- Just clear of the patch
    NewParticle atPatch;

    scalar flightTime;

    NewParticle now(const vector& gravity) const
    {
        NewParticle particle = atPatch;
        particle.position +=
            flightTime * (atPatch.velocity + flightTime / 2 * gravity);
        particle.velocity += flightTime * gravity;
        return particle;
    }
};

//- Collective, with the same entrants on every rank. Ends each flight where it
//  first touches a wall.
void stopAtWalls(
    std::vector<Entrant>& entrants, const dem::Walls& walls,
    const vector& gravity);

}

#endif
