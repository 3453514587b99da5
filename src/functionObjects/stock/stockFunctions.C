// SPDX-License-Identifier: GPL-3.0-or-later

#include "stockFunctions.H"
#include "CloudView.H"
#include "FluidProperties.H"
#include "Time.H"
#include "dictionaryChecks.H"
#include "failures.H"
#include "volFields.H"
#include "withFileName.H"
#include "wordRes.H"

#include <algorithm>

namespace Foam
{
namespace
{

std::vector<const dictionary*> enabledFunctions(const dictionary& controls)
{
    std::vector<const dictionary*> found;
    if (const dictionary* all = controls.findDict("functions"))
    {
        for (const entry& given : *all)
        {
            if (given.isDict() && given.dict().found("type")
                && given.dict().getOrDefault("enabled", true))
            {
                found.push_back(&given.dict());
            }
        }
    }
    return found;
}

bool isOfType(const dictionary& function, const wordList& types)
{
    return types.found(function.get<word>("type"));
}

[[noreturn]] void refuseFunction(
    const dictionary& function, const word& key, const std::string& advice)
{
    refuseEntry(
        withFileName(function, "system/controlDict"), key,
        "Function " + function.dictName() + " of type "
            + function.get<word>("type") + ' ' + advice);
}

//- Each name or pattern in the entry must match one of those that there are
void requireAmong(
    const dictionary& function, const word& key, const bool isList,
    const wordList& names)
{
    const wordRes wanted = isList ? function.get<wordRes>(key)
                                  : wordRes(1, function.get<wordRe>(key));
    for (const wordRe& pattern : wanted)
    {
        if (std::none_of(
                names.begin(), names.end(),
                [&](const word& name) { return pattern.match(name); }))
        {
            refuseFunction(
                function, key,
                "finds no " + pattern + ". Valid names: " + listed(names)
                    + ".");
        }
    }
}

void checkCloudFunction(const dictionary& function, const CloudView& view)
{
    const word key =
        function.found("clouds") || isOfType(function, {"cloudInfo"}) ? "clouds"
                                                                      : "cloud";
    if (!function.found(key))
    {
        refuseFunction(
            function, key, "needs the cloud's name, " + view.name() + ".");
    }
    requireAmong(function, key, key == "clouds", wordList(1, view.name()));
    if (isOfType(function, {"vtkCloud"}) && function.found("fields"))
    {
        requireAmong(function, "fields", true, view.fieldNames());
    }
    if (isOfType(function, {"dataCloud"}) && function.found("field"))
    {
        requireAmong(function, "field", false, view.fieldNames());
    }
}

void checkWallFunction(const dictionary& function, const objectRegistry& mesh)
{
    const auto* flow = mesh.findObject<dictionary>("transportProperties");
    if (!flow)
    {
        refuseFunction(function, "type", "needs a fluid. Remove it.");
    }
    if (!isOfType(function, {"forces", "forceCoeffs"}))
    {
        if (!mesh.found("turbulenceProperties"))
        {
            refuseFunction(
                function, "type",
                "needs the fluid's turbulenceProperties in constant. Add that "
                "file.");
        }
        return;
    }
    if (function.getOrDefault("directForceDensity", false))
    {
        return;
    }
    const word velocity = IOobject::groupName("U", continuousPhase(*flow));
    if (!function.found("U") && velocity != "U")
    {
        refuseFunction(
            function, "U",
            "needs the velocity's name. Add 'U " + velocity + ";'.");
    }
    if (function.getOrDefault<word>("rho", "") != "rhoInf")
    {
        refuseFunction(
            function, "rho",
            "needs 'rho rhoInf;' and the fluid's density as rhoInf, since p is "
            "kinematic.");
    }
}

}
}

void Foam::checkStockFunctions(const Time& time, const dictionary& controls)
{
    const auto& mesh =
        time.lookupObject<objectRegistry>(polyMesh::defaultRegion);
    const auto functions = enabledFunctions(controls);
    const auto views = mesh.lookupClass<CloudView>();
    const bool otherClouds = std::any_of(
        functions.begin(), functions.end(),
        [](const dictionary* function)
        { return isOfType(*function, {"icoUncoupledKinematicCloud"}); });
    for (const dictionary* function : functions)
    {
        if (isOfType(*function, {"cloudInfo", "vtkCloud", "dataCloud"})
            && !otherClouds && !views.empty())
        {
            if (!isA<fvMesh>(mesh) && !isOfType(*function, {"cloudInfo"}))
            {
                refuseFunction(
                    *function, "type",
                    "needs system/fvSchemes and system/fvSolution. Add them, "
                    "with empty dictionaries.");
            }
            checkCloudFunction(*function, **views.begin());
        }
        if (isOfType(
                *function,
                {"wallShearStress", "yPlus", "forces", "forceCoeffs"}))
        {
            checkWallFunction(*function, mesh);
        }
        if (isOfType(
                *function, {"wallHeatFlux", "MachNo", "thermoCoupleProbes",
                            "XiReactionRate"}))
        {
            refuseFunction(
                *function, "type",
                "needs one of OpenFOAM's thermophysical models, which this "
                "solver does not use. Remove it.");
        }
    }
}

void Foam::namingFailedFunctions(
    const Time& time, const dictionary& controls,
    const std::function<void()>& action)
{
    const auto failure = failureOf(action);
    if (!failure)
    {
        return;
    }

    // OpenFOAM does not say which of them was running.
    std::string suspects;
    for (const dictionary* function : enabledFunctions(controls))
    {
        suspects += suspects.empty() ? "" : " or ";
        suspects +=
            function->dictName() + " of type " + function->get<word>("type");
    }
    refuseFailure(
        *failure, "In system/controlDict, function " + suspects,
        time.lookupObject<objectRegistry>(polyMesh::defaultRegion));
}
