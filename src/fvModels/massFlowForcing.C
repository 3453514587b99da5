// SPDX-License-Identifier: GPL-3.0-or-later

#include "massFlowForcing.H"
#include "addToRunTimeSelectionTable.H"
#include "caseFiles.H"
#include "dictionaryChecks.H"
#include "foamCompat.H"
#include "fvMatrices.H"
#include "periodicDirections.H"
#include "solverQueries.H"
#include "withFileName.H"

namespace Foam::fv
{
defineTypeNameAndDebug(massFlowForcing, 0);
addToRunTimeSelectionTable(option, massFlowForcing, dictionary);

namespace
{

//- To a force that moves a cell's neighbours with it. One over the diagonal is
//  far less at a large viscous step, and would make the gradient overshoot.
tmp<scalarField> responseOfAllCells(const fvVectorMatrix& momentum)
{
    const scalarField diagonal(momentum.A()().primitiveField());
    return 1
           / max(diagonal - momentum.H1()().primitiveField(), 1e-6 * diagonal);
}

}
}

Foam::fv::massFlowForcing::massFlowForcing(
    const word& name, const word& modelType, const dictionary& dict,
    const fvMesh& mesh)
    : option(name, modelType, withFileName(dict), mesh),
      periodic_(periodicDirections(mesh)),
      state_(IOobject(
          name + "Gradient", mesh.time().timeName(), "uniform", mesh,
          IOobject::READ_IF_PRESENT, IOobject::AUTO_WRITE)),
      table_(
          mesh.time(), name, "pressureGradient",
          "The mean pressure gradient over the fluid's density, in m/s2")
{
    readTarget(dict);
    fieldNames_ = wordList(1, velocityName(mesh));
    applied_.setSize(1, false);
    withFileName(state_);
    requireFormatVersion(state_, 1);
    acceleration_ = -readVector(state_, "gradient", vector::zero);
}

void Foam::fv::massFlowForcing::readTarget(const dictionary& dict)
{
    allowOptionKeys(dict, {"Ubar"});
    log = readSwitch(dict, "log", true);
    target_ = readVector(dict, "Ubar");
    if (tr(periodic_) == 0)
    {
        refuseEntry(
            dict, "type",
            "The mesh has no periodic direction. Give it cyclic patches, or "
            "remove the entry.");
    }
    if (mag(target_ - (periodic_ & target_)) > 1e-6 * mag(target_))
    {
        refuseEntry(
            dict, "Ubar",
            "It has a part that is not along a periodic direction. Set that "
            "to zero.");
    }
}

bool Foam::fv::massFlowForcing::read(const dictionary& dict)
{
    readTarget(withFileName(dict));
    return option::read(dict);
}

void Foam::fv::massFlowForcing::startAgainst(const vector& gravity)
{
    if (!state_.found("gradient"))
    {
        acceleration_ = -(periodic_ & gravity);
    }
}

Foam::vector Foam::fv::massFlowForcing::hold(
    volVectorField& U, const scalarField& alpha,
    const fvMatrix<vector>& momentum)
{
    return shift(U, alpha, alpha * responseOfAllCells(momentum));
}

Foam::vector Foam::fv::massFlowForcing::shift(
    volVectorField& U, const scalarField& alpha, const scalarField& response)
{
    const scalarField& volumes = mesh_.V();
    List<vector> sums(2, Zero);
    forAll(U, cell)
    {
        sums[0] += volumes[cell] * (target_ - alpha[cell] * U[cell]);
        sums[1].x() += volumes[cell] * alpha[cell] * response[cell];
    }
    combineOnAllRanks(sums, plusEqOp<vector>());
    const vector change = (periodic_ & sums[0]) / sums[1].x();
    U.primitiveFieldRef() += response * change;
    U.correctBoundaryConditions();
    acceleration_ += change;
    return change;
}

void Foam::fv::massFlowForcing::report()
{
    const vector gradient = vector::zero - acceleration_;
    if (log)
    {
        Info << "Mean pressure gradient = " << gradient << nl;
    }
    state_.set("gradient", gradient);
    table_.add("gradient_", gradient);
    table_.endRow();
}

void Foam::fv::massFlowForcing::addSup(fvMatrix<vector>& equation, const label)
{
    isSource_ = true;
    assembled_ = acceleration_;
    equation.source() -= mesh_.V().field() * assembled_;
}

void Foam::fv::massFlowForcing::addSup(
    const volScalarField& weight, fvMatrix<vector>&, const label)
{
    refuseDensityWeighting(weight, dict_);
}

void Foam::fv::massFlowForcing::constrain(
    fvMatrix<vector>& equation, const label)
{
    if (isSource_)
    {
        cellResponse_ = mesh_.V().field() / equation.D();
        uniformResponse_ = responseOfAllCells(equation);
    }
}

void Foam::fv::massFlowForcing::correct(volVectorField& U)
{
    if (isSource_)
    {
        // A corrector knows only the force that the equation was made with.
        U.primitiveFieldRef() += cellResponse_ * (acceleration_ - assembled_);
        shift(U, scalarField(U.size(), 1.0), uniformResponse_);
        if (endsTimeStep(mesh_))
        {
            report();
        }
    }
}
