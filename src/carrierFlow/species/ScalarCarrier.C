// SPDX-License-Identifier: GPL-3.0-or-later
#include "ScalarCarrier.H"
#include "carryingFlux.H"
#include "catalyticReaction.H"
#include "fvOptions.H"

namespace Foam
{
namespace
{

//- At each face, scale down those of the sign that prevails
void cancelCorrections(std::vector<BoundedConvection::Transfer>& transfers)
{
    const auto cancel = [&](const auto& partOf)
    {
        scalarField forward(partOf(transfers[0].correction).size(), Zero);
        scalarField backward(forward);
        for (BoundedConvection::Transfer& transfer : transfers)
        {
            forward += max(partOf(transfer.correction), 0.0);
            backward -= min(partOf(transfer.correction), 0.0);
        }
        for (BoundedConvection::Transfer& transfer : transfers)
        {
            scalarField& values = partOf(transfer.correction);
            forAll(values, face)
            {
                values[face] *= min(forward[face], backward[face])
                                / ((values[face] > 0 ? forward : backward)[face]
                                   + ROOTVSMALL);
            }
        }
    };
    cancel(
        [](surfaceScalarField& all) -> scalarField&
        { return all.primitiveFieldRef(); });
    forAll(transfers[0].correction.boundaryField(), patch)
    {
        cancel(
            [&](surfaceScalarField& all) -> scalarField&
            { return all.boundaryFieldRef()[patch]; });
    }
}

}
}

Foam::ScalarCarrier::ScalarCarrier(const CarrierFields& fluid)
    : fluid_(fluid), mass_(fluid.mass()), flux_(carryingFlux(fluid)),
      convection_(
          flux_, mass_(), fluid.density ? fluid.density->source : scalarField())
{
    Info << "Species sub-steps = " << convection_.nSubSteps() << nl;
}

Foam::string
Foam::ScalarCarrier::schemeFor(const word& field, const word& family) const
{
    const dictionary& schemes = fluid_.mesh.schemesDict().subDict("divSchemes");
    for (const word& name : {field, family})
    {
        const word term = "div(" + fluid_.alphaPhi.name() + ',' + name + ')';
        if (schemes.found(term))
        {
            return schemes.lookup(term).toString();
        }
    }
    return "Gauss vanLeer";
}

Foam::scalarField Foam::ScalarCarrier::carryFractions(
    PtrList<volScalarField>& fractions, const label nDone,
    const List<scalarField>& supplies) const
{
    std::vector<BoundedConvection::Transfer> transfers;
    transfers.reserve(fractions.size() + 1);
    const auto plan =
        [&](const volScalarField& field, const scalarField& supply)
    {
        IStringStream scheme(schemeFor(field.name(), "Yi"));
        transfers.push_back(convection_.plan(field, nDone, scheme, supply));
    };
    volScalarField rest(
        IOobject("carrierGas", fluid_.mesh.time().timeName(), fluid_.mesh),
        fluid_.mesh, dimensionedScalar("1", dimless, 1));
    scalarField restSupply(
        supplies.empty() ? scalarField() : fluid_.density->source);
    forAll(fractions, index)
    {
        const scalarField supply(
            supplies.empty() ? scalarField() : supplies[index]);
        plan(fractions[index], supply);
        rest -= fractions[index];
        restSupply -= supply;
    }

    // Species that add up to more than one are tracers, each on its own.
    if (fractions.size() > 1 && min(rest).value() > -0.1)
    {
        plan(rest, restSupply);
        cancelCorrections(transfers);
    }
    scalarField entered(fractions.size());
    forAll(fractions, index)
    {
        convection_.apply(transfers[index], nDone, fractions[index]);
        entered[index] = transfers[index].entered;
    }
    return entered;
}

void Foam::refuseOptionsFor(const fvMesh& mesh, const wordList& fields)
{
    const fv::optionList& options = fv::options::New(mesh);
    for (const fv::option& option : options)
    {
        for (const word& name : fields)
        {
            if (!isA<fv::catalyticReaction>(option)
                && option.applyToField(name) >= 0)
            {
                FatalErrorInFunction
                    << "In fvOptions, " << option.name() << " acts on " << name
                    << ", but only catalyticReaction can." << nl
                    << "Remove it, or use a patch of that field."
                    << exit(FatalError);
            }
        }
    }
}
