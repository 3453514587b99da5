// SPDX-License-Identifier: GPL-3.0-or-later
// What a particle covers of a cell: a sphere, or on a planar mesh a cylinder.

#ifndef cutByBody_H
#define cutByBody_H

#include "RectilinearMesh.H"
#include "boxCut.H"

namespace Foam
{

//- The corners count from the body's centre
inline dem::BoxCut cutByBody(
    const RectilinearMesh& grid, const vector& low, const vector& high,
    const scalar radius)
{
    const dem::Point from{low.x(), low.y(), low.z()};
    const dem::Point to{high.x(), high.y(), high.z()};
    return grid.emptyAxis() < 0
               ? dem::cutBySphere(from, to, radius)
               : dem::cutByCylinder(from, to, radius, grid.emptyAxis());
}

}

#endif
