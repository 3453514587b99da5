// SPDX-License-Identifier: GPL-3.0-or-later
// The momentum equation of one step, over the fluid's part of each cell. It is
// made once, and solved for each trial of the particles' velocities.

#ifndef CutMomentum_H
#define CutMomentum_H

#include "CarrierFields.H"
#include "CutGeometry.H"
#include "FlowStep.H"

namespace Foam
{

class CutMomentum
{
public:
    //- The flux, by link, convects. U must be what is expected of the step.
    CutMomentum(
        CarrierFields& fields, const CutGeometry& cuts, const FlowStep& step,
        const scalarField& flux);

    //- For U, under this acceleration of each cell's fluid
    void solve(
        const vectorField& acceleration, const std::vector<Body>& bodies,
        const CutGeometry::WallMotion& motion);

    //- Add what the fluid has lost in that, by shear and by the surfaces'
    // motion
    void addImpulses(
        const std::vector<Body>& bodies, std::vector<Impulse>& impulses) const;

    //- U's change for a unit of uniform acceleration, were there no pressure
    scalarField mobility() const;

private:
    void addViscosity();
    void addInertia();

    //- Of a wall: its drag on the cell's fluid, over their slip
    scalar friction(const CutGeometry::Wall& wall) const
    {
        return nu_ * wall.steepening * wall.wetted / wall.height;
    }

    scalar conductance(const CutGeometry::CutLink& cut) const;

    CarrierFields& fields_;
    const CutGeometry& cuts_;
    const RectilinearMesh& grid_;
    FlowStep step_;
    scalar nu_;
    fvVectorMatrix matrix_;

    //- Its inertia and convection, whole
    std::unique_ptr<fvVectorMatrix> motion_;

    //- By cell: the share of those and of the acceleration that walls do not
    // bear
    scalarField unborne_;

    //- Of the last solution
    vectorField acceleration_;

    //- Without the parts that depend on the trial
    vectorField source_;

    //- By cell, of the convecting flux
    scalarField outflows_;

    //- By near cell: the momentum that its new volume starts with, less what it
    // had
    vectorField uncovered_;
};

}

#endif
