// SPDX-License-Identifier: GPL-3.0-or-later

#include "SubgridClosure.H"
#include "depthOf.H"

Foam::tmp<Foam::scalarField> Foam::cellWidths(const polyMesh& mesh)
{
    const scalar depth = depthOf(mesh, mesh.geometricD());
    return pow(mesh.cellVolumes() / depth, 1.0 / mesh.nGeometricD());
}

Foam::symmTensorField Foam::SubgridClosure::edgeSquares() const
{
    const fvMesh& cells = mesh();
    const scalarField widths(cellWidths(cells));
    symmTensorField squares(cells.nCells(), Zero);
    forAll(squares, cell)
    {
        for (const label face : cells.cells()[cell])
        {
            const vector arm =
                cells.faceCentres()[face] - cells.cellCentres()[cell];
            squares[cell] += 4 * mag(cells.faceAreas()[face] & arm) * sqr(arm);
        }
        squares[cell] /= sqr(widths[cell]) * cells.cellVolumes()[cell];
    }
    return squares;
}
