// SPDX-License-Identifier: GPL-3.0-or-later
// Parcels that each stand for many particles, with their stresses and their
// drag for each volume.

#ifndef coarseGraining_H
#define coarseGraining_H

#include "CloudSettings.H"

namespace Foam
{

//- Scale the contacts and the drag that have been read to the settings' factor
void coarsenForces(const dictionary& properties, CloudSettings& settings);

}

#endif
