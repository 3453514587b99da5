// SPDX-License-Identifier: GPL-3.0-or-later

#include "FluidProperties.H"
#include "CloudSettings.H"
#include "IOobject.H"
#include "dictionaryChecks.H"
#include "withFileName.H"

namespace Foam
{
namespace
{

dimensionedScalar positiveProperty(
    const dictionary& dict, const word& name, const dimensionSet& dimensions)
{
    if (!dict.found(name))
    {
        refuseEntry(
            dict, name, "The particles need it. Give a positive number.");
    }
    dimensionedScalar property(name, dimensions, dict);
    if (!std::isfinite(property.value()) || property.value() <= 0)
    {
        FatalIOErrorInFunction(dict)
            << "Entry " << name << " is " << property.value()
            << ". Give a positive number." << exit(FatalIOError);
    }
    return property;
}

//- OpenFOAM's single-phase solvers with particles call it rhoInf
word densityKey(const dictionary& transport, const word& phase)
{
    word key = IOobject::groupName("rho", phase);
    if (transport.found(key))
    {
        return key;
    }
    if (transport.found("rhoInf"))
    {
        return "rhoInf";
    }
    for (const word& other : transport.toc())
    {
        if (other.starts_with("rho."))
        {
            refuseEntry(
                withFileName(transport), key,
                "There is " + other
                    + ", so rename that, or name its phase "
                      "with 'continuousPhase "
                    + other.substr(4) + ";'.");
        }
    }
    return key;
}

}
}

Foam::word Foam::continuousPhase(const dictionary& transport)
{
    // The second is the key of openfoam.org's releases.
    return withFileName(transport).getOrDefault<word>(
        "continuousPhase",
        transport.getOrDefault<word>("continuousPhaseName", ""));
}

Foam::FluidProperties::FluidProperties(
    const dictionary& transport, const word& phase)
    : rho(positiveProperty(
        withFileName(transport), densityKey(transport, phase), dimDensity)),
      nu(positiveProperty(transport, "nu", dimViscosity))
{
    readChoice(transport, "transportModel", {"Newtonian"}, "Newtonian");
}

Foam::CloudSettings Foam::FluidProperties::immerse(CloudSettings settings) const
{
    settings.contact.lubrication.viscosity = (rho * nu).value();
    settings.liquid.fluidDensity = rho.value();
    return settings;
}
