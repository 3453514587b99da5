// SPDX-License-Identifier: GPL-3.0-or-later
// A volume-filtered incompressible fluid that carries colliding spheres.

#include "FilteredFlow.H"
#include "RunMonitor.H"
#include "SolverRun.H"
#include "StockModels.H"
#include "Suspension.H"
#include "timeStepControl.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    Suspension::addOptions();
    SolverRun run(
        argc, argv,
        "A volume-filtered incompressible fluid that carries colliding "
        "spheres");
    Time& runTime = run.time;

    fvMesh mesh(run.meshFile());

    if (functionObject::postProcess)
    {
        for (SavedTimes times(run.args, runTime); times.next();)
        {
            Suspension saved(mesh, run.args);
            saved.coupling.sampleFluid(saved.fluid.divStress);
            const StockModels stock(saved.cloud, &saved.fluid);
            times.runFunctions();
        }
        return 0;
    }

    Suspension suspension(mesh, run.args);
    auto& [fluid, cloud, coupling] = suspension;
    pimpleControl pimple(mesh);
    FilteredFlow flow(fluid, pimple, cloud);
    coupling.sampleFluid(fluid.divStress);
    StockModels stock(cloud, &fluid);
    if (!checkCase(cloud, run.args))
    {
        return 0;
    }

    RunMonitor monitor(runTime, cloud, &fluid.U);
    while (runTime.run())
    {
        controlTimeStep(runTime, fluid.phi, coupling);
        ++runTime;
        Info << "Time = " << runTime.timeName() << nl;

        stock.step([&] { flow.advance(suspension.coupling); });

        monitor.endStep();
    }

    monitor.endRun();
    return 0;
}
