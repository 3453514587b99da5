// SPDX-License-Identifier: GPL-3.0-or-later
// A particle that rounds a corner may reach another rank, a periodic image or
// an outlet, while the straight line to it meets only a wall.

#ifndef findStrays_H
#define findStrays_H

#include "CellLocator.H"
#include "Halo.H"

namespace Foam
{

//- Collective. For each position and radius, the way that leads to it. Its role
// is coupled
//  if a neighbour holds it, escape if it lies just beyond an escape patch, and
//  otherwise wall.
std::vector<FaceCrossing> findStrays(
    const polyMesh& mesh, const FaceCrossings& crossings,
    const CellLocator& locator, const Halo& halo,
    const std::vector<dem::Vec4>& spheres);

}

#endif
