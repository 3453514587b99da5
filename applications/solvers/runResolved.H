// SPDX-License-Identifier: GPL-3.0-or-later
// The main function of both particle-resolved solvers.

#ifndef runResolved_H
#define runResolved_H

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

    while (runTime.run())
    {
        controlTimeStep(runTime, fluid.phi);
        ++runTime;
        Info << "Time = " << runTime.timeName() << nl;

        flow.advance();

        runTime.write();
        particles.cloud().report();
        runTime.printExecutionTime(Info);
    }

    Info << "End" << nl << endl;
    return 0;
}

}

#endif
