// SPDX-License-Identifier: GPL-3.0-or-later
#include "petscHandles.H"
#include "OSspecific.H"

#include <iomanip>
#include <sstream>

void Foam::check(const PetscErrorCode code)
{
    if (code != 0)
    {
        const char* kind = nullptr;
        char* detail = nullptr;
        PetscErrorMessage(code, &kind, &detail);
        FatalErrorInFunction
            << "PETSc has failed: " << (kind ? kind : "") << ". "
            << (detail ? detail : "") << nl
            << "In system/fvSolution, check coupledSolver/petscOptions or "
               "choose another coupledSolver/method."
            << exit(FatalError);
    }
}

Foam::PetscSession::PetscSession(const std::string& options)
{
    // PETSc passes over any other word in silence.
    std::istringstream words(options);
    bool mayBeValue = false;
    for (std::string word; words >> std::quoted(word);)
    {
        if (word[0] != '-' && !mayBeValue)
        {
            FatalErrorInFunction
                << "In system/fvSolution, coupledSolver/petscOptions has '"
                << word.c_str() << "', which belongs to no option." << nl
                << "Begin each option's name with a dash." << exit(FatalError);
        }
        mayBeValue = word[0] == '-';
    }

    // Or Open MPI starts a daemon for a serial run, which needs ssh.
    setEnv("OMPI_MCA_ess_singleton_isolated", "1", false);
    const UntrappedArithmetic untrapped;
    check(PetscOptionsSetValue(nullptr, "-no_signal_handler", nullptr));
    check(PetscInitializeNoArguments());
    check(PetscPushErrorHandler(PetscReturnErrorHandler, nullptr));
    check(PetscOptionsInsertString(nullptr, options.c_str()));
}

Foam::PetscSession::~PetscSession()
{
    const UntrappedArithmetic untrapped;
    PetscFinalize();
}

void Foam::PetscSession::warnOfUnusedOptions()
{
    PetscInt count = 0;
    char** names = nullptr;
    char** values = nullptr;
    check(PetscOptionsLeftGet(nullptr, &count, &names, &values));
    for (PetscInt i = 0; i < count; ++i)
    {
        Info << "    Warning: PETSc does not use the option -" << names[i]
             << nl;
    }
    check(PetscOptionsLeftRestore(nullptr, &count, &names, &values));
}

Foam::VectorView::VectorView(const label size)
{
    check(VecCreateMPIWithArray(
        PETSC_COMM_WORLD, 1, size, PETSC_DECIDE, nullptr, vector_.renew()));
}

Vec Foam::VectorView::operator()(const scalar* values)
{
    if (std::exchange(placed_, true))
    {
        check(VecResetArray(vector_));
    }
    check(VecPlaceArray(vector_, values));
    return vector_;
}

void Foam::makeMatrix(
    PetscMatrix& matrix, const label nRows, const label nColumns,
    const label rowSize)
{
    check(MatCreateAIJ(
        PETSC_COMM_WORLD, nRows, nColumns, PETSC_DETERMINE, PETSC_DETERMINE,
        rowSize, nullptr, rowSize, nullptr, matrix.renew()));
    check(MatSetOption(matrix, MAT_NEW_NONZERO_ALLOCATION_ERR, PETSC_FALSE));
}

void Foam::finishAssembly(Mat matrix)
{
    check(MatAssemblyBegin(matrix, MAT_FINAL_ASSEMBLY));
    check(MatAssemblyEnd(matrix, MAT_FINAL_ASSEMBLY));
}

void Foam::setTolerances(
    KSP solver, PetscReal relative, PetscReal absolute, PetscInt maxIter)
{
    const char* prefix = nullptr;
    check(KSPGetOptionsPrefix(solver, &prefix));
    PetscReal divergence = 1e30;
    for (const auto& [name, value] :
         {std::pair("-ksp_rtol", &relative),
          {"-ksp_atol", &absolute},
          {"-ksp_divtol", &divergence}})
    {
        check(PetscOptionsGetReal(nullptr, prefix, name, value, nullptr));
    }
    check(
        PetscOptionsGetInt(nullptr, prefix, "-ksp_max_it", &maxIter, nullptr));
    check(KSPSetTolerances(solver, relative, absolute, divergence, maxIter));
}

void Foam::makeSolver(
    PetscSolver& solver, const char* prefix, const std::string& options)
{
    std::istringstream words(options + " ksp_type preonly");
    for (std::string key, value; words >> key >> value;)
    {
        const std::string name = std::string("-") + prefix + key;
        PetscBool given = PETSC_FALSE;
        check(PetscOptionsHasName(nullptr, nullptr, name.c_str(), &given));
        if (given == PETSC_FALSE)
        {
            check(PetscOptionsSetValue(nullptr, name.c_str(), value.c_str()));

            // Asking marks it as used, so that only the user's are reported.
            check(PetscOptionsHasName(nullptr, nullptr, name.c_str(), &given));
        }
    }
    check(KSPCreate(PETSC_COMM_WORLD, solver.renew()));
    check(KSPSetOptionsPrefix(solver, prefix));
    check(KSPSetFromOptions(solver));
}
