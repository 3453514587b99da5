// SPDX-License-Identifier: GPL-3.0-or-later

#include "coupledPatches.H"
#include "foamCompat.H"
#include "processorCyclicPolyPatch.H"
#include "syncTools.H"

namespace Foam
{
namespace
{

//- The cyclic patch that this one is, or is a part of; otherwise -1
label cyclicIndex(const polyPatch& patch)
{
    if (isA<processorCyclicPolyPatch>(patch))
    {
        return refCast<const processorCyclicPolyPatch>(patch).referPatchID();
    }
    return isA<cyclicPolyPatch>(patch) ? patch.index() : -1;
}

}
}

std::optional<std::string> Foam::unsupportedCoupling(const polyPatch& patch)
{
    const auto* coupled = dynamic_cast<const coupledPolyPatch*>(&patch);
    if (!coupled)
    {
        return std::nullopt;
    }
    if (!isA<cyclicPolyPatch>(patch) && !isA<processorPolyPatch>(patch))
    {
        return patch.type();
    }
    if (coupled->transform() == coupledPolyPatch::ROTATIONAL
        || !coupled->parallel())
    {
        return "rotational cyclic";
    }
    return std::nullopt;
}

Foam::vectorField Foam::periodicShifts(const polyMesh& mesh)
{
    const polyBoundaryMesh& patches = mesh.boundaryMesh();
    vectorField otherCentres(SubField<vector>(
        mesh.faceCentres(), mesh.nBoundaryFaces(), mesh.nInternalFaces()));
    syncTools::swapBoundaryFaceList(mesh, otherCentres);

    // Faces match only to a tolerance. Unlike their mean, the middle of their
    // range does not depend on how the ranks share them.
    vectorField least(patches.nNonProcessor(), vector::max);
    vectorField most(least.size(), vector::min);
    for (const polyPatch& patch : patches)
    {
        const label cyclic = cyclicIndex(patch);
        for (label i = 0; cyclic >= 0 && i < patch.size(); ++i)
        {
            const label face = patch.start() + i;
            vector shift = mesh.faceCentres()[face]
                           - otherCentres[face - mesh.nInternalFaces()];

            // The two sides of a cyclic baffle differ by round-off alone.
            if (magSqr(shift) < 1e-8 * mag(mesh.faceAreas()[face]))
            {
                shift = Zero;
            }
            least[cyclic] = min(least[cyclic], shift);
            most[cyclic] = max(most[cyclic], shift);
        }
    }
    combineOnAllRanks(least, minEqOp<vector>());
    combineOnAllRanks(most, maxEqOp<vector>());

    vectorField shifts(patches.size(), Zero);
    for (const polyPatch& patch : patches)
    {
        if (const label cyclic = cyclicIndex(patch); cyclic >= 0)
        {
            shifts[patch.index()] = (least[cyclic] + most[cyclic]) / 2;
        }
    }
    return shifts;
}
