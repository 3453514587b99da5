// SPDX-License-Identifier: GPL-3.0-or-later
// The fluid and the particles in it, as a saved time holds them.

#ifndef Suspension_H
#define Suspension_H

#include "CarrierFields.H"
#include "FluidCoupling.H"
#include "argList.H"

namespace Foam
{

struct Suspension
{
    CarrierFields fluid;
    ParticleCloud cloud;
    FluidCoupling coupling;

    //- Call before the arguments are parsed
    static void addOptions()
    {
        argList::addOption(
            "cloud", "name",
            "The cloud of a DPMFoam case (default kinematicCloud)");
    }

    Suspension(const fvMesh& mesh, const argList& args)
        : Suspension(mesh, readCloudSettings(mesh, true, stockCloud(args)))
    {
    }

private:
    static word stockCloud(const argList& args)
    {
        word name("kinematicCloud");
        args.readIfPresent("cloud", name);
        return name;
    }

    Suspension(const fvMesh& mesh, CloudSettings settings)
        : fluid(mesh),
          cloud(mesh, fluid.properties.immerse(std::move(settings)), true),
          coupling(
              cloud, fluid.U, fluid.alpha, fluid.properties.rho.value(),
              fluid.properties.nu.value())
    {
    }
};

}

#endif
