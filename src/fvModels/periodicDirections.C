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

Foam::symmTensor Foam::periodicDirections(const std::vector<dem::Vec3>& periods)
{
    symmTensor projection(Zero);
    for (const dem::Vec3& period : periods)
    {
        vector axis = toFoam(unit(period));
        axis -= projection & axis;
        if (mag(axis) > 1e-6)
        {
            projection += sqr(axis) / magSqr(axis);
        }
    }
    return projection;
}
