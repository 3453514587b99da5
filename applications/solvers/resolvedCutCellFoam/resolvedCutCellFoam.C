// SPDX-License-Identifier: GPL-3.0-or-later
// The flow around each of many spheres or cylinders, by conservative cut cells.

#include "CutCellFlow.H"
#include "SavedTimes.H"
#include "timeStepControl.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    argList::addNote("The flow around each of many spheres or cylinders, by "
                     "conservative cut cells");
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
    CutCellFlow flow(fluid, particles);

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
