// SPDX-License-Identifier: GPL-3.0-or-later
// A volume-filtered fluid whose species react on the spheres that it carries.

#include "FilteredFlow.H"
#include "RunMonitor.H"
#include "SolverRun.H"
#include "StockModels.H"
#include "Reactor.H"
#include "Suspension.H"
#include "timeStepControl.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    Suspension::addOptions();
    SolverRun run(
        argc, argv,
        "A volume-filtered fluid whose species react on the spheres that it "
        "carries");
    Time& runTime = run.time;

    fvMesh mesh(run.meshFile());

    if (functionObject::postProcess)
    {
        for (SavedTimes times(run.args, runTime); times.next();)
        {
            Suspension saved(mesh, run.args);
            saved.coupling.sampleFluid(saved.fluid.divStress);
            const ReactingGas gas(saved.fluid, saved.cloud.settings());
            showDensityToParticles(saved.fluid, saved.coupling);
            const StockModels stock(saved.cloud, &saved.fluid);
            times.runFunctions();
        }
        return 0;
    }

    Suspension suspension(mesh, run.args);
    auto& [fluid, cloud, coupling] = suspension;
    ReactingGas gas(fluid, cloud.settings());
    pimpleControl pimple(mesh);
    FilteredFlow flow(fluid, pimple, cloud);
    Reactor reactor(gas, fluid, coupling);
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

        stock.step(
            [&]
            {
                reactor.beginStep();
                flow.advance(suspension.coupling);
                reactor.finishStep();
            });

        monitor.endStep();
    }

    monitor.endRun();
    return 0;
}
