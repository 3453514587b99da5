// SPDX-License-Identifier: GPL-3.0-or-later

#include "filteredDrag.H"
#include "HostedCloud.H"
#include "addToRunTimeSelectionTable.H"
#include "dictionaryChecks.H"
#include "fvMatrices.H"
#include "solverQueries.H"

namespace Foam::fv
{
defineTypeNameAndDebug(filteredDrag, 0);
addToRunTimeSelectionTable(option, filteredDrag, dictionary);
}

Foam::fv::filteredDrag::filteredDrag(
    const word& name, const word& modelType, const dictionary& dict,
    const fvMesh& mesh)
    : couplingOption(name, modelType, dict, mesh, true)
{
    actOn(velocityName(mesh));
}

const Foam::volVectorField& Foam::fv::filteredDrag::explicitForce() const
{
    return coupling().force();
}

const Foam::scalarField& Foam::fv::filteredDrag::rate() const
{
    return coupling().rate();
}

void Foam::fv::filteredDrag::addSup(
    const volScalarField& alpha, fvMatrix<vector>& equation, const label)
{
    refuseDensityWeighting(alpha, dict_);

    // It acts on an unexpected change in U alone, so it cannot slow a fluid
    // that moves with its particles.
    const scalarField weight(rate() * mesh_.V().field());
    equation.diag() -= weight;
    equation.source() -= weight * coupling().expectedU();
}

void Foam::fv::filteredDrag::addSup(
    fvMatrix<vector>& equation, const label fieldIndex)
{
    if (!hosted())
    {
        refuseEntry(
            dict_, "type",
            "It was not active at the start, so there is no cloud. Restart the "
            "run.");
    }
    hosted()->beginStep();
    if (coupling().twoWay())
    {
        addSup(coupling().alpha(), equation, fieldIndex);
        equation.source() -=
            mesh_.V().field() * explicitForce().primitiveField();
    }
}

void Foam::fv::filteredDrag::correct(volVectorField&)
{
    if (hosted())
    {
        hosted()->correct();
    }
}
