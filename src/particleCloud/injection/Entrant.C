// SPDX-License-Identifier: GPL-3.0-or-later

#include "Entrant.H"
#include "foamCompat.H"

namespace Foam
{
namespace
{

//- By the walls that this rank knows. Each stride is as long as the way is sure
//  to be clear, or else too short to take the centre through a wall.
scalar timeClearOfWalls(
    const Entrant& entrant, const dem::Walls& walls, const vector& gravity)
{
    const scalar radius = entrant.atPatch.diameter / 2;
    const scalar speed =
        mag(entrant.atPatch.velocity) + entrant.flightTime * mag(gravity);
    const auto gapAt = [&](const scalar time)
    {
        const point centre =
            Entrant{entrant.atPatch, time}.now(gravity).position;
        return walls.clearance(toDem(centre), walls.longestReach()) - radius;
    };

    scalar clear = 0;
    scalar trial = 0;
    for (scalar gap = gapAt(trial); gap >= 0; gap = gapAt(trial))
    {
        if (speed * (entrant.flightTime - trial) <= gap)
        {
            return entrant.flightTime;
        }
        clear = trial;
        trial = min(trial + max(gap, radius / 4) / speed, entrant.flightTime);
    }

    // Finely, so that the result does not depend on the strides
    while (speed * (trial - clear) > 1e-10 * radius
           && trial - clear > 1e-14 * trial)
    {
        const scalar middle = (clear + trial) / 2;
        (gapAt(middle) >= 0 ? clear : trial) = middle;
    }
    return clear;
}

}
}

void Foam::stopAtWalls(
    std::vector<Entrant>& entrants, const dem::Walls& walls,
    const vector& gravity)
{
    scalarList times(static_cast<label>(entrants.size()));
    forAll(times, i)
    {
        times[i] = timeClearOfWalls(entrants[i], walls, gravity);
    }
    combineOnAllRanks(times, minEqOp<scalar>());
    forAll(times, i)
    {
        entrants[i].flightTime = times[i];
    }
}
