// SPDX-License-Identifier: GPL-3.0-or-later
#include "SpeciesTransport.H"
#include "Catalysis.H"

Foam::SpeciesTransport::SpeciesTransport(
    Species& species, const CarrierFields& fluid, const FluidCoupling& coupling,
    const bool withHeat)
    : species_(species), fluid_(fluid), coupling_(coupling),
      withHeat_(withHeat),
      diffusion_(
          fluid, species.settings, "Sct", species.turbulentSchmidtNumber),
      masses_(fluid.mass()().primitiveField() * fluid.mesh.V().field()),
      solid_(solidFraction()),
      report_(species, fluid.mesh, coupling.rho(), masses_)
{
    // Bad rates are refused before the first step.
    const Catalysis checked(species, coupling, solid_, withHeat);
    refuseOptionsFor(fluid.mesh, species.names);
}

Foam::tmp<Foam::scalarField> Foam::SpeciesTransport::solidFraction() const
{
    return 1 - coupling_.fractionLeft()().primitiveField();
}

void Foam::SpeciesTransport::advance(
    const ScalarCarrier& carrier, const List<scalarField>& supplies)
{
    using Cause = CovarianceBudget::Cause;
    const wordList& names = species_.names;
    if (names.empty())
    {
        return;
    }
    const BoundedConvection& convection = carrier.convection();
    const auto mark = [&](const Cause cause)
    {
        report_.budget.mark(cause, masses_, solid_);
    };
    mark(Cause::none);
    solid_ = solidFraction();
    masses_ = convection.fluidVolumes(0);
    mark(Cause::solidChange);

    Catalysis catalysis(species_, coupling_, solid_, withHeat_);
    const scalarField zeros(names.size(), Zero);
    ConversionReport::Gains gains{zeros, zeros};
    for (label nDone = 0; nDone < convection.nSubSteps(); ++nDone)
    {
        catalysis.react(convection.subStep() / 2, masses_);
        mark(Cause::reaction);
        gains.entered +=
            carrier.carryFractions(species_.fractions, nDone, supplies);
        masses_ = convection.fluidVolumes(nDone + 1);
        mark(Cause::convection);
        catalysis.react(convection.subStep() / 2, masses_);
        mark(Cause::reaction);
    }

    const scalarField& volumes = fluid_.mesh.V();
    masses_ = carrier.mass() * volumes;
    forAll(names, index)
    {
        gains.entered[index] += diffusion_.diffuse(
            species_.fractions[index], carrier.mass(),
            species_.schmidtNumbers[index]);
    }
    mark(Cause::diffusion);

    forAll(supplies, index)
    {
        gains.released[index] = fluid_.mesh.time().deltaTValue()
                                * sumProd(supplies[index], volumes);
    }
    reactionHeats_ = catalysis.finishStep();
    report_.endStep(masses_, solid_, gains, catalysis);
}
