// SPDX-License-Identifier: GPL-3.0-or-later
#include "ThermoSettings.H"
#include "CloudSettings.H"
#include "dictionaryChecks.H"
#include "heatTransferLaws.H"
#include "readKinetics.H"
#include "scalarFiles.H"

Foam::ThermoSettings::ThermoSettings(
    const fvMesh& mesh, const Species& species, const CloudSettings& cloud)
    : dict(readConstantFile(mesh, "thermoProperties", true))
{
    refuseUnknownKeys(dict, {"heat", "variableDensity", "materials"});
    readHeat();
    readGas(species, cloud);

    const dictionary& all = readOptionalSubDict(dict, "materials");
    const wordList names = cloud.materialNames();
    refuseUnknownKeys(all, names);
    for (const word& name : names)
    {
        materials.push_back(readMaterial(
            heat ? readSubDict(readSubDict(dict, "materials"), name)
                 : readOptionalSubDict(all, name),
            species.names, cloud.twoWay));
    }
}

bool Foam::ThermoSettings::releases() const
{
    return std::any_of(
        materials.begin(), materials.end(),
        [](const Material& material) { return material.release.has_value(); });
}

void Foam::ThermoSettings::readHeat()
{
    if (!dict.found("heat"))
    {
        return;
    }
    const dictionary& entries = readSubDict(dict, "heat");
    refuseUnknownKeys(entries, {"Cp", "Pr", "Prt", "initial", "transfer"});
    const word law =
        readChoice(entries, "transfer", {"Gunn", "RanzMarshall"}, "Gunn");
    heat = Heat{
        readNumber(entries, "Cp", above(0)),
        readNumber(entries, "Pr", above(0)),
        law == "Gunn" ? closures::gunnNusselt : closures::ranzMarshallNusselt};
}

void Foam::ThermoSettings::readGas(
    const Species& species, const CloudSettings& cloud)
{
    const dictionary& all = readOptionalSubDict(species.settings, "species");
    if (!dict.found("variableDensity"))
    {
        for (const word& name : species.names)
        {
            warnInapplicable(
                all.subDict(name), {"W"},
                "variableDensity in constant/thermoProperties");
        }
        return;
    }
    if (cloud.liquid.any())
    {
        refuseEntry(
            dict, "variableDensity",
            "Added mass, lift and viscous torque need a constant density. "
            "Remove them from the particles' forces, or remove this entry.");
    }
    const dictionary& entries = readSubDict(dict, "variableDensity");
    refuseUnknownKeys(entries, {"T", "W"});
    if (!heat)
    {
        refuseInapplicable(entries, {"T"}, "the entry heat");
    }
    const scalar carrier = readNumber(entries, "W", above(0), 28.96);
    gas = IdealGas{heat ? readNumber(entries, "T", atLeast(1)) : 0, {}};
    for (const word& name : species.names)
    {
        gas->lightness.append(
            carrier / readNumber(all.subDict(name), "W", above(0), carrier));
    }
}

Foam::ThermoSettings::Material Foam::ThermoSettings::readMaterial(
    const dictionary& entries, const wordList& species, const bool twoWay) const
{
    refuseUnknownKeys(entries, {"Cp", "T", "release"});
    Material material;
    if (heat)
    {
        material.Cp = readNumber(entries, "Cp", above(0));
        material.temperature = readNumber(entries, "T", atLeast(1));
    }
    else
    {
        refuseInapplicable(entries, {"Cp", "T"}, "the entry heat");
    }
    if (!entries.found("release"))
    {
        return material;
    }
    if (!gas || !twoWay)
    {
        refuseEntry(
            entries, "release",
            "The gas can take in mass only with the entry variableDensity in "
            "this file, and with twoWay coupling. Set both.");
    }
    const dictionary& release = readSubDict(entries, "release");
    refuseUnknownKeys(
        release, {"k", "Ta", "Tref", "fraction", "heat", "products"});
    if (!heat)
    {
        refuseThermalKeys(release);
    }
    material.release = Release{
        readNumber(release, "k", atLeast(0)), readArrhenius(release),
        readNumber(release, "fraction", above(0).upTo(0.99)),
        readNumber(release, "heat", above(-GREAT), 0),
        readProducts(release, species)};
    return material;
}
