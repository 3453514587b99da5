// SPDX-License-Identifier: GPL-3.0-or-later
// The directions in which a mesh repeats itself.

#ifndef periodicDirections_H
#define periodicDirections_H

#include "directionsOfPeriods.H"

namespace Foam
{

class polyMesh;

//- The tensor that projects onto them, where no cloud has found the periods.
//  Collective.
symmTensor periodicDirections(const polyMesh& mesh);

}

#endif
