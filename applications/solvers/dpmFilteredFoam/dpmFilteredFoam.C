// SPDX-License-Identifier: GPL-3.0-or-later
// A volume-filtered incompressible fluid that carries colliding spheres.

#include "FilteredFlow.H"
#include "FluidCoupling.H"
#include "SavedTimes.H"
#include "argList.H"
#include "timeStepControl.H"

using namespace Foam;

namespace
{

//- All that a saved time holds
struct Suspension
{
    CarrierFields fluid;
    ParticleCloud cloud;
    FluidCoupling coupling;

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

int main(int argc, char* argv[])
{
    argList::addNote("A volume-filtered incompressible fluid that carries "
                     "colliding spheres");
    argList::addOption(
        "cloud", "name",
        "The cloud of a DPMFoam case (default kinematicCloud)");
    SavedTimes::addOptions(argc, argv);
#include "setRootCase.H"
#include "createTime.H"

    fvMesh mesh(IOobject(
        fvMesh::defaultRegion, runTime.timeName(), runTime,
        IOobject::MUST_READ));
    word stockCloud("kinematicCloud");
    args.readIfPresent("cloud", stockCloud);

    if (functionObject::postProcess)
    {
        for (SavedTimes times(args, runTime); times.next();)
        {
            Suspension saved(mesh, readCloudSettings(mesh, true, stockCloud));
            saved.coupling.sampleFluid(saved.fluid.divStress);
            times.runFunctions();
        }
        return 0;
    }

    auto [fluid, cloud, coupling] =
        Suspension(mesh, readCloudSettings(mesh, true, stockCloud));
    pimpleControl pimple(mesh);
    FilteredFlow flow(fluid, pimple, cloud);
    coupling.sampleFluid(fluid.divStress);

    while (runTime.run())
    {
        controlTimeStep(runTime, fluid.phi, coupling);
        ++runTime;
        Info << "Time = " << runTime.timeName() << nl;

        const Extrapolation ahead(runTime, fluid.timeScheme.secondOrder());
        flow.beginStep();
        coupling.advanceParticles(fluid.divStress, ahead);
        flow.anticipate(coupling, ahead);
        while (pimple.loop())
        {
            flow.predictMomentum();
            while (pimple.correct())
            {
                flow.correctPressure();
            }
            if (pimple.turbCorr())
            {
                flow.correctTurbulence();
            }
        }
        flow.finishStep(coupling.stressRelaxation());
        coupling.finishStep(fluid.divStress, flow.takesDrag(), ahead);

        runTime.write();
        cloud.report();
        runTime.printExecutionTime(Info);
    }

    Info << "End" << nl << endl;
    return 0;
}
