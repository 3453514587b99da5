// SPDX-License-Identifier: GPL-3.0-or-later
// A volume-filtered fluid whose species react on the spheres that it carries.

#include "FilteredFlow.H"
#include "RunMonitor.H"
#include "SavedTimes.H"
#include "Reactor.H"
#include "Suspension.H"
#include "timeStepControl.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    argList::addNote("A volume-filtered fluid whose species react on the "
                     "spheres that it carries");
    Suspension::addOptions();
    SavedTimes::addOptions(argc, argv);
#include "setRootCase.H"
#include "createTime.H"

    fvMesh mesh(IOobject(
        fvMesh::defaultRegion, runTime.timeName(), runTime,
        IOobject::MUST_READ));

    if (functionObject::postProcess)
    {
        for (SavedTimes times(args, runTime); times.next();)
        {
            Suspension saved(mesh, args);
            saved.coupling.sampleFluid(saved.fluid.divStress);
            const ReactingGas gas(saved.fluid, saved.cloud.settings());
            showDensityToParticles(saved.fluid, saved.coupling);
            times.runFunctions();
        }
        return 0;
    }

    auto [fluid, cloud, coupling] = Suspension(mesh, args);
    ReactingGas gas(fluid, cloud.settings());
    pimpleControl pimple(mesh);
    FilteredFlow flow(fluid, pimple, cloud);
    Reactor reactor(gas, fluid, coupling);
    coupling.sampleFluid(fluid.divStress);

    RunMonitor monitor(runTime, cloud);
    while (runTime.run())
    {
        controlTimeStep(runTime, fluid.phi, coupling);
        ++runTime;
        Info << "Time = " << runTime.timeName() << nl;

        reactor.beginStep();
        flow.advance(coupling);
        reactor.finishStep();

        monitor.endStep();
    }

    monitor.endRun();
    return 0;
}
