// SPDX-License-Identifier: GPL-3.0-or-later
// A user's own solver, which takes each part of a step itself. It must go on
// compiling unchanged, and give what dpmFilteredFoam does with Euler's scheme.
// With species, it must give what reactingRiserFoam does.

#include "FilteredFlow.H"
#include "FluidCoupling.H"
#include "SpeciesTransport.H"
#include "argList.H"
#include "catalyticReaction.H"
#include "fvOptions.H"
#include "scalarFiles.H"

using namespace Foam;

namespace
{

//- The matrix K of dY/dt = K Y for each unit of solid fraction, by columns
void printRates(const wordList& species, const FluidCoupling& coupling)
{
    std::vector<std::vector<scalar>> columns(
        species.size(), std::vector<scalar>(species.size(), 0));
    fv::optionList& options = fv::options::New(coupling.U().mesh());
    for (fv::option& option : options)
    {
        if (auto* reaction = dynamic_cast<fv::catalyticReaction*>(&option))
        {
            reaction->addRates(species, coupling, columns);
        }
    }
    for (const std::vector<scalar>& column : columns)
    {
        for (const scalar rate : column)
        {
            Info << "Rate = " << rate << nl;
        }
    }
}

}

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

    std::optional<Species> species;
    std::optional<SpeciesTransport> transport;
    if (hasConstantFile(mesh, "speciesProperties"))
    {
        transport.emplace(species.emplace(mesh), fluid, coupling);
        printRates(species->names, coupling);
    }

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
        if (transport)
        {
            transport->advance();
        }
        runTime.write();
    }
    return 0;
}
