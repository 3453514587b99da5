// SPDX-License-Identifier: GPL-3.0-or-later
#include "VelocitySolver.H"

Foam::VelocitySolver::VelocitySolver(
    const StaggeredGrid& grid, const bool exact)
    : grid_(grid), exact_(exact), force_(grid.nNodes()),
      velocity_(grid.nNodes())
{
    makeSolver(
        solver_, exact ? "direct_" : "velocity_",
        exact
            ? "pc_type lu pc_factor_mat_solver_type mumps mat_mumps_icntl_14 50"
            : "pc_type bjacobi");
}

void Foam::VelocitySolver::prepare(
    Mat momentum, const std::vector<RigidNode>& rigid,
    const label nOwnParticles)
{
    check(KSPSetOperators(solver_, momentum, momentum));
    correctsRigid_ = !exact_ && returnReduce(!rigid.empty(), orOp<bool>());
    if (!correctsRigid_)
    {
        return;
    }

    makeMatrix(modes_, grid_.nNodes(), 6 * nOwnParticles, 3);
    for (const RigidNode& one : rigid)
    {
        for (int mode = 0; mode < 6; ++mode)
        {
            if (one.modes[mode] != 0)
            {
                check(MatSetValue(
                    modes_, grid_.firstNode() + one.node,
                    6 * one.particle + mode, one.modes[mode], INSERT_VALUES));
            }
        }
    }
    finishAssembly(modes_);
    PetscMatrix transposed;
    check(MatTranspose(modes_, MAT_INITIAL_MATRIX, transposed.renew()));
    check(MatMatMult(
        transposed, momentum, MAT_INITIAL_MATRIX, PETSC_DEFAULT,
        loads_.renew()));
    check(MatMatMult(
        loads_, modes_, MAT_INITIAL_MATRIX, PETSC_DEFAULT,
        resistances_.renew()));

    // A planar mesh leaves three of the modes empty.
    check(MatSetOption(
        resistances_, MAT_NEW_NONZERO_ALLOCATION_ERR, PETSC_FALSE));
    check(
        MatCreateVecs(resistances_, rigidMotion_.renew(), rigidLoad_.renew()));
    check(MatGetDiagonal(resistances_, rigidLoad_));
    scalar* diagonal = nullptr;
    check(VecGetArray(rigidLoad_, &diagonal));
    std::replace(diagonal, diagonal + 6 * nOwnParticles, 0.0, 1.0);
    check(VecRestoreArray(rigidLoad_, &diagonal));
    check(MatDiagonalSet(resistances_, rigidLoad_, INSERT_VALUES));

    makeSolver(rigidSolver_, "rigid_", "pc_type bjacobi");
    check(KSPSetOperators(rigidSolver_, resistances_, resistances_));
}

void Foam::VelocitySolver::solve(const scalar* force, scalar* velocity)
{
    Vec given = force_(force);
    Vec found = velocity_(velocity);
    check(KSPSolve(solver_, given, found));
    if (correctsRigid_)
    {
        check(MatMult(loads_, found, rigidLoad_));
        check(VecScale(rigidLoad_, -1));
        check(MatMultTransposeAdd(modes_, given, rigidLoad_, rigidLoad_));
        check(KSPSolve(rigidSolver_, rigidLoad_, rigidMotion_));
        check(MatMultAdd(modes_, rigidMotion_, found, found));
    }
}
