// SPDX-License-Identifier: GPL-3.0-or-later
// Solves the momentum equation for a given force, exactly or roughly. A rough
// solver cannot move a stiff particle as a whole, so each one's rigid motions
// are solved for after it.

#ifndef VelocitySolver_H
#define VelocitySolver_H

#include "SolidCoupling.H"
#include "petscHandles.H"

namespace Foam
{

//- Every member function that is not an accessor is collective.
class VelocitySolver
{
public:
    VelocitySolver(const StaggeredGrid& grid, bool exact);

    bool exact() const { return exact_; }

    void prepare(
        Mat momentum, const std::vector<RigidNode>& rigid, label nOwnParticles);

    void solve(const scalar* force, scalar* velocity);

private:
    const StaggeredGrid& grid_;
    bool exact_;
    bool correctsRigid_ = false;
    PetscSolver solver_;
    VectorView force_;
    VectorView velocity_;

    // With the rigid motions as the columns of Z, and the equation's matrix A:
    // Z, then Z^T A, then Z^T A Z
    PetscMatrix modes_;
    PetscMatrix loads_;
    PetscMatrix resistances_;

    PetscSolver rigidSolver_;
    PetscHandle<Vec, VecDestroy> rigidLoad_;
    PetscHandle<Vec, VecDestroy> rigidMotion_;
};

}

#endif
