// SPDX-License-Identifier: GPL-3.0-or-later
// A patch stays where it is, so its motion must lie in its own surface.

#ifndef refuseMotionOutOfSurface_H
#define refuseMotionOutOfSurface_H

#include "WallMotion.H"
#include "dictionary.H"

namespace Foam
{

class polyPatch;

//- Collective. The dictionary holds the entry `motion`.
void refuseMotionOutOfSurface(
    const dictionary& dict, const dem::WallMotion& motion,
    const polyPatch& patch);

}

#endif
