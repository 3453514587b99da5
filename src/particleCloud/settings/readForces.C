// SPDX-License-Identifier: GPL-3.0-or-later

#include "readForces.H"
#include "dictionaryChecks.H"

namespace Foam
{
namespace
{

bool readPlainForce(const dictionary& forces, const word& name)
{
    const dictionary& dict = readOptionalSubDict(forces, name);
    if (!dict.empty())
    {
        refuseEntry(
            dict, dict.toc().first(), "It has no keys. Write " + name + " {}.");
    }
    return forces.found(name);
}

void readLubrication(const dictionary& forces, dem::ContactSettings& contact)
{
    if (contact.type != dem::ContactType::softSphere)
    {
        refuseEntry(
            forces, "lubrication",
            "It needs contact type softSphere. Choose that, or remove it and "
            "lower e.");
    }
    const dictionary& dict = readSubDict(forces, "lubrication");
    refuseUnknownKeys(dict, {"activationGap", "minGap"});
    dem::Lubrication& film = contact.lubrication;
    film.activationGap =
        readNumber(dict, "activationGap", above(0).upTo(1), 0.5);
    film.minGap = readNumber(
        dict, "minGap", atLeast(1e-6).below(film.activationGap),
        min(film.minGap, film.activationGap / 2));
}

}
}

void Foam::readForces(const dictionary& forces, CloudSettings& settings)
{
    refuseUnknownKeys(
        forces, {"drag", "addedMass", "SaffmanLift", "MagnusLift",
                 "viscousTorque", "lubrication"});
    dictionary defaultDrag;
    defaultDrag.add("type", word("Tenneti"));
    const dictionary& drag =
        forces.found("drag") ? readSubDict(forces, "drag") : defaultDrag;
    settings.drag.reset(DragLaw::New(drag).ptr());

    LiquidForceSettings& liquid = settings.liquid;
    if (forces.found("addedMass"))
    {
        const dictionary& dict = readSubDict(forces, "addedMass");
        refuseUnknownKeys(dict, {"C"});
        liquid.addedMass = readNumber(dict, "C", atLeast(0).upTo(5), 0.5);
    }
    liquid.saffmanLift = readPlainForce(forces, "SaffmanLift");
    liquid.magnusLift = readPlainForce(forces, "MagnusLift");
    liquid.viscousTorque = readPlainForce(forces, "viscousTorque");
    if (forces.found("lubrication"))
    {
        readLubrication(forces, settings.contact);
    }

    if (settings.resolved)
    {
        return;
    }
    Info << "    coupling " << (settings.twoWay ? "twoWay" : "oneWay")
         << ", drag " << drag.get<word>("type");
    for (const word& name : forces.toc())
    {
        if (name != "drag")
        {
            Info << ", " << name;
        }
    }
    Info << nl;
}
