// SPDX-License-Identifier: GPL-3.0-or-later
// Incompressible flow around resolved particles, by conservative cut cells
// (Pepiot and Desjardins 2010). A particle gains exactly what the fluid loses.

#ifndef CutCellFlow_H
#define CutCellFlow_H

#include "CutPressure.H"
#include "ResolvedCloud.H"

namespace Foam
{

class AndersonMixing;
class CutMomentum;

class CutCellFlow
{
public:
    //- On a fresh start, also fits the flow to the particles and patches
    CutCellFlow(CarrierFields& fields, ResolvedCloud& particles);

    //- One time step of both phases
    void advance();

private:
    void readControls();
    bool restarts() const;
    CutGeometry cutAndFill();
    void forgetEarlierShapes();

    //- Carry U forward. Returns the flux that is expected, by link.
    scalarField anticipate(const CutGeometry& cuts, const FlowStep& step);

    //- Without a momentum equation, the step is an instant
    void iterate(
        const CutGeometry& cuts, const FlowStep& step, CutMomentum* momentum);

    //- U's change for a unit of steady acceleration
    struct Mobility
    {
        scalar mean;
        scalar most;
    };
    Mobility
    mobilityOf(const FlowStep& step, const CutMomentum* momentum) const;

    //- Set the next trial of the particles' speeds and the pressures
    void tryAgain(AndersonMixing& mixing, const scalarField& tried);

    //- Log the iteration's outcome, and stop the run if it has diverged
    void judge(label nIterations, scalar error);

    //- Of the particles' speeds and then the pressures, to make speeds of both
    scalarField weightsOfUnknowns(const FlowStep& step) const;

    void finishStep(const CutGeometry& cuts);

    //- Returns the velocity that this adds to all the fluid
    vector holdMeanFlow(scalar mobility);

    CarrierFields& fields_;
    ResolvedCloud& particles_;
    const fvMesh& mesh_;
    RectilinearMesh grid_;
    std::unique_ptr<fv::massFlowForcing> forcing_;

    CutPressure pressure_;

    //- Whether two earlier levels are known
    bool hasPast_;

    label leastIterations_ = 1;
    label mostIterations_ = 1;
    scalar tolerance_ = 0;
    bool warnedOfIterations_ = false;
};

}

#endif
