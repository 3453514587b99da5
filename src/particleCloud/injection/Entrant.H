// SPDX-License-Identifier: GPL-3.0-or-later
// A particle that has entered a little before the moment at which the cloud
// takes it in, and has flown freely since.

#ifndef Entrant_H
#define Entrant_H

#include "Injector.H"
#include "SphereSet.H"
#include "Walls.H"
#include "demConversions.H"

namespace Foam
{

inline dem::Sphere sphereOf(const NewParticle& particle)
{
    return {toDem(particle.position), particle.diameter / 2};
}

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
