// SPDX-License-Identifier: GPL-3.0-or-later
#include "limitCorrection.H"
#include "upwind.H"

namespace Foam
{
namespace
{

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
        const scalarField beyond(
            side.coupled() ? side.patchNeighbourField()
                           : tmp<scalarField>(side));
        const scalarField& outward = flux.boundaryField()[side.patch().index()];
        forAll(beyond, face)
        {
            visit(side.patch().faceCells()[face], beyond[face], outward[face]);
        }
    }
}

}
}

void Foam::limitCorrection(
    const volScalarField& field, const scalarField& plainResult,
    const scalarField& volumes, const scalar duration,
    surfaceScalarField& correction)
{
    for (fvsPatchScalarField& side : correction.boundaryFieldRef())
    {
        side *= side.patch().coupled() ? 1 : 0;
    }
    const fvMesh& mesh = field.mesh();
    scalarField highest(max(field.primitiveField(), plainResult));
    scalarField lowest(min(field.primitiveField(), plainResult));
    scalarField gains(field.size(), Zero);
    scalarField losses(field.size(), Zero);
    forEachSide(
        field, correction,
        [&](const label cell, const scalar beyond, const scalar outward)
        {
            highest[cell] = max(highest[cell], beyond);
            lowest[cell] = min(lowest[cell], beyond);
            (outward > 0 ? losses : gains)[cell] += duration * mag(outward);
        });

    // The share of each that keeps a cell within those bounds
    const auto allowed = [&](const scalarField& room, const scalarField& wanted)
    {
        auto share = tmp<volScalarField>::New(
            IOobject(
                "allowed", mesh.time().timeName(), mesh, IOobject::NO_READ,
                IOobject::NO_WRITE, false),
            mesh, dimensionedScalar(dimless, Zero));
        share.ref().primitiveFieldRef() =
            min(volumes * room, wanted) / (wanted + ROOTVSMALL);
        share.ref().correctBoundaryConditions();
        return share;
    };

    const surfaceScalarField reversed(-correction);
    correction *=
        min(upwind<scalar>(mesh, correction)
                .interpolate(allowed(plainResult - lowest, losses)()),
            upwind<scalar>(mesh, reversed)
                .interpolate(allowed(highest - plainResult, gains)()));
}
