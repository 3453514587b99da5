// SPDX-License-Identifier: GPL-3.0-or-later

#include "readInjection.H"
#include "FileInjector.H"
#include "Inflow.H"
#include "LatticeInjector.H"
#include "RandomInjector.H"
#include "dictionaryChecks.H"
#include "followFunction.H"
#include "readRegion.H"
#include "readSizes.H"
#include "Time.H"

namespace Foam
{
namespace
{

wordList keysOf(const dictionary& dict, const word& type)
{
    const HashTable<wordList> ownKeys{
        {"file", {"fixed", "file", "ignoreColumns", "timestep", "units"}},
        {"lattice",
         {"fixed", "region", "packing", "spacing", "counts", "jitter"}},
        {"random", {"fixed", "region", "count", "mass", "solidFraction"}},
        {"patch", withFunctionKeys(
                      {"patch", "endTime", "speed"}, dict, "massFlowRate")}};
    wordList keys{"type", "material", "startTime"};
    keys.append(ownKeys[type]);
    if (type != "file")
    {
        keys.append(wordList{
            "diameter", "sizeDistribution", "velocity", "velocityRms", "spin",
            "seed"});
    }
    return keys;
}

ParticleRecipe readRecipe(
    const dictionary& dict, const ParticleSource& source,
    const CloudSettings& settings, const polyMesh& mesh)
{
    if (source.fixed)
    {
        refuseInapplicable(
            dict, {"velocity", "velocityRms", "spin"}, "fixed false");
    }
    const auto seed = static_cast<label>(
        readWholeNumber(dict, "seed", atLeast(0).upTo(2e9), 0));
    const dem::SizeLaw sizes = readSizes(dict);
    const scalar factor = settings.coarseGraining;
    const auto draw = [sizes, factor](const dem::Draws draws)
    {
        return factor * sizes.draw(draws);
    };
    ParticleRecipe recipe{
        mesh,
        source.name,
        seed,
        {draw, factor * sizes.largest},
        {readVector(dict, "velocity", vector::zero),
         readNumber(dict, "velocityRms", atLeast(0), 0),
         readVector(dict, "spin", vector::zero) / factor}};
    recipe.cylinderDepth = settings.cylinderDepth;
    return recipe;
}

RandomInjector::Amount readAmount(
    const dictionary& dict, const scalar density, const scalar coarseGraining,
    const MeshRegion& region)
{
    const word key = readOneKeyOf(dict, {"count", "mass", "solidFraction"});
    const string origin = describeEntry(dict, key);
    if (key == "count")
    {
        const scalar parcels =
            readWholeNumber(dict, key, atLeast(1)) / pow3(coarseGraining);
        return {max(std::round(parcels), 1.0), 0, origin};
    }
    const scalar volume =
        key == "mass"
            ? readNumber(dict, key, above(0)) / density
            : readNumber(dict, key, above(0).upTo(0.55)) * region.volume();
    return {0, volume, origin, key == "solidFraction"};
}

std::unique_ptr<Injector> readInjector(
    const dictionary& dict, const word& type, const ParticleSource& source,
    const CloudSettings& settings, const polyMesh& mesh)
{
    if (settings.coarseGraining > 1 && type != "random")
    {
        Info << "    injector " << source.name
             << (type == "file" ? " lists parcels, with their own diameters"
                                : " has a parcel at each site")
             << nl;
    }
    if (type == "file")
    {
        return std::make_unique<FileInjector>(dict, mesh.time().globalPath());
    }
    ParticleRecipe recipe = readRecipe(dict, source, settings, mesh);
    MeshRegion region = readRegion(dict, mesh);
    if (type == "lattice")
    {
        return std::make_unique<LatticeInjector>(
            dict, std::move(recipe), std::move(region));
    }
    const RandomInjector::Amount amount = readAmount(
        dict, settings.materials[source.material].rho, settings.coarseGraining,
        region);
    return std::make_unique<RandomInjector>(
        amount, std::move(recipe), std::move(region));
}

Inflow::Rate readMassFlowRate(const dictionary& dict)
{
    const auto value =
        [function = readFunction<scalar>(dict, "massFlowRate"),
         origin = describeEntry(dict, "massFlowRate")](const scalar time)
    {
        const scalar rate = function->value(time);
        if (!std::isfinite(rate) || rate < 0)
        {
            FatalErrorInFunction << origin.c_str() << nl << "It is " << rate
                                 << " at time " << time
                                 << ". Give a rate of at least 0, in kg/s."
                                 << exit(FatalError);
        }
        return rate;
    };
    Inflow::Rate rate{value, false};
    followFunction<scalar>(dict, "massFlowRate", 1, 0, rate.timeline);

    const dictionary details = functionCoefficients(dict, "massFlowRate");
    const wordList tables{"table", "tableFile", "csvFile"};
    const std::vector<double>& rows = rate.timeline.breaks;
    if (tables.found(details.getOrDefault<word>("type", ""))
        && !details.found("outOfBounds") && !rows.empty()
        && ((rows.front() > 0 && value(rows.front()) > 0)
            || value(rows.back()) > 0))
    {
        Info << "    massFlowRate of " << dict.dictName()
             << " holds its first value before time " << rows.front()
             << ", and its last after " << rows.back() << nl;
    }
    return rate;
}

std::shared_ptr<Inflow> readInflow(
    const dictionary& dict, const ParticleSource& source,
    const CloudSettings& settings, const polyMesh& mesh)
{
    readOneKeyOf(dict, {"velocity", "speed"});
    ParticleRecipe recipe = readRecipe(dict, source, settings, mesh);
    auto inflow = std::make_shared<Inflow>(
        readInlet(dict, "velocity", mesh), std::move(recipe),
        readMassFlowRate(dict));
    inflow->setSource(source);
    inflow->speed = readNumber(dict, "speed", atLeast(0), 0);
    inflow->endTime = readNumber(
        dict, "endTime", above(max(source.startTime, -1e30)), inflow->endTime);
    return inflow;
}

}
}

void Foam::readInjection(
    const dictionary& injection, const polyMesh& mesh, CloudSettings& settings)
{
    const wordList materials = settings.materialNames();
    for (const word& name : injection.toc())
    {
        const dictionary& dict = readSubDict(injection, name);
        const word type =
            readChoice(dict, "type", {"file", "lattice", "random", "patch"});
        refuseUnknownKeys(dict, keysOf(dict, type));
        const ParticleSource source{
            name, materials.find(readChoice(dict, "material", materials)),
            readSwitch(dict, "fixed", false),
            readNumber(dict, "startTime", atLeast(-1e30), -VGREAT)};
        if (type == "patch")
        {
            settings.inflows.push_back(
                readInflow(dict, source, settings, mesh));
            continue;
        }
        settings.injectors.push_back(
            readInjector(dict, type, source, settings, mesh));
        settings.injectors.back()->setSource(source);
    }
    if (injection.empty())
    {
        Info << "    no injection" << nl;
    }
}
