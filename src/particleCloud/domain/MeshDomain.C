// SPDX-License-Identifier: GPL-3.0-or-later

#include "MeshDomain.H"
#include "PstreamReduceOps.H"
#include "periodicLayout.H"
#include "symmTensor.H"

Foam::MeshDomain::MeshDomain(
    const polyMesh& mesh, const std::vector<PatchRole>& roles)
    : mesh_(mesh), crossings_(mesh, roles), locator_(mesh, crossings_),
      tiling_(Foam::tilingPeriods(mesh, crossings_, locator_)), ghosts_(halo_),
      migration_(mesh, crossings_, locator_, halo_)
{
}

std::vector<dem::WallTriangle>
Foam::MeshDomain::setHaloWidth(const double width)
{
    std::vector<dem::WallTriangle> walls;
    halo_ = Halo(mesh_, crossings_, width, walls);
    return walls;
}

std::vector<dem::Triangle> Foam::MeshDomain::recyclingFaces() const
{
    return cyclicTriangles(mesh_, crossings_, tiling_);
}

void Foam::MeshDomain::takeLargestOfAllRanks(dem::Maxima& values) const
{
    // A tensor carries all four values in one reduction.
    symmTensor all(values[0], values[1], values[2], values[3], 0, 0);
    reduce(all, maxOp<symmTensor>());
    values = {all[0], all[1], all[2], all[3]};
}
