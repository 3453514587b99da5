// SPDX-License-Identifier: GPL-3.0-or-later
// PETSc's lifetime, objects and errors.

#ifndef petscHandles_H
#define petscHandles_H

#include "scalarField.H"

#include <petscksp.h>

#include <cfenv>

namespace Foam
{

//- End the run unless PETSc succeeded
void check(PetscErrorCode code);

//- Make it after OpenFOAM has started MPI, and before any other object here
class PetscSession
{
public:
    explicit PetscSession(const std::string& options);
    ~PetscSession();
    PetscSession(const PetscSession&) = delete;
    PetscSession& operator=(const PetscSession&) = delete;

    //- Of the user's options, once everything has run
    static void warnOfUnusedOptions();
};

//- PETSc's packages divide by zero on purpose, which OpenFOAM would trap.
class UntrappedArithmetic
{
public:
    UntrappedArithmetic() { feholdexcept(&saved_); }
    ~UntrappedArithmetic() { fesetenv(&saved_); }
    UntrappedArithmetic(const UntrappedArithmetic&) = delete;
    UntrappedArithmetic& operator=(const UntrappedArithmetic&) = delete;

private:
    fenv_t saved_{};
};

template<class Type, PetscErrorCode (*Destroy)(Type*)>
class PetscHandle
{
public:
    PetscHandle() = default;
    ~PetscHandle() { Destroy(&object_); }
    PetscHandle(const PetscHandle&) = delete;
    PetscHandle& operator=(const PetscHandle&) = delete;

    operator Type() const { return object_; }

    //- For a function that makes a new object
    Type* renew()
    {
        Destroy(&object_);
        return &object_;
    }

private:
    Type object_ = nullptr;
};

using PetscMatrix = PetscHandle<Mat, MatDestroy>;
using PetscSolver = PetscHandle<KSP, KSPDestroy>;

//- Shows PETSc an array as this rank's part of a vector, until the next is
// shown
class VectorView
{
public:
    //- Collective
    explicit VectorView(label size);

    Vec operator()(const scalar* values);
    Vec operator()(const scalarField& values)
    {
        return (*this)(values.cdata());
    }

private:
    PetscHandle<Vec, VecDestroy> vector_;
    bool placed_ = false;
};

//- With room for this many entries in a row
void makeMatrix(
    PetscMatrix& matrix, label nRows, label nColumns, label rowSize);

void finishAssembly(Mat matrix);

//- Each gives way to the user's option for it
void setTolerances(
    KSP solver, PetscReal relative, PetscReal absolute, PetscInt maxIter);

//- One application of a preconditioner. Options with the prefix may change it.
void makeSolver(
    PetscSolver& solver, const char* prefix, const std::string& options);

}

#endif
