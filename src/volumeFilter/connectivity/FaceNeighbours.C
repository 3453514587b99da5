// SPDX-License-Identifier: GPL-3.0-or-later

#include "FaceNeighbours.H"
#include "coupledPatches.H"
#include "emptyPolyPatch.H"
#include "processorPolyPatch.H"
#include "syncTools.H"

namespace Foam::filtering
{
namespace
{

void requireTranslation(const polyPatch& patch)
{
    if (const auto kind = unsupportedCoupling(patch))
    {
        FatalErrorInFunction
            << "Patch '" << patch.name() << "' in constant/polyMesh/boundary is"
            << " of type '" << kind->c_str()
            << "'. The volume filter passes only through processor patches"
            << " and translational cyclic patches." << exit(FatalError);
    }
}

}

FaceNeighbours::FaceNeighbours(const polyMesh& mesh, CellHalo& halo)
    : mesh_(mesh), faceOwner_(mesh.faceOwner()),
      faceNeighbour_(mesh.faceNeighbour()), inPlane_(Zero)
{
    for (direction axis = 0; axis < vector::nComponents; ++axis)
    {
        inPlane_(axis, axis) = mesh.solutionD()[axis] > 0 ? 1 : 0;
    }
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        requireTranslation(patch);
    }

    const vectorField shifts(periodicShifts(mesh));
    labelList otherCells(SubList<label>(
        faceOwner_, mesh.nBoundaryFaces(), mesh.nInternalFaces()));
    syncTools::swapBoundaryFaceList(mesh, otherCells);

    acrossBoundary_.reserve(mesh.nBoundaryFaces());
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const label rank =
            isA<processorPolyPatch>(patch)
                ? refCast<const processorPolyPatch>(patch).neighbProcNo()
                : Pstream::myProcNo();
        const label uncoupled = isA<emptyPolyPatch>(patch) ? empty : wall;
        forAll(patch, i)
        {
            const label cell =
                otherCells[patch.start() + i - mesh.nInternalFaces()];
            acrossBoundary_.push_back(
                {patch.coupled() ? halo.slotOf({rank, cell}) : uncoupled,
                 shifts[patch.index()]});
        }
    }
}

}
