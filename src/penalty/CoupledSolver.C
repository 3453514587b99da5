// SPDX-License-Identifier: GPL-3.0-or-later
#include "CoupledSolver.H"

namespace
{

PetscErrorCode contextOf(Mat matrix, void* context)
{
    return MatShellGetContext(matrix, context);
}

PetscErrorCode contextOf(PC preconditioner, void* context)
{
    return PCShellGetContext(preconditioner, context);
}

}

Foam::CoupledSolver::CoupledSolver(
    const StaggeredGrid& grid, const PatchFlow& patches,
    const SolverControls& controls)
    : session_(controls.petscOptions), grid_(grid), closed_(patches.closed()),
      tolerance_(controls.tolerance), nNodes_(grid.nNodes()),
      nCells_(grid.nCells()), continuity_(grid, patches), given_(nNodes_),
      found_(nNodes_), forces_(nNodes_), pressures_(nCells_), outflows_(nCells_)
{
    makeMatrix(momentum_, nNodes_, nNodes_, PenaltyMomentum::Row::size);
    check(MatCreateVecs(momentum_, source_.renew(), nullptr));
    makeKrylov(nNodes_ + nCells_ + 3);
}

template<
    class Owner,
    void (Foam::CoupledSolver::*Action)(const Foam::scalar*, Foam::scalar*)>
PetscErrorCode Foam::CoupledSolver::callBack(Owner owner, Vec in, Vec out)
{
    CoupledSolver* solver = nullptr;
    const scalar* given = nullptr;
    scalar* found = nullptr;
    check(contextOf(owner, &solver));
    check(VecGetArrayRead(in, &given));
    check(VecGetArray(out, &found));
    (solver->*Action)(given, found);
    check(VecRestoreArrayRead(in, &given));
    return VecRestoreArray(out, &found);
}

void Foam::CoupledSolver::makeKrylov(const label size)
{
    check(MatCreateShell(
        PETSC_COMM_WORLD, size, size, PETSC_DETERMINE, PETSC_DETERMINE, this,
        whole_.renew()));
    check(MatShellSetOperation(
        whole_, MATOP_MULT,
        reinterpret_cast<void (*)()>(
            &callBack<Mat, &CoupledSolver::multiply>)));
    makeSolver(krylov_, "coupled_", "ksp_type gmres pc_type shell");
    check(KSPSetOperators(krylov_, whole_, whole_));
    PC preconditioner = nullptr;
    check(KSPGetPC(krylov_, &preconditioner));
    check(PCShellSetContext(preconditioner, this));
    check(PCShellSetApply(
        preconditioner, &callBack<PC, &CoupledSolver::precondition>));

    // The tolerance is a velocity, as only this residual is.
    KSPNormType norm{};
    PetscBool isOurs = PETSC_FALSE;
    check(KSPGetNormType(krylov_, &norm));
    check(PetscObjectTypeCompare(
        reinterpret_cast<PetscObject>(preconditioner), PCSHELL, &isOurs));
    if (norm != KSP_NORM_PRECONDITIONED || isOurs == PETSC_FALSE)
    {
        FatalErrorInFunction
            << "In system/fvSolution, coupledSolver/petscOptions changes the "
            << "residual by which the coupled solver is judged." << nl
            << "Leave out -coupled_pc_type, and choose a method that is "
            << "preconditioned from the left, such as gmres or bcgs."
            << exit(FatalError);
    }
}

void Foam::CoupledSolver::assemble(const PenaltyMomentum& momentum)
{
    check(MatZeroEntries(momentum_));
    check(VecZeroEntries(source_));
    for (const PenaltyMomentum::Row& row : momentum.rows)
    {
        std::array<PetscInt, PenaltyMomentum::Row::size> nodes{};
        std::copy(row.nodes.begin(), row.nodes.end(), nodes.begin());
        check(MatSetValues(
            momentum_, 1, nodes.data(), nodes.size(), nodes.data(),
            row.coefficients.data(), ADD_VALUES));
        check(VecSetValue(source_, nodes[0], row.source, ADD_VALUES));
    }
    finishAssembly(momentum_);
    check(VecAssemblyBegin(source_));
    check(VecAssemblyEnd(source_));
}

void Foam::CoupledSolver::findScales()
{
    pressureScales_ = problem_->momentum.stiffness;
    forAll(pressureScales_, cell)
    {
        pressureScales_[cell] =
            pressureScales_[cell] / cmptMax(grid_.inPlane(grid_.span(cell)))
            + problem_->length / problem_->implicitTime;
    }

    scalarField response(nNodes_);
    for (const int axis : problem_->forcedAxes)
    {
        vector unit(Zero);
        unit[axis] = forcingScales_[axis] = 1;
        forces_ = 0;
        addForcing(unit.v_, 1, forces_.data());
        velocitySolver_->solve(forces_.cdata(), response.data());
        forcingScales_[axis] = 1 / meanOf(response.cdata())[axis];
    }
}

void Foam::CoupledSolver::addForcing(
    const scalar* scaled, const scalar factor, scalar* forces) const
{
    forAll(problem_->forcedVolumes, node)
    {
        const int axis = grid_.nodes()[node].axis;
        forces[node] += factor * problem_->forcedVolumes[node]
                        * forcingScales_[axis] * scaled[axis];
    }
}

