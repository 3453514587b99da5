// SPDX-License-Identifier: GPL-3.0-or-later
// Refuses listed particles that start deep in others or in walls, from which
// they would be shot away.

#ifndef refuseOverlaps_H
#define refuseOverlaps_H

#include "CloudSettings.H"
#include "Engine.H"

namespace Foam
{

//- For the particles that this injector has just given to the engine, with
//  ids from firstId on. Collective.
void refuseOverlaps(
    const dem::Engine& engine, const CloudSettings& settings,
    const Injector& injector, label firstId);

}

#endif
