// SPDX-License-Identifier: GPL-3.0-or-later

#include "SubgridClosure.H"

Foam::tmp<Foam::scalarField> Foam::cellWidths(const polyMesh& mesh)
{
    scalar depth = 1;
    for (direction axis = 0; axis < vector::nComponents; ++axis)
    {
        depth *= mesh.geometricD()[axis] < 0 ? mesh.bounds().span()[axis] : 1;
    }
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
