// SPDX-License-Identifier: GPL-3.0-or-later
// Spheres under gravity, with no fluid.

#include "ParticleCloud.H"
#include "RunMonitor.H"
#include "SolverRun.H"
#include "StockModels.H"

#include "fvMesh.H"

using namespace Foam;

namespace
{

//- Particles need only a polyMesh. Most function objects need an fvMesh, which
//  in turn needs files that a granular case may leave out.
std::unique_ptr<polyMesh> readMesh(const IOobject& file)
{
    const Time& runTime = file.time();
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
    SolverRun run(argc, argv, "Spheres under gravity, with no fluid");
    Time& runTime = run.time;

    const std::unique_ptr<polyMesh> mesh = readMesh(run.meshFile());
    if (functionObject::postProcess)
    {
        for (SavedTimes times(run.args, runTime); times.next();)
        {
            const ParticleCloud cloud(
                *mesh, readCloudSettings(*mesh, false), false);
            const StockModels stock(cloud);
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

    const StockModels stock(cloud);
    if (!checkCase(cloud, run.args))
    {
        return 0;
    }

    RunMonitor monitor(runTime, cloud);
    while (runTime.loop())
    {
        Info << "Time = " << runTime.timeName() << nl;
        cloud.evolve();
        monitor.endStep();
    }

    monitor.endRun();
    return 0;
}
