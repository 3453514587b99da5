// SPDX-License-Identifier: GPL-3.0-or-later

#include "periodicDirections.H"
#include "FaceCrossings.H"
#include "MeshRegion.H"
#include "meshSupport.H"
#include "polyMesh.H"

Foam::symmTensor Foam::periodicDirections(const polyMesh& mesh)
{
    refuseUnsupportedMesh(mesh);
    return periodicDirections(FaceCrossings(mesh, closedRoles(mesh)).periods());
}
