// SPDX-License-Identifier: GPL-3.0-or-later

#include "mapStockInjection.H"
#include "Inflow.H"
#include "PositionsInjector.H"
#include "RandomInjector.H"
#include "followFunction.H"
#include "readRegion.H"
#include "readSizes.H"
#include "Random.H"
#include "StockRecord.H"
#include "Time.H"

namespace Foam
{
namespace
{

constexpr const char* oneParticle = "each parcel is one particle";

//- The basis "mass" gives parcels equal masses, and "number" equal counts
void requireMassOfSingleParticles(
    StockSection& model, const bool equalMasses, const List<scalar>& diameters,
    const scalar rho)
{
    const auto massOf = [&](const scalar d)
    {
        return rho * M_PI / 6 * pow3(d);
    };
    scalar ownMass = 0;
    for (const scalar diameter : diameters)
    {
        ownMass += massOf(diameter);
    }

    // Allows for a massTotal that was rounded to three digits
    constexpr scalar tolerance = 0.01;
    const scalar massTotal = readNumber(model.dict(), "massTotal", atLeast(0));
    for (const scalar diameter : diameters)
    {
        const scalar nParticle =
            massTotal
            / (equalMasses ? diameters.size() * massOf(diameter) : ownMass);
        if (mag(nParticle - 1) > tolerance)
        {
            refuseEntry(
                model.dict(), "massTotal",
                "It gives nParticle " + name(nParticle) + ", but here "
                    + oneParticle
                    + ". Use parcelBasisType fixed with nParticle 1.");
        }
    }
    model.map("massTotal", "agrees with the particles' mass, " + name(ownMass));
}

void requireFixedBasis(StockSection& model)
{
    readNumber(model.dict(), "nParticle", above(0));
    model.require("nParticle", 1, oneParticle);
}

void requireSingleParticles(
    StockSection& model, const PositionsInjector& injector, const scalar rho)
{
    const dictionary& dict = model.dict();
    const word basis =
        readChoice(dict, "parcelBasisType", {"fixed", "mass", "number"});
    if (basis == "fixed")
    {
        requireFixedBasis(model);
    }
    else if (injector.skipOutside)
    {
        refuseEntry(
            dict, "parcelBasisType",
            "With ignoreOutOfBounds, use parcelBasisType fixed with nParticle "
            "1.");
    }
    else
    {
        requireMassOfSingleParticles(
            model, basis == "mass", injector.diameters(), rho);
    }
}

void logSizes(StockSection& model)
{
    StockSection sizes = model.section("sizeDistribution");
    sizes.map("type", "their diameters, by number");
    sizes.section(sizes.dict().get<word>("type") + "Distribution");
    sizes.logUnused();
}

std::unique_ptr<Injector> mapManualInjection(
    StockSection& model, const Time& time, const scalar rho, Random& random)
{
    const dictionary& dict = model.dict();
    auto injector = std::make_unique<PositionsInjector>(dict, time, random);
    model.map("type", "particles at listed positions");
    model.map(
        "positionsFile", name(injector->diameters().size()) + " positions");
    model.map("U0", "their velocity");

    injector->skipOutside = readSwitch(dict, "ignoreOutOfBounds", false);
    model.map(
        "ignoreOutOfBounds",
        std::string("positions outside the mesh are ")
            + (injector->skipOutside ? "left out" : "refused"));
    requireSingleParticles(model, *injector, rho);
    return injector;
}

ParticleRecipe
mapRecipe(StockSection& model, const word& name, const polyMesh& mesh)
{
    const dictionary& dict = model.dict();
    if (readChoice(dict, "parcelBasisType", {"fixed", "mass", "number"})
        != "fixed")
    {
        refuseEntry(
            dict, "parcelBasisType",
            "It lets the particles in a parcel vary, but here "
                + std::string(oneParticle)
                + ". Use parcelBasisType fixed with nParticle 1. Or write a "
                  "particleProperties, whose injectors take a mass, and sizes "
                  "with basis mass.");
    }
    requireFixedBasis(model);
    model.map("U0", "velocity");
    return {
        mesh,
        name,
        0,
        readDistributionLaw(readSubDict(dict, "sizeDistribution")),
        {readVector(dict, "U0"), 0, Zero}};
}

std::unique_ptr<Injector> mapCellZoneInjection(
    StockSection& model, const word& name, const polyMesh& mesh)
{
    const dictionary& dict = model.dict();
    model.map("type", "injector random, which allows no overlap");
    MeshRegion region = readZone(dict, "cellZone", mesh);
    model.map("cellZone", "region");

    const scalar count = std::floor(
        (1 + 1e-9) * region.volume()
        * readNumber(dict, "numberDensity", above(0)));
    model.map("numberDensity", "count " + Foam::name(count));
    return std::make_unique<RandomInjector>(
        RandomInjector::Amount{count, 0, describeEntry(dict, "numberDensity")},
        mapRecipe(model, name, mesh), std::move(region));
}

//- What DPMFoam's first step would add for the time before the run's start
scalar arrears(const Inflow& inflow, const scalar servedUntil, const Time& time)
{
    if (servedUntil < inflow.startTime)
    {
        return 0;
    }
    const scalar number = inflow.supply(servedUntil, time.value());
    if (number >= 1)
    {
        Info << "    Warning: injector " << inflow.name << " first adds the "
             << number << " particles that were due "
             << "before time " << time.timeName() << ". To leave them out, "
             << "set its SOI to that time." << nl;
    }
    return number;
}

std::shared_ptr<Inflow> mapPatchInjection(
    StockSection& model, const ParticleSource& source,
    const std::optional<scalar> servedUntil, const polyMesh& mesh)
{
    const dictionary& dict = model.dict();
    if (dict.getOrDefault<word>("velocityType", "fixedValue") != "fixedValue")
    {
        refuseEntry(
            dict, "velocityType",
            "Particles cannot take the fluid's velocity as they enter. Use "
            "fixedValue, and give that velocity as U0.");
    }
    model.map("velocityType", "they enter with U0");
    model.map("type", "injector patch, which allows no overlap");
    PatchSurface surface = readInlet(dict, "U0", mesh);
    model.map("patch", "patch");

    // With a fixed nParticle, DPMFoam heeds only whether the profile is zero.
    const scalar perSecond =
        model.number("parcelsPerSecond", above(0), "particles in a second");
    const auto rate = [=,
                       profile = readFunction<scalar>(dict, "flowRateProfile"),
                       start = source.startTime](const scalar time)
    {
        return profile->value(time - start) > 0 ? perSecond : 0;
    };
    model.map("flowRateProfile", "particles enter only while it is above 0");

    Inflow::Rate timed{rate, true};
    followFunction<scalar>(
        dict, "flowRateProfile", 1, source.startTime, timed.timeline);
    auto inflow = std::make_shared<Inflow>(
        std::move(surface), mapRecipe(model, source.name, mesh),
        std::move(timed));
    inflow->setSource(source);
    inflow->endTime = source.startTime
                      + mesh.time().userTimeToTime(model.number(
                          "duration", above(0), "how long they enter"));
    if (servedUntil)
    {
        inflow->owedAtStart = arrears(*inflow, *servedUntil, mesh.time());
    }
    return inflow;
}

}
}

