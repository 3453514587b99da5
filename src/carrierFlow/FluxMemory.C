// SPDX-License-Identifier: GPL-3.0-or-later

#include "FluxMemory.H"
#include "fvcFlux.H"
#include "linear.H"

Foam::FluxMemory::FluxMemory(const CarrierFields& fields)
    : fields_(fields), excess_("fluxExcess", 0 * fields.phi),
      rate_(
          IOobject(
              fields.named("fluxExcessRate"), fields.mesh.time().timeName(),
              fields.mesh, IOobject::READ_IF_PRESENT),
          excess_ / fields.mesh.time().deltaT()),
      source_("fluxMemory", rate_)
{
}

Foam::tmp<Foam::surfaceScalarField> Foam::FluxMemory::measureExcess() const
{
    const volVectorField superficial(fields_.alpha * fields_.U);
    tmp<surfaceScalarField> excess = fields_.alphaPhi - fvc::flux(superficial);
    for (const fvPatch& patch : fields_.mesh.boundary())
    {
        const label index = patch.index();
        if (patch.coupled())
        {
            continue;
        }
        scalarField& values = excess.ref().boundaryFieldRef()[index];
        values = 0;
        if (fields_.p.boundaryField()[index].fixesValue()
            && fields_.U.boundaryField()[index].assignable())
        {
            values = fields_.alphaPhi.boundaryField()[index]
                     - (patch.patchInternalField(superficial) & patch.Sf());
        }
    }
    return excess;
}

void Foam::FluxMemory::beginStep()
{
    excess_ = measureExcess();
}

void Foam::FluxMemory::weigh(const volScalarField& weightOfNew)
{
    // The excess fades in the time that the flow takes to cross a cell. With
    // central differences nothing else would keep cells and fluxes together.
    const dimensionedScalar deltaT = fields_.mesh.time().deltaT();
    surfaceScalarField courant(
        deltaT * fields_.mesh.deltaCoeffs()
        * linearInterpolate(mag(fields_.U)));
    courant.setOriented(false);
    for (fvsPatchScalarField& values : courant.boundaryFieldRef())
    {
        values *= values.coupled() ? 1 : 0;
    }

    if (!fields_.timeScheme.secondOrder())
    {
        source_ = excess_ / (deltaT * (1 + courant));
        return;
    }

    // The fading is explicit, and stable only while it takes less than 2/3.
    const surfaceScalarField fading(courant / sqrt(1 + 4 * sqr(courant)));
    weightOfNew_ = linearInterpolate(weightOfNew);
    source_ = (weightOfNew_() - fading) * excess_ / deltaT
              + (weightOfNew_() - 1 - fading) * rate_;
}

void Foam::FluxMemory::finishStep()
{
    const TimeScheme& scheme = fields_.timeScheme;
    rate_.writeOpt() =
        scheme.secondOrder() ? IOobject::AUTO_WRITE : IOobject::NO_WRITE;
    if (!scheme.secondOrder())
    {
        return;
    }
    const surfaceScalarField mean(
        (measureExcess() - excess_) / fields_.mesh.time().deltaT());
    if (scheme.recursive())
    {
        rate_ += weightOfNew_() * (mean - rate_);
    }
    else
    {
        rate_ = mean;
    }
}
