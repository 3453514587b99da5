// SPDX-License-Identifier: GPL-3.0-or-later
// What lies beyond each face of each cell, on any mesh.

#ifndef forEachSide_H
#define forEachSide_H

#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{

//- The cells' across a coupled patch, and else the patch's own
template<class Type>
tmp<Field<Type>> valuesBeyond(const fvPatchField<Type>& side)
{
    return side.coupled() ? side.patchNeighbourField() : tmp<Field<Type>>(side);
}

//- Call visit(cell, value beyond, outward flux) from both sides of each face
template<class Visit>
void forEachSide(
    const volScalarField& field, const surfaceScalarField& flux,
    const Visit& visit)
{
    const fvMesh& mesh = field.mesh();
    forAll(flux, face)
    {
        const label owner = mesh.owner()[face];
        const label neighbour = mesh.neighbour()[face];
        visit(owner, field[neighbour], flux[face]);
        visit(neighbour, field[owner], -flux[face]);
    }
    for (const fvPatchScalarField& side : field.boundaryField())
    {
        const scalarField beyond(valuesBeyond(side));
        const scalarField& outward = flux.boundaryField()[side.patch().index()];
        forAll(beyond, face)
        {
            visit(side.patch().faceCells()[face], beyond[face], outward[face]);
        }
    }
}

}

#endif
