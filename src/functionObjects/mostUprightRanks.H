// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef mostUprightRanks_H
#define mostUprightRanks_H

#include "ParticleCloud.H"

namespace Foam
{

//- How many ranks can share a bed in upright columns. Zero unless the particles
//  lie on a floor, under an empty top.
label mostUprightRanks(const ParticleCloud& cloud);

}

#endif
