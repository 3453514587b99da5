// SPDX-License-Identifier: GPL-3.0-or-later
// A volume-filtered incompressible fluid that carries colliding spheres.

#include "FilteredFlow.H"
#include "RunMonitor.H"
#include "SavedTimes.H"
#include "Suspension.H"
#include "timeStepControl.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    argList::addNote("A volume-filtered incompressible fluid that carries "
                     "colliding spheres");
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
            times.runFunctions();
        }
        return 0;
    }

    auto [fluid, cloud, coupling] = Suspension(mesh, args);
    pimpleControl pimple(mesh);
    FilteredFlow flow(fluid, pimple, cloud);
    coupling.sampleFluid(fluid.divStress);

    RunMonitor monitor(runTime, cloud);
    while (runTime.run())
    {
        controlTimeStep(runTime, fluid.phi, coupling);
        ++runTime;
        Info << "Time = " << runTime.timeName() << nl;

        flow.advance(coupling);

        monitor.endStep();
    }

    monitor.endRun();
    return 0;
}
