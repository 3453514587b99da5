// SPDX-License-Identifier: GPL-3.0-or-later
// Where particles were last located, as the volume filter takes it.

#ifndef particlePoints_H
#define particlePoints_H

#include "Particles.H"
#include "VolumeFilter.H"
#include "demConversions.H"

namespace Foam
{

inline MeshPoint pointOf(const dem::Identity& identity)
{
    return {toFoam(identity.located), identity.cell};
}

}

#endif