Foam::vector Foam::CoupledSolver::meanOf(const scalar* velocities) const
{
    vector mean(Zero);
    if (!problem_->forcedAxes.empty())
    {
        forAll(problem_->meanWeights, node)
        {
            mean[grid_.nodes()[node].axis] +=
                problem_->meanWeights[node] * velocities[node];
        }
        reduce(mean, sumOp<vector>());
    }
    return mean;
}

void Foam::CoupledSolver::multiply(const scalar* change, scalar* result)
{
    forAll(pressures_, cell)
    {
        pressures_[cell] = -pressureScales_[cell] * change[nNodes_ + cell];
    }
    continuity_.findForces(pressures_.cdata(), result);
    Vec forces = found_(result);
    check(MatMultAdd(momentum_, given_(change), forces, forces));
    addForcing(change + nNodes_ + nCells_, -1, result);
    continuity_.findOutflows(change, result + nNodes_);
    std::copy_n(meanOf(change).v_, 3, result + nNodes_ + nCells_);
}

void Foam::CoupledSolver::precondition(const scalar* residual, scalar* change)
{
    const PenaltyMomentum& momentum = problem_->momentum;
    const scalarField& volumes = grid_.mesh().V();
    scalar* pressures = change + nNodes_;
    std::copy_n(residual + nNodes_ + nCells_, 3, pressures + nCells_);
    std::copy_n(residual, nNodes_, forces_.data());
    addForcing(pressures + nCells_, 1, forces_.data());
    velocitySolver_->solve(forces_.cdata(), change);

    // What is left of the divergence is projected out, as if by inertia alone.
    continuity_.findOutflows(change, outflows_.data());
    forAll(outflows_, cell)
    {
        outflows_[cell] = residual[nNodes_ + cell] - outflows_[cell];
    }
    continuity_.findImpulses(outflows_.cdata(), pressures_.data());
    pressures_ /= problem_->implicitTime;
    continuity_.findForces(pressures_.cdata(), forces_.data());
    forAll(forces_, node)
    {
        change[node] += forces_[node] / momentum.inertia[node];
    }

    vector2D level(Zero);
    forAll(pressures_, cell)
    {
        pressures_[cell] +=
            (momentum.stiffness[cell] + momentum.augmentation[cell])
            * outflows_[cell] / volumes[cell];
        level += vector2D(pressures_[cell], 1) / sqr(pressureScales_[cell]);
    }
    if (closed_)
    {
        reduce(level, sumOp<vector2D>());
        pressures_ -= level.x() / level.y();
    }
    forAll(pressures_, cell)
    {
        pressures[cell] = pressures_[cell] / pressureScales_[cell];
    }
}

Foam::scalarField Foam::CoupledSolver::residualOf(
    const scalarField& velocities, const scalarField& pressures)
{
    scalarField residual(nNodes_);
    Vec forces = found_(residual);
    check(MatResidual(momentum_, source_, given_(velocities), forces));
    continuity_.findForces(pressures.cdata(), forces_.data());
    residual += forces_;
    return residual;
}

Foam::label Foam::CoupledSolver::nIterations() const
{
    PetscInt count = 0;
    check(KSPGetIterationNumber(krylov_, &count));
    return static_cast<label>(count);
}

Foam::CoupledSolver::Outcome Foam::CoupledSolver::solve(
    const Problem& problem, scalarField velocities, scalarField pressures)
{
    const UntrappedArithmetic untrapped;
    problem_ = &problem;
    assemble(problem.momentum);
    if (!velocitySolver_ || velocitySolver_->exact() != problem.direct)
    {
        velocitySolver_.emplace(grid_, problem.direct);
    }
    velocitySolver_->prepare(momentum_, problem.rigid, problem.nOwnParticles);
    continuity_.prepare(problem.implicitTime * problem.momentum.inertia);
    findScales();

    scalarField residual(residualOf(velocities, pressures));
    residual.append(-grid_.outflows(grid_.onLinks(velocities)));
    const vector shortfall = problem.meanVelocity - meanOf(velocities.cdata());
    residual.append(scalarList{shortfall.x(), shortfall.y(), shortfall.z()});

    const scalar size = sqrt(gSumSqr(velocities));
    setTolerances(krylov_, tolerance_, tolerance_ * size, problem.maxIter);
    scalarField change(residual.size(), Zero);
    VectorView residualView(residual.size());
    VectorView changeView(residual.size());
    check(KSPSolve(krylov_, residualView(residual), changeView(change)));
    if (nIterations() > 0 && !std::exchange(reportedOptions_, true))
    {
        PetscSession::warnOfUnusedOptions();
    }

    velocities += SubField<scalar>(change, nNodes_);
    pressures += pressureScales_ * SubField<scalar>(change, nCells_, nNodes_);
    const scalar* forcing = change.cdata() + nNodes_ + nCells_;
    scalarField imbalance(residualOf(velocities, pressures));
    addForcing(forcing, 1, imbalance.data());

    scalar error = 0;
    KSPConvergedReason reason{};

    check(KSPGetResidualNorm(krylov_, &error));
    check(KSPGetConvergedReason(krylov_, &reason));
    error /= sqrt(gSumSqr(velocities)) + ROOTVSMALL;
    return {
        velocities,
        pressures,
        cmptMultiply(
            forcingScales_, vector(forcing[0], forcing[1], forcing[2])),
        imbalance,
        nIterations(),
        std::isfinite(error) && reason != KSP_DIVERGED_NANORINF
                && reason != KSP_DIVERGED_PC_FAILED
            ? error
            : GREAT,
        reason > 0};
}
