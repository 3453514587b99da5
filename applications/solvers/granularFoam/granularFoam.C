// SPDX-License-Identifier: GPL-3.0-or-later
// Spheres under gravity, with no fluid.

#include "ParticleCloud.H"
#include "RunMonitor.H"
#include "SavedTimes.H"
#include "argList.H"
#include "fvMesh.H"
#include "Time.H"

using namespace Foam;

namespace
{

//- Particles need only a polyMesh. Most function objects need an fvMesh, which
//  in turn needs files that a granular case may leave out.
std::unique_ptr<polyMesh> readMesh(const Time& runTime)
{
    const IOobject file(
        polyMesh::defaultRegion, runTime.timeName(), runTime,
        IOobject::MUST_READ);
    const fileName system = runTime.globalPath() / runTime.system();
    if (isFile(system / "fvSchemes") && isFile(system / "fvSolution"))
    {
        return std::make_unique<fvMesh>(file);
    }
    return std::make_unique<polyMesh>(file);
}

}

int main(int argc, char* argv[])
{
    argList::addNote("Spheres under gravity, with no fluid");
    SavedTimes::addOptions(argc, argv);
#include "setRootCase.H"
#include "createTime.H"

    const std::unique_ptr<polyMesh> mesh = readMesh(runTime);
    if (functionObject::postProcess)
    {
        for (SavedTimes times(args, runTime); times.next();)
        {
            const ParticleCloud cloud(
                *mesh, readCloudSettings(*mesh, false), false);
            times.runFunctions();
        }
        return 0;
    }

    ParticleCloud cloud(*mesh, readCloudSettings(*mesh, false), false);
    if (runTime.controlDict().getOrDefault("adjustTimeStep", false))
    {
        Info << "adjustTimeStep is not used: particles choose their own steps "
             << "within deltaT" << nl << endl;
    }

    RunMonitor monitor(runTime, cloud);
    while (runTime.loop())
    {
        Info << "Time = " << runTime.timeName() << nl;
        cloud.inject(runTime.value());
        cloud.feed();
        cloud.advance();
        monitor.endStep();
    }

    monitor.endRun();
    return 0;
}
