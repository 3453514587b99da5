// SPDX-License-Identifier: GPL-3.0-or-later
#include "limitCorrection.H"
#include "forEachSide.H"
#include "upwind.H"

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