void Foam::mapStockInjection(
    StockSection models, const polyMesh& mesh, CloudSettings& settings)
{
    // The seed of serial DPMFoam, on every rank
    Random random(0);

    const Time& time = mesh.time();
    const StockRecord record(mesh, settings.cloudName);
    for (const word& name : models.dict().toc())
    {
        StockSection model = models.section(name);
        const word type = readChoice(
            model.dict(), "type",
            {"manualInjection", "cellZoneInjection", "patchInjection", "none"});
        if (type == "none")
        {
            model.logUnused();
            continue;
        }

        const std::optional<scalar> servedUntil = record.servedUntil(name);
        ParticleSource source{
            name, 0, false,
            time.userTimeToTime(
                model.number("SOI", atLeast(-GREAT), "when they enter"))};
        if (type == "patchInjection")
        {
            settings.inflows.push_back(
                mapPatchInjection(model, source, servedUntil, mesh));
        }
        else
        {
            if (servedUntil && *servedUntil <= source.startTime
                && source.startTime < time.value())
            {
                Info << "    injector " << name << " -> enters now, as in "
                     << "DPMFoam: its SOI has passed without it" << nl;
                source.startTime = time.value();
            }
            settings.injectors.push_back(
                type == "manualInjection"
                    ? mapManualInjection(
                        model, time, settings.materials[0].rho, random)
                    : mapCellZoneInjection(model, name, mesh));
            settings.injectors.back()->setSource(source);
        }
        logSizes(model);
        model.map("parcelBasisType", oneParticle);

        // Above 1, DPMFoam would inject nothing.
        readNumber(
            model.dict(), "minParticlesPerParcel", atLeast(0).upTo(1), 1);
        model.logUnused();
    }
}
