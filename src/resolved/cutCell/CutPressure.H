// SPDX-License-Identifier: GPL-3.0-or-later
// The pressure beyond its hydrostatic part, and the projection that it makes.
// It stands at the cells' centres, even where those lie just inside a body.

#ifndef CutPressure_H
#define CutPressure_H

#include "CarrierFields.H"
#include "CutGeometry.H"
#include "FlowStep.H"

namespace Foam
{

class CutPressure
{
public:
    //- Takes it from p on a restart
    CutPressure(
        CarrierFields& fields, const RectilinearMesh& grid,
        const vector& heldGravity, bool restarted);

    //- The geometry must last until the step is finished
    void beginStep(const CutGeometry& cuts, const FlowStep& step);

    //- By cell, with halo
    const vectorField& gradient() const { return gradient_; }

    const scalarField& values() const { return pressure_; }

    //- Before another projection
    void tryAgain(const UList<scalar>& values);

    //- Make U and the fluxes obey continuity, and add the pressure's impulses.
    //  The mobility bounds U's change for a unit of steady acceleration.
    void project(
        const std::vector<Body>& bodies, const CutGeometry::WallMotion& motion,
        scalar mobility, std::vector<Impulse>& impulses);

    //- Set p. The pressure of an instant is forgotten.
    void finishStep();

private:
    void readFixedPatches();
    void findGradient();
    void makeUniform();
    tmp<scalarField> fluidVolumes() const;
    scalar fluidMean() const;
    scalarField faceVelocities(const CutGeometry::WallMotion& motion) const;
    scalarField outflows(
        const scalarField& velocities, const std::vector<Body>& bodies) const;
    void solve(const scalarField& outflows);
    void addImpulses(std::vector<Impulse>& impulses) const;
    void addViscousResponse(const scalarField& outflows);
    void checkContinuity(const scalarField& errors);
    void extendIntoBodies();

    CarrierFields& fields_;
    const RectilinearMesh& grid_;
    const fvMesh& mesh_;
    vector heldGravity_;
    volScalarField pressure_;

    //- By link: whether the gradient across it counts for its cells. At a wall
    //  or inlet, that of the face opposite stands in.
    boolList tellsGradient_;

    //- By link: the time for which a wiggle of the pressure drives the flux
    scalarField wiggleTimes_;

    const CutGeometry* cuts_ = nullptr;
    FlowStep step_;

    //- By link, from owner to neighbour
    scalarField slopes_;

    vectorField gradient_;

    //- At the step's start
    vectorField firstGradient_;
};

}

#endif
