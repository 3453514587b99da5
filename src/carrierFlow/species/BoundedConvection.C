// SPDX-License-Identifier: GPL-3.0-or-later

#include "BoundedConvection.H"
#include "convectionScheme.H"
#include "fvcSurfaceIntegrate.H"
#include "linear.H"
#include "upwind.H"

namespace Foam
{
namespace
{

tmp<scalarField> netOutflow(const surfaceScalarField& flux)
{
    return fvc::surfaceIntegrate(flux)().primitiveField()
           * flux.mesh().V().field();
}

//- The fewest in which no cell loses most of its fluid
label countSubSteps(const surfaceScalarField& flux, const volScalarField& alpha)
{
    constexpr scalar mostLost = 0.8;
    const scalarField leaving(
        (fvc::surfaceSum(mag(flux))().primitiveField() + netOutflow(flux)) / 2);
    const scalarField volumes(
        min(alpha.primitiveField(), alpha.oldTime().primitiveField())
        * alpha.mesh().V().field());
    const scalar courant = alpha.time().deltaTValue() * gMax(leaving / volumes);
    return 1 + static_cast<label>(min(courant / mostLost, 1e9));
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

Foam::scalar Foam::patchOutflow(const surfaceScalarField& flux)
{
    scalar total = 0;
    for (const fvsPatchScalarField& side : flux.boundaryField())
    {
        total += side.patch().coupled() ? 0 : sum(side);
    }
    return total;
}

Foam::BoundedConvection::BoundedConvection(
    const surfaceScalarField& flux, const volScalarField& alpha,
    const scalarField& source)
    : flux_(flux), mesh_(flux.mesh()),
      firstVolumes_(alpha.oldTime().primitiveField() * mesh_.V().field()),
      outflow_(netOutflow(flux)), nSubSteps_(countSubSteps(flux, alpha)),
      subStep_(mesh_.time().deltaTValue() / nSubSteps_),
      centring_(
          "centring", 1
                          - min(
                              mesh_.time().deltaT() / nSubSteps_ * mag(flux)
                                  * mesh_.deltaCoeffs()
                                  / (linearInterpolate(alpha) * mesh_.magSf()),
                              dimensionedScalar("1", dimless, 1)))
{
    centring_.setOriented(false);
    if (!source.empty())
    {
        outflow_ -= source * mesh_.V().field();
    }
}

Foam::tmp<Foam::scalarField>
Foam::BoundedConvection::fluidVolumes(const label nDone) const
{
    return firstVolumes_ - (nDone * subStep_) * outflow_;
}

void Foam::BoundedConvection::limit(
    const volScalarField& field, const scalarField& upwindResult,
    const scalarField& volumes, surfaceScalarField& correction) const
{
    scalarField highest(max(field.primitiveField(), upwindResult));
    scalarField lowest(min(field.primitiveField(), upwindResult));
    scalarField gains(field.size(), Zero);
    scalarField losses(field.size(), Zero);
    forEachSide(
        field, correction,
        [&](const label cell, const scalar beyond, const scalar outward)
        {
            highest[cell] = max(highest[cell], beyond);
            lowest[cell] = min(lowest[cell], beyond);
            (outward > 0 ? losses : gains)[cell] += subStep_ * mag(outward);
        });

    // The share of each that keeps a cell within those bounds
    const auto allowed = [&](const scalarField& room, const scalarField& wanted)
    {
        auto share = tmp<volScalarField>::New(
            IOobject(
                "allowed", mesh_.time().timeName(), mesh_, IOobject::NO_READ,
                IOobject::NO_WRITE, false),
            mesh_, dimensionedScalar(dimless, Zero));
        share.ref().primitiveFieldRef() =
            min(volumes * room, wanted) / (wanted + ROOTVSMALL);
        share.ref().correctBoundaryConditions();
        return share;
    };

    const surfaceScalarField reversed(-correction);
    correction *=
        min(upwind<scalar>(mesh_, correction)
                .interpolate(allowed(upwindResult - lowest, losses)()),
            upwind<scalar>(mesh_, reversed)
                .interpolate(allowed(highest - upwindResult, gains)()));
}

Foam::scalar Foam::BoundedConvection::carry(
    volScalarField& field, const label nDone, Istream& scheme,
    const scalarField& supply) const
{
    surfaceScalarField plain(upwind<scalar>(mesh_, flux_).flux(field));
    for (const fvPatchScalarField& side : field.boundaryField())
    {
        // What leaves is the cell's, even where a patch fixes another value.
        const label index = side.patch().index();
        const scalarField& outward = flux_.boundaryField()[index];
        if (!side.coupled())
        {
            plain.boundaryFieldRef()[index] =
                max(outward, 0.0) * side.patchInternalField()
                + min(outward, 0.0) * side;
        }
    }
    surfaceScalarField correction(
        centring_
        * (fv::convectionScheme<scalar>::New(mesh_, flux_, scheme)().flux(
               flux_, field)
           - plain));
    for (fvsPatchScalarField& side : correction.boundaryFieldRef())
    {
        side *= side.patch().coupled() ? 1 : 0;
    }

    const scalarField volumes(fluidVolumes(nDone + 1));
    scalarField gains(-netOutflow(plain));
    if (!supply.empty())
    {
        gains += supply * mesh_.V().field();
    }
    const scalarField upwindResult(
        (fluidVolumes(nDone) * field.primitiveField() + subStep_ * gains)
        / volumes);
    limit(field, upwindResult, volumes, correction);
    field.primitiveFieldRef() =
        upwindResult - subStep_ * netOutflow(correction) / volumes;
    field.correctBoundaryConditions();
    return -subStep_ * patchOutflow(plain);
}
