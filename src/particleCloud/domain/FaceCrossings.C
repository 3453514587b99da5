// SPDX-License-Identifier: GPL-3.0-or-later

#include "FaceCrossings.H"
#include "coupledPatches.H"
#include "processorPolyPatch.H"
#include "syncTools.H"

namespace
{

//- The period or its opposite that matches a shift, or zero if there is none
dem::Vec3
matchingPeriod(const std::vector<dem::Vec3>& periods, const dem::Vec3& shift)
{
    for (const dem::Vec3& period : periods)
    {
        const dem::Vec3 aligned = dot(period, shift) > 0 ? period : -period;
        if (length(aligned - shift) < 1e-3 * length(period))
        {
            return aligned;
        }
    }
    return {};
}

}

Foam::FaceCrossings::FaceCrossings(
    const polyMesh& mesh, const std::vector<PatchRole>& roles)
    : nInternalFaces_(mesh.nInternalFaces())
{
    const label nBoundaryFaces = mesh.nFaces() - nInternalFaces_;
    labelList cellsBeyond(
        SubList<label>(mesh.faceOwner(), nBoundaryFaces, nInternalFaces_));
    syncTools::swapBoundaryFaceList(mesh, cellsBeyond);

    const polyBoundaryMesh& patches = mesh.boundaryMesh();
    const vectorField shifts(vector::zero - periodicShifts(mesh));
    for (const vector& shift : shifts)
    {
        if (mag(shift) > 0
            && length(matchingPeriod(periods_, toDem(shift))) == 0)
        {
            periods_.push_back(toDem(shift));
        }
    }

    for (const polyPatch& patch : patches)
    {
        const auto* processor = dynamic_cast<const processorPolyPatch*>(&patch);
        const int rank =
            processor ? processor->neighbProcNo() : Pstream::myProcNo();
        const dem::Vec3 shift =
            matchingPeriod(periods_, toDem(shifts[patch.index()]));
        forAll(patch, i)
        {
            crossings_.push_back(
                {roles[patch.index()], patch.index(), rank,
                 cellsBeyond[patch.start() + i - nInternalFaces_], shift});
        }
    }
}
