// SPDX-License-Identifier: GPL-3.0-or-later
// Gives each of an injector's particles to the one rank whose mesh holds it.

#ifndef placeParticles_H
#define placeParticles_H

#include "ListedInjector.H"
#include "MeshPlane.H"

namespace Foam
{

void placeParticles(const ListedInjector& injector, InjectionTarget& cloud);

}

#endif
