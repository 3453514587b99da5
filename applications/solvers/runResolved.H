// SPDX-License-Identifier: GPL-3.0-or-later
// The main function of both particle-resolved solvers.

#ifndef runResolved_H
#define runResolved_H

#include "RunMonitor.H"
#include "SolverRun.H"
#include "StockModels.H"
#include "resolvedFlow.H"
#include "timeStepControl.H"

namespace Foam
{

template<class Flow>
int runResolved(int argc, char* argv[], const char* note)
{
    SolverRun run(argc, argv, note);
    Time& runTime = run.time;

    const fvMesh mesh(run.meshFile());

    if (functionObject::postProcess)
    {
        for (SavedTimes times(run.args, runTime); times.next();)
        {
            const CarrierFields fluid(mesh);
            const ResolvedCloud particles(fluid);
            const StockModels stock(particles.cloud(), &fluid);
            times.runFunctions();
        }
        return 0;
    }

    CarrierFields fluid(mesh);
    ResolvedCloud particles(fluid);
    Flow flow(fluid, particles);
    StockModels stock(particles.cloud(), &fluid);
    if (!checkCase(particles.cloud(), run.args))
    {
        return 0;
    }

    RunMonitor monitor(runTime, particles.cloud(), &fluid.U);
    while (runTime.run())
    {
        controlTimeStep(runTime, fluid.phi);
        ++runTime;
        Info << "Time = " << runTime.timeName() << nl;

        stock.step([&] { flow.advance(); });

        monitor.endStep();
    }

    monitor.endRun();
    return 0;
}

}

#endif
