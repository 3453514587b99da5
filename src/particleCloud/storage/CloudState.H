// SPDX-License-Identifier: GPL-3.0-or-later
// What a restart must know of the whole cloud, beside its particles' fields.

#ifndef CloudState_H
#define CloudState_H

#include "EveryDigit.H"
#include "dictionary.H"
#include "scalarList.H"
#include "wordList.H"

#include <optional>

namespace Foam
{

class polyMesh;
class Time;

struct CloudState
{
    //- Rises whenever restart data change in form or meaning
    static constexpr label formatVersion = 1;

    label nParticles = 0;
    label nContacts = 0;
    label nextId = 0;

    //- Whether the fields of a coupled run are there
    bool inFluid = false;

    //- What the field `material` counts through
    wordList materials;

    //- The injectors that have had their turn
    wordList injected;

    // Of all particles there ever were, so that neither the particle step nor
    // the filter changes when a restart follows an escape
    scalarList smallestDiameters;
    scalar largestDiameter = 0;

    //- The stiffest contact's stiffness over mass
    scalar frequencySqr = 0;

    //- Since when displacements count, for the particles that were there
    scalar displacementStart = 0;

    //- The entries of wallPoses, or zero where that is not known
    label nWallPoses = 0;

    //- By patch name: number and mass
    dictionary escaped;
    dictionary entered;

    //- By injector name: how far each inflow through a patch has come
    dictionary inflows;

    //- From the present time's folder, if it has a state
    static std::optional<CloudState>
    read(const polyMesh& mesh, const word& cloudName);

    static fileName path(const polyMesh& mesh, const word& cloudName);

    //- Collective. Whether a solver wrote that time, and not only functions.
    static bool isIn(const Time& time, const word& timeName);

    //- Collective. The last such time, or an empty name.
    static word lastTimeBefore(const Time& time, scalar limit);

    bool write(const polyMesh& mesh, const word& cloudName) const;
};

}

#endif
