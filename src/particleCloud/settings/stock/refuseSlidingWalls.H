// SPDX-License-Identifier: GPL-3.0-or-later
// DPMFoam's particles feel a wall's velocity from the fluid's condition on it,
// but those that we map from its case see walls at rest.

#ifndef refuseSlidingWalls_H
#define refuseSlidingWalls_H

#include "volFieldsFwd.H"

namespace Foam
{

//- Collective. By the values that the walls have now.
void refuseSlidingWalls(const volVectorField& U);

//- Collective. Also until the run's end, where that can be foreseen.
void refuseWallsThatWillSlide(const volVectorField& U);

}

#endif
