// SPDX-License-Identifier: GPL-3.0-or-later

#include "BoundedConvection.H"
#include "convectionScheme.H"
#include "fvcSurfaceIntegrate.H"
#include "limitCorrection.H"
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

Foam::BoundedConvection::Transfer Foam::BoundedConvection::plan(
    const volScalarField& field, const label nDone, Istream& scheme,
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

    const scalarField volumes(fluidVolumes(nDone + 1));
    scalarField gains(-netOutflow(plain));
    if (!supply.empty())
    {
        gains += supply * mesh_.V().field();
    }
    const scalarField upwindResult(
        (fluidVolumes(nDone) * field.primitiveField() + subStep_ * gains)
        / volumes);
    limitCorrection(field, upwindResult, volumes, subStep_, correction);
    return {upwindResult, correction, -subStep_ * patchOutflow(plain)};
}

void Foam::BoundedConvection::apply(
    const Transfer& transfer, const label nDone, volScalarField& field) const
{
    field.primitiveFieldRef() =
        transfer.upwindResult
        - subStep_ * netOutflow(transfer.correction) / fluidVolumes(nDone + 1);
    field.correctBoundaryConditions();
}

Foam::scalar Foam::BoundedConvection::carry(
    volScalarField& field, const label nDone, Istream& scheme,
    const scalarField& supply) const
{
    const Transfer transfer = plan(field, nDone, scheme, supply);
    apply(transfer, nDone, field);
    return transfer.entered;
}
