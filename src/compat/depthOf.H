// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef depthOf_H
#define depthOf_H

#include "polyMesh.H"

namespace Foam
{

//- The product of a mesh's extents along the directions that are marked -1
inline scalar depthOf(const polyMesh& mesh, const Vector<label>& directions)
{
    scalar depth = 1;
    for (direction axis = 0; axis < vector::nComponents; ++axis)
    {
        depth *= directions[axis] < 0 ? mesh.bounds().span()[axis] : 1;
    }
    return depth;
}

}

#endif
