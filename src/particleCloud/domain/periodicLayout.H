// SPDX-License-Identifier: GPL-3.0-or-later
// How a mesh lies among its periodic images. A box meets them only at its
// cyclic faces. A vessel whose outlet leads back to its inlet may run into
// them.

#ifndef periodicLayout_H
#define periodicLayout_H

#include "CellLocator.H"
#include "Triangle.H"

namespace Foam
{

//- Collective. Whether no image can come near the mesh but at a cyclic face.
bool meetsImagesOnlyAtCyclics(
    const polyMesh& mesh, const FaceCrossings& crossings);

//- Collective. The periods by which the mesh repeats without overlap.
std::vector<dem::Vec3> tilingPeriods(
    const polyMesh& mesh, const FaceCrossings& crossings,
    const CellLocator& locator);

//- Collective. The cyclic faces of all ranks, facing into the mesh, except
//  those of the given periods.
std::vector<dem::Triangle> cyclicTriangles(
    const polyMesh& mesh, const FaceCrossings& crossings,
    const std::vector<dem::Vec3>& except = {});

}

#endif
