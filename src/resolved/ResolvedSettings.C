// SPDX-License-Identifier: GPL-3.0-or-later
#include "ResolvedSettings.H"
#include "CarrierFields.H"
#include "caseFiles.H"
#include "dictionaryChecks.H"
#include "jumpCyclicFvPatchFields.H"
#include "meshSupport.H"
#include "readParticleProperties.H"

namespace Foam
{
namespace
{

void checkFilteredKeys(const dictionary& properties, const CloudSettings& cloud)
{
    const std::string condition = "a filtered solver";
    if (!cloud.twoWay)
    {
        refuseEntry(
            properties, "coupling",
            "Resolved particles always act on the fluid. Remove it.");
    }
    warnInapplicable(properties, {"filter"}, condition);
    const dictionary& forces = readOptionalSubDict(properties, "forces");
    warnInapplicable(
        forces,
        {"drag", "addedMass", "SaffmanLift", "MagnusLift", "viscousTorque"},
        condition);
    if (cloud.cylinderDepth > 0)
    {
        refuseInapplicable(
            forces, {"lubrication"}, "spheres, on a mesh of three dimensions");
    }
}

}
}

Foam::ResolvedSettings::ResolvedSettings(const CarrierFields& fluid)
{
    const Time& time = fluid.mesh.time();
    const dictionary turbulence = readCaseFile(
        time, time.constant() / fluid.named("turbulenceProperties"));
    readChoice(turbulence, "simulationType", {"laminar"}, "laminar");
    if (fluid.timeScheme.recursive())
    {
        FatalErrorInFunction
            << "In system/fvSchemes, ddtSchemes has "
               "CrankNicolson, which lets a resolved surface ring."
            << nl << "Use Euler or backward." << exit(FatalError);
    }

    for (const fvPatchScalarField& side : fluid.p.boundaryField())
    {
        if (isA<jumpCyclicFvPatchScalarField>(side))
        {
            FatalErrorInFunction << "In " << fluid.p.objectPath() << ", patch "
                                 << side.patch().name() << " is " << side.type()
                                 << ", whose jump would not act." << nl
                                 << "Make it cyclic, and drive the flow with "
                                    "massFlowForcing or gravity."
                                 << exit(FatalError);
        }
    }

    refuseUnsupportedMesh(fluid.mesh);
    const fileName source = time.constant() / "particleProperties";
    Info << "Reading " << source.c_str() << nl;
    const dictionary properties = readCaseFile(
        time, source,
        "Describe the particles there, as docs/dictionaries.md shows.");
    cloud = fluid.properties.immerse(
        readParticleProperties(properties, fluid.mesh, true, true));
    cloud.source = source;
    checkFilteredKeys(properties, cloud);

    // Contacts act against the inertia that the fluid adds to a lone particle.
    cloud.liquid = {cloud.cylinderDepth > 0 ? 1 : 0.5, fluid.rho.value()};

    const dictionary& driven = readOptionalSubDict(properties, "driven");
    refuseUnknownKeys(driven, cloud.materialNames());
    for (const word& name : cloud.materialNames())
    {
        const dictionary& own = readOptionalSubDict(driven, name);
        wordList known;
        for (const char* key : {"velocity", "spin", "torque"})
        {
            known = withFunctionKeys(known, own, key);
        }
        refuseUnknownKeys(own, known);
        const auto read = [&](const word& key)
        {
            return own.found(key) ? readFunction<vector>(own, key) : nullptr;
        };
        torques.push_back(read("torque"));
        drives.emplace_back();
        if (torques.back())
        {
            refuseInapplicable(
                own, {"velocity", "spin"},
                "no torque, which leaves a particle free");
        }
        else if (driven.found(name))
        {
            drives.back() = Drive{read("velocity"), read("spin")};
        }
    }
    penalty = readOptionalSubDict(properties, "penalty");
}
