// SPDX-License-Identifier: GPL-3.0-or-later
// A cloud's set-up from ladenFoam's own dictionary.

#ifndef readParticleProperties_H
#define readParticleProperties_H

#include "CloudSettings.H"

namespace Foam
{

//- The dictionary must bear the name of its file. A resolved solver reads the
//  section `driven` itself.
CloudSettings readParticleProperties(
    const dictionary& properties, const polyMesh& mesh, bool withFluid,
    bool resolved = false);

}

#endif
