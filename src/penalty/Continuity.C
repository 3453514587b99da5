// SPDX-License-Identifier: GPL-3.0-or-later
#include "Continuity.H"
#include "Timed.H"

Foam::Continuity::Continuity(
    const StaggeredGrid& grid, const PatchFlow& patches)
    : closed_(patches.closed()), nodes_(grid.nNodes()), cells_(grid.nCells()),
      moreCells_(grid.nCells())
{
    makeMatrix(divergence_, grid.nCells(), grid.nNodes(), 6);
    PetscInt first = 0;
    check(MatGetOwnershipRange(divergence_, &first, nullptr));
    for (label cell = 0; cell < grid.nCells(); ++cell)
    {
        for (int side = 0; side < 6; ++side)
        {
            const label link = grid.linksOf(cell)[side];
            if (link >= 0
                && (grid.links()[link].joinsCells || patches.at(link).open))
            {
                check(MatSetValue(
                    divergence_, first + cell, grid.nodeAt(cell, side),
                    (side % 2 == 0 ? -1 : 1) * grid.links()[link].area,
                    ADD_VALUES));
            }
        }
    }
    finishAssembly(divergence_);
}

void Foam::Continuity::findOutflows(const scalar* velocities, scalar* outflows)
{
    check(MatMult(divergence_, nodes_(velocities), cells_(outflows)));
}

void Foam::Continuity::findForces(const scalar* pressures, scalar* forces)
{
    check(MatMultTranspose(divergence_, cells_(pressures), nodes_(forces)));
}

void Foam::Continuity::prepare(const scalarField& masses)
{
    const dem::Timed timed(dem::Phase::pressure);
    constexpr scalar mostChange = 2;
    const bool stale =
        masses_.empty()
        || max(max(masses / masses_, masses_ / masses)) > mostChange;
    if (!returnReduce(stale, orOp<bool>()))
    {
        return;
    }
    masses_ = masses;
    const scalarField inverses(1 / masses);
    PetscMatrix gradient;
    check(MatTranspose(divergence_, MAT_INITIAL_MATRIX, gradient.renew()));
    check(MatDiagonalScale(gradient, nodes_(inverses), nullptr));
    check(MatMatMult(
        divergence_, gradient, MAT_INITIAL_MATRIX, PETSC_DEFAULT,
        laplacian_.renew()));
    if (closed_)
    {
        // Or the coarsest level would be singular.
        PetscHandle<Vec, VecDestroy> diagonal;
        check(MatCreateVecs(laplacian_, diagonal.renew(), nullptr));
        check(MatGetDiagonal(laplacian_, diagonal));
        check(VecScale(diagonal, 1e-10));
        check(MatDiagonalSet(laplacian_, diagonal, ADD_VALUES));
    }
    makeSolver(
        multigrid_, "pressure_",
        "pc_type hypre pc_hypre_boomeramg_coarsen_type HMIS "
        "pc_hypre_boomeramg_interp_type ext+i pc_hypre_boomeramg_P_max 4 "
        "pc_hypre_boomeramg_no_CF true "
        "pc_hypre_boomeramg_relax_type_down l1-Gauss-Seidel "
        "pc_hypre_boomeramg_relax_type_up backward-l1-Gauss-Seidel");
    check(KSPSetOperators(multigrid_, laplacian_, laplacian_));
}

void Foam::Continuity::findImpulses(const scalar* outflows, scalar* impulses)
{
    const dem::Timed timed(dem::Phase::pressure);
    check(KSPSolve(multigrid_, cells_(outflows), moreCells_(impulses)));
}
