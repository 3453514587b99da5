// SPDX-License-Identifier: GPL-3.0-or-later

#include "solverQueries.H"
#include "FluidCoupling.H"
#include "dictionaryChecks.H"
#include "pisoControl.H"

namespace Foam
{
namespace
{

const pimpleControl* findLoop(const fvMesh& mesh)
{
    return mesh.findObject<pimpleControl>(solutionControl::typeName);
}

const FluidCoupling* findCoupling(const fvMesh& mesh)
{
    return mesh.findObject<FluidCoupling>(FluidCoupling::typeName);
}

}
}

void Foam::allowOptionKeys(const dictionary& option, const wordList& keys)
{
    wordList known{"type", "active", "libs", "log"};
    known.append(keys);
    refuseUnknownKeys(option, known);
}

Foam::word Foam::velocityName(const fvMesh& mesh)
{
    const FluidCoupling* coupling = findCoupling(mesh);
    return coupling ? coupling->U().name() : word("U");
}

bool Foam::hasPimpleLoop(const fvMesh& mesh)
{
    return findLoop(mesh) != nullptr;
}

bool Foam::endsTimeStep(const fvMesh& mesh)
{
    const pimpleControl* loop = findLoop(mesh);
    return !loop
           || (loop->corrPISO() == loop->nCorrPISO()
               && (loop->finalIter() || isA<pisoControl>(*loop)));
}

void Foam::refuseDensityWeighting(
    const volScalarField& weight, const dictionary& option)
{
    const FluidCoupling* coupling = findCoupling(weight.mesh());
    if (!coupling || &coupling->alpha() != &weight)
    {
        refuseEntry(
            option, "type",
            "It needs a solver of constant density, such as dpmFilteredFoam or "
            "pimpleFoam.");
    }
}
