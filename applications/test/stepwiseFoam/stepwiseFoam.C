// SPDX-License-Identifier: GPL-3.0-or-later
// A user's own solver, which takes each part of a step itself. It must go on
// compiling unchanged, and give what dpmFilteredFoam does with Euler's scheme.

#include "FilteredFlow.H"
#include "FluidCoupling.H"
#include "argList.H"

using namespace Foam;

int main(int argc, char* argv[])
{
#include "setRootCase.H"
#include "createTime.H"

    fvMesh mesh(IOobject(
        fvMesh::defaultRegion, runTime.timeName(), runTime,
        IOobject::MUST_READ));
    CarrierFields fluid(mesh);
    ParticleCloud cloud(
        mesh, fluid.properties.immerse(readCloudSettings(mesh, true)), true);
    FluidCoupling coupling(
        cloud, fluid.U, fluid.alpha, fluid.rho.value(), fluid.nu.value());
    pimpleControl pimple(mesh);
    FilteredFlow flow(fluid, pimple, cloud);
    coupling.sampleFluid(fluid.divStress);

    while (runTime.loop())
    {
        flow.beginStep();
        coupling.advanceParticles(fluid.divStress);
        while (pimple.loop())
        {
            flow.predictMomentum();
            while (pimple.correct())
            {
                flow.correctPressure();
            }
            flow.correctTurbulence();
        }
        flow.finishStep(coupling.stressRelaxation());
        coupling.finishStep(fluid.divStress, flow.takesDrag());
        runTime.write();
    }
    return 0;
}
