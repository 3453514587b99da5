// SPDX-License-Identifier: GPL-3.0-or-later

#include "mapStockCloud.H"
#include "mapStockInjection.H"
#include "mapStockPatches.H"
#include "adoptOrgCase.H"
#include "caseFiles.H"
#include "polyMesh.H"
#include "Time.H"

namespace Foam
{
namespace
{

//- DPMFoam multiplies the force on the fluid by the scheme's factor.
void refuseScaledSource(const dictionary& solution)
{
    const dictionary& schemes = readOptionalSubDict(
        readOptionalSubDict(solution, "sourceTerms"), "schemes");
    const entry* scheme = schemes.findEntry("U");
    if (!scheme || !scheme->isStream() || scheme->stream().empty())
    {
        return;
    }
    const token& factor = scheme->stream().last();
    if (factor.isNumber() && factor.number() != 1)
    {
        refuseEntry(
            schemes, "U",
            "DPMFoam would scale the force on the fluid by this factor, but "
            "here the fluid feels all of it. Set the factor to 1, or coupled "
            "to false.");
    }
}

void mapSolution(StockSection solution, CloudSettings& settings)
{
    const dictionary& dict = solution.dict();
    if (!readSwitch(dict, "active", true))
    {
        refuseEntry(
            dict, "active",
            "A frozen cloud is not supported. Set it to true. To develop the "
            "flow first, give the injectors a later SOI.");
    }
    if (!readSwitch(dict, "transient"))
    {
        refuseEntry(
            dict, "transient",
            "Steady tracking is not supported. Set it to true.");
    }
    solution.map("active", "particles move");
    solution.map("transient", "particles keep pace with the fluid");

    settings.twoWay = readSwitch(dict, "coupled");
    solution.map(
        "coupled", settings.twoWay
                       ? "coupling twoWay"
                       : "coupling oneWay: the fluid feels neither the force "
                         "nor the volume of particles");
    if (settings.twoWay)
    {
        refuseScaledSource(dict);
    }
    solution.logUnused();
}

//- DPMFoam's particles see a fluid that is at least as dense as rhoMin.
void refuseRaisedDensity(const dictionary& constants, const Time& time)
{
    scalar density = 0;
    for (const entry& given :
         readCaseFile(time, time.constant() / "transportProperties"))
    {
        if (given.keyword().starts_with("rho") && given.isStream()
            && !given.stream().empty() && given.stream().last().isNumber())
        {
            density = max(density, given.stream().last().number());
        }
    }
    if (density > 0 && constants.getOrDefault<scalar>("rhoMin", 0) > density)
    {
        refuseEntry(
            constants, "rhoMin",
            "DPMFoam's particles would take this for the fluid's density, "
            "which is "
                + name(density) + ". Remove the entry.");
    }
}

void mapConstants(StockSection& constants, CloudSettings& settings)
{
    settings.materials = {
        {"particles", constants.number("rho0", above(0), "rho")}};
    if (constants.dict().found("alphaMax"))
    {
        // Drag laws divide by the fluid fraction.
        settings.minFluidFraction =
            max(1 - readNumber(constants.dict(), "alphaMax", above(0).upTo(1)),
                1e-3);
        constants.map(
            "alphaMax", "minFluidFraction " + name(settings.minFluidFraction));
    }
}

//- Their other entries name fields, and ours are those of the one fluid.
void logForceCoefficients(const dictionary& forces)
{
    for (const entry& force : forces)
    {
        if (force.isDict())
        {
            StockSection coeffs(force.dict());
            coeffs.map("alphac", "the filtered fluid fraction");
            if (force.keyword() == "virtualMass")
            {
                coeffs.map("Cvm", "C");
            }
            coeffs.logUnused();
        }
    }
}

void mapForces(StockSection forces, CloudSettings& settings)
{
    const HashTable<word> dragLaws{
        {"sphereDrag", "sphereDrag"},
        {"WenYuDrag", "WenYu"},
        {"ErgunWenYuDrag", "ErgunWenYu"}};
    wordList known = dragLaws.sortedToc();
    known.append(wordList{
        "gravity", "pressureGradient", "virtualMass", "SaffmanMeiLiftForce"});
    refuseUnknownKeys(forces.dict(), known);

    for (const word& force : forces.dict().toc())
    {
        if (!dragLaws.found(force))
        {
            continue;
        }
        if (settings.drag)
        {
            refuseEntry(
                forces.dict(), force,
                "This is a second drag force. Keep only one.");
        }
        dictionary drag;
        drag.add("type", dragLaws[force]);
        settings.drag.reset(DragLaw::New(drag).ptr());
        forces.map(
            force, "drag " + dragLaws[force]
                       + ", and the force of the fluid's stress");
    }
    if (!settings.drag)
    {
        Info << "    no drag force -> no drag" << nl;
    }

    if (forces.dict().found("virtualMass"))
    {
        settings.liquid.addedMass = readNumber(
            readSubDict(forces.dict(), "virtualMass"), "Cvm",
            atLeast(0).upTo(5));
    }
    settings.liquid.saffmanLift = forces.dict().found("SaffmanMeiLiftForce");
    forces.map(
        "virtualMass", "addedMass, C " + name(settings.liquid.addedMass));
    forces.map("SaffmanMeiLiftForce", "SaffmanLift");
    forces.map("pressureGradient", "the fluid's stress, which always acts");

    settings.feelsGravity = forces.dict().found("gravity");
    forces.map("gravity", "weight, and buoyancy from the fluid's pressure");
    if (!settings.feelsGravity)
    {
        Info << "    no gravity force -> neither weight nor buoyancy" << nl;
    }
    logForceCoefficients(forces.dict());
}

void refuseOtherModels(StockSection& subModels)
{
    for (const char* model :
         {"dispersionModel", "surfaceFilmModel", "stochasticCollisionModel",
          "packingModel", "dampingModel", "isotropyModel"})
    {
        readChoice(subModels.dict(), model, {"none"}, "none");
        subModels.map(model, "none");
    }
}

//- Functions that only write can be left out. Others move or remove particles.
void mapFunctions(StockSection functions)
{
    for (const word& name : functions.dict().toc())
    {
        const dictionary& function = readSubDict(functions.dict(), name);
        const word type = function.getOrDefault("type", name);
        const wordList observers{
            "facePostProcessing",  "particleCollector",
            "particleErosion",     "particlePostProcessing",
            "particleTracks",      "patchCollisionDensity",
            "patchPostProcessing", "voidFraction",
            "particleDose",        "particleHistogram",
            "particleZoneInfo",    "patchInteractionFields",
            "ReynoldsNumber",      "WeberNumber"};
        if (!observers.found(type))
        {
            refuseEntry(
                functions.dict(), name,
                "The cloud function " + type
                    + " is not supported, and may change the particles. Remove "
                      "it. These are accepted, but not run: "
                    + listed(observers) + ".");
        }
        if (readSwitch(function, "removeCollected", false))
        {
            refuseEntry(
                function, "removeCollected",
                "Cloud functions cannot remove particles. Use an escape "
                "patch.");
        }
        functions.map(name, "not used: its output is not written");
    }
}

}
}

Foam::CloudSettings Foam::mapStockCloud(
    const dictionary& properties, const polyMesh& mesh, const word& cloudName)
{
    CloudSettings settings;
    settings.cloudName = cloudName;
    settings.fromStockCase = true;

    refuseOrgFiles(mesh.time());
    dictionary renamed(properties);
    renameOrgKeys(renamed);

    StockSection top(renamed);
    mapSolution(top.section("solution"), settings);
    StockSection constants = top.section("constantProperties");
    mapConstants(constants, settings);
    refuseRaisedDensity(constants.dict(), mesh.time());

    StockSection subModels = top.section("subModels");
    refuseOtherModels(subModels);
    mapForces(subModels.optionalSection("particleForces"), settings);
    mapStockInjection(
        subModels.optionalSection("injectionModels"), mesh, settings);
    const auto springs =
        mapStockCollisions(subModels, constants, mesh, settings.contact);
    mapStockPatches(subModels, springs, mesh, settings);
    mapFunctions(top.optionalSection("cloudFunctions"));

    constants.logUnused();
    subModels.logUnused();
    top.logUnused();
    return settings;
}
