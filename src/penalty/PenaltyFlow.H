// SPDX-License-Identifier: GPL-3.0-or-later
// Incompressible flow around resolved particles, which are a part of the fluid
// that is far more viscous: the tensorial penalty method of Vincent et al.
// (2014).

#ifndef PenaltyFlow_H
#define PenaltyFlow_H

#include "DarcyWalls.H"
#include "PenaltyMomentum.H"
#include "SolidCoupling.H"

namespace Foam
{

class CoupledSolver;

class PenaltyFlow
{
public:
    //- On a fresh start, also fits the flow to the particles and patches
    PenaltyFlow(CarrierFields& fields, ResolvedCloud& particles);

    ~PenaltyFlow();

    //- One time step of both phases
    void advance();

private:
    void listUnusedSettings() const;
    void imprintParticles(bool all);
    Holds findHolds(const SolidCoupling& coupling) const;

    void solve(const FlowStep& step);

    //- Returns the force that holds each node
    scalarField solveCoupled(
        PenaltyMomentum::Inputs& inputs, const std::vector<RigidNode>& rigid);

    void judge(label nIterations, scalar error, bool converged);
    void showFields(const Mixture& mixture, const FlowStep& step);

    CarrierFields& fields_;
    ResolvedCloud& particles_;
    const fvMesh& mesh_;
    PenaltySettings settings_;
    SolverControls controls_;
    StaggeredGrid grid_;
    PatchFlow patches_;
    DarcyWalls walls_;
    std::unique_ptr<fv::massFlowForcing> forcing_;
    std::unique_ptr<CoupledSolver> solver_;

    //- By node
    scalarField velocities_;

    //- Without the hydrostatic part
    scalarField pressures_;

    //- Of phi in the last step, less the contacts' part, which does not go on
    surfaceScalarField trend_;

    //- Whether that is known
    bool hasPast_;

    bool warnedOfIterations_ = false;
    bool warnedOfSoftness_ = false;
};

}

#endif
