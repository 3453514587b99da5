// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the velocities, the pressures and any forcing together, by GMRES. Its
// preconditioner is a round of the augmented Lagrangian (Vincent et al., Eq.
// 8), whose update of the pressure also has the parts that viscosity and
// inertia call for (Cahouet and Chabard 1988).

#ifndef CoupledSolver_H
#define CoupledSolver_H

#include "Continuity.H"
#include "PenaltyMomentum.H"
#include "VelocitySolver.H"

namespace Foam
{

class CoupledSolver
{
public:
    CoupledSolver(
        const StaggeredGrid& grid, const PatchFlow& patches,
        const SolverControls& controls);

    struct Problem
    {
        const PenaltyMomentum& momentum;
        const std::vector<RigidNode>& rigid;
        label nOwnParticles;
        scalar implicitTime;
        bool direct;
        label maxIter;

        //- Over which pressures differ, by estimate
        scalar length;

        //- The axes along which a forcing holds the mean flow
        std::vector<int> forcedAxes;

        //- By node: its share in that mean, and what the forcing acts on
        scalarField meanWeights;
        scalarField forcedVolumes;

        vector meanVelocity;
    };

    struct Outcome
    {
        scalarField velocities;
        scalarField pressures;
        vector forcingChange;

        //- By node: the force by which the equation is still out
        scalarField imbalance;

        label nIterations;

        //- Estimated, and relative to the velocities
        scalar error;

        bool converged;
    };

    //- From first guesses, which meet the patches' velocities. Collective.
    Outcome solve(
        const Problem& problem, scalarField velocities, scalarField pressures);

private:
    // The unknowns are the changes of the velocities, of the pressures and of
    // the forcing, all scaled to be speeds. Every rank has the last.

    void assemble(const PenaltyMomentum& momentum);
    void findScales();
    label nIterations() const;
    scalarField
    residualOf(const scalarField& velocities, const scalarField& pressures);
    void makeKrylov(label size);
    void addForcing(const scalar* scaled, scalar factor, scalar* forces) const;
    vector meanOf(const scalar* velocities) const;
    void multiply(const scalar* change, scalar* result);
    void precondition(const scalar* residual, scalar* change);

    template<class Owner, void (CoupledSolver::*Action)(const scalar*, scalar*)>
    static PetscErrorCode callBack(Owner owner, Vec in, Vec out);

    PetscSession session_;
    const StaggeredGrid& grid_;
    bool closed_;
    scalar tolerance_;
    label nNodes_;
    label nCells_;
    Continuity continuity_;
    std::optional<VelocitySolver> velocitySolver_;
    VectorView given_;
    VectorView found_;
    PetscMatrix momentum_;
    PetscMatrix whole_;
    PetscSolver krylov_;
    PetscHandle<Vec, VecDestroy> source_;
    bool reportedOptions_ = false;

    // Of the present problem
    const Problem* problem_ = nullptr;
    scalarField pressureScales_;
    vector forcingScales_ = Zero;

    scalarField forces_;
    scalarField pressures_;
    scalarField outflows_;
};

}

#endif
