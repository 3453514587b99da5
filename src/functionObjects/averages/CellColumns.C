// SPDX-License-Identifier: GPL-3.0-or-later

#include "CellColumns.H"
#include "demConversions.H"
#include "dictionaryChecks.H"
#include "polyMesh.H"
#include "regionSplit.H"

Foam::CellColumns::CellColumns(
    const polyMesh& mesh, const std::vector<dem::Vec3>& periods,
    const dictionary& dict)
{
    // Meshes are often written with six digits.
    constexpr scalar tolerance = 0.01;

    const vector along = readDirection(dict, "direction");
    for (const dem::Vec3& each : periods)
    {
        if (mag(along ^ toFoam(each)) < 1e-4 * length(each))
        {
            period = mag(toFoam(each)) * along;
        }
    }
    if (mag(period) == 0)
    {
        refuseEntry(
            dict, "direction",
            "The mesh does not repeat along it. Give the direction from one "
            "cyclic patch to its neighbour.");
    }

    boolList isSide(mesh.nFaces());
    bool straight = true;
    scalarField endAreas(mesh.nCells(), Zero);
    forAll(isSide, face)
    {
        const vector& area = mesh.faceAreas()[face];
        const scalar cosine = mag(area & along) / mag(area);
        isSide[face] = cosine < 0.5;
        straight = straight && min(cosine, 1 - cosine) < tolerance;
        endAreas[mesh.faceOwner()[face]] += cosine * mag(area);
        if (mesh.isInternalFace(face))
        {
            endAreas[mesh.faceNeighbour()[face]] += cosine * mag(area);
        }
    }
    const regionSplit columns(mesh, isSide);
    column = columns;
    const label nCells = returnReduce(mesh.nCells(), sumOp<label>());
    nLayers = nCells / columns.nRegions();

    const scalar spacing = mag(period) / nLayers;
    const scalarField places((mesh.cellCentres() & along) / spacing);
    const scalar lowest = gMin(places);
    layer.setSize(mesh.nCells());
    forAll(layer, cell)
    {
        layer[cell] =
            static_cast<label>(std::lround(places[cell] - lowest)) % nLayers;
        straight =
            straight
            && mag(spacing * endAreas[cell] / mesh.cellVolumes()[cell] - 2)
                   < tolerance;
    }
    if (!returnReduce(straight, andOp<bool>())
        || nLayers * columns.nRegions() != nCells)
    {
        refuseEntry(
            dict, "direction",
            "The cells do not form straight columns of equal steps along it. "
            "Use a mesh that is extruded that way, without grading.");
    }
}
