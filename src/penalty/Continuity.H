// SPDX-License-Identifier: GPL-3.0-or-later
// The divergence of the free nodes' velocities, and the pressure's force on
// them, which is its transpose.

#ifndef Continuity_H
#define Continuity_H

#include "PatchFlow.H"
#include "petscHandles.H"

namespace Foam
{

//- Every member function is collective.
class Continuity
{
public:
    Continuity(const StaggeredGrid& grid, const PatchFlow& patches);

    void findOutflows(const scalar* velocities, scalar* outflows);

    void findForces(const scalar* pressures, scalar* forces);

    //- The multigrid is made anew only when a node's mass has changed much
    void prepare(const scalarField& masses);

    //- Roughly: the pressure impulse that gives those masses these outflows
    void findImpulses(const scalar* outflows, scalar* impulses);

private:
    bool closed_;
    VectorView nodes_;
    VectorView cells_;
    VectorView moreCells_;
    PetscMatrix divergence_;
    PetscMatrix laplacian_;
    PetscSolver multigrid_;
    scalarField masses_;
};

}

#endif
