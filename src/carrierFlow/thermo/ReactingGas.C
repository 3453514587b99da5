// SPDX-License-Identifier: GPL-3.0-or-later
#include "ReactingGas.H"
#include "dictionaryChecks.H"
#include "scalarFiles.H"

namespace Foam
{
namespace
{

void warnOfUnsetInlets(const volScalarField& field, const volVectorField& U)
{
    for (label patch = 0; field.readOpt() == IOobject::NO_READ
                          && patch < U.mesh().boundaryMesh().nNonProcessor();
         ++patch)
    {
        const fvPatchVectorField& values = U.boundaryField()[patch];
        const bool fixed = values.fixesValue() && !values.assignable();
        const bool isInlet = values.type().find("Inlet") != std::string::npos;
        if (fixed
            && (isInlet
                || gMin(values & values.patch().Sf())
                       < -1e-9 * gSum(mag(values) * values.patch().magSf())))
        {
            WarningInFunction
                << field.name() << " starts from its entry initial, so patch "
                << values.patch().name() << " lets in whatever lies beside it."
                << nl << "    To feed a given value, write the file 0/"
                << field.name() << ". In parallel, decompose it." << endl;
        }
    }
}

}
}

Foam::ReactingGas::ReactingGas(CarrierFields& fluid, const CloudSettings& cloud)
    : mesh(fluid.mesh), species(mesh), settings(mesh, species, cloud)
{
    if (settings.heat)
    {
        T = readCarriedField(
            mesh, fluid.named("T"), dimTemperature, atLeast(1),
            settings.dict.subDict("heat"));
        warnOfUnsetInlets(*T, fluid.U);
    }
    for (const volScalarField& fraction : species.fractions)
    {
        warnOfUnsetInlets(fraction, fluid.U);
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
