// SPDX-License-Identifier: GPL-3.0-or-later
#include "ReactingGas.H"
#include "dictionaryChecks.H"
#include "scalarFiles.H"

Foam::ReactingGas::ReactingGas(CarrierFields& fluid, const CloudSettings& cloud)
    : mesh(fluid.mesh), species(mesh), settings(mesh, species, cloud)
{
    if (settings.heat)
    {
        T = readCarriedField(
            mesh, fluid.named("T"), dimTemperature, atLeast(1),
            settings.dict.subDict("heat"));
    }
    if (!settings.gas)
    {
        return;
    }
    if (fluid.timeScheme.secondOrder())
    {
        refuseEntry(
            settings.dict, "variableDensity",
            "It is of first order in time. Set ddtSchemes in system/fvSchemes "
            "to Euler.");
    }
    if (T && fluid.p.needReference())
    {
        Info << "No patch fixes p, so the gas is shut in, and heat/Cp stands "
                "for its specific heat at constant volume"
             << nl;
    }
    fluid.density = std::make_unique<VariableDensity>(
        fluid.alpha, fluid.rho, densityRatio(),
        fluid.p.needReference() ? &fluid.alphaPhi : nullptr);
}

Foam::tmp<Foam::volScalarField> Foam::ReactingGas::densityRatio() const
{
    const ThermoSettings::IdealGas& gas = *settings.gas;
    volScalarField swelling(
        IOobject("swelling", mesh.time().timeName(), mesh), mesh,
        dimensionedScalar("1", dimless, 1));
    forAll(species.fractions, index)
    {
        swelling += (gas.lightness[index] - 1) * species.fractions[index];
    }
    if (T)
    {
        swelling *=
            *T / dimensionedScalar("T", dimTemperature, gas.temperature);
    }
    if (min(swelling).value() <= 0)
    {
        refuseEntry(
            settings.dict, "variableDensity",
            "The gas has no positive density at time " + mesh.time().timeName()
                + ". Make the mass fractions add up to one or less, and give "
                  "every patch a positive temperature.");
    }
    return 1 / swelling;
}
