// SPDX-License-Identifier: GPL-3.0-or-later
// The main function of both particle-resolved solvers.

#ifndef runResolved_H
#define runResolved_H

#include "RunMonitor.H"
#include "SavedTimes.H"
#include "resolvedFlow.H"
#include "timeStepControl.H"

namespace Foam
{

template<class Flow>
int runResolved(int argc, char* argv[], const char* note)
{
    argList::addNote(note);
    SavedTimes::addOptions(argc, argv);
#include "setRootCase.H"
#include "createTime.H"

    const fvMesh mesh(IOobject(
        fvMesh::defaultRegion, runTime.timeName(), runTime,
        IOobject::MUST_READ));

    if (functionObject::postProcess)
    {
        for (SavedTimes times(args, runTime); times.next();)
        {
            const CarrierFields fluid(mesh);
            const ResolvedCloud particles(fluid);
            times.runFunctions();
        }
        return 0;
    }

    CarrierFields fluid(mesh);
    ResolvedCloud particles(fluid);
    Flow flow(fluid, particles);

    RunMonitor monitor(runTime, particles.cloud());
    while (runTime.run())
    {
        controlTimeStep(runTime, fluid.phi);
        ++runTime;
        Info << "Time = " << runTime.timeName() << nl;

        flow.advance();

        monitor.endStep();
    }

    monitor.endRun();
    return 0;
}

}

#endif
