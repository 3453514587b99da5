// SPDX-License-Identifier: GPL-3.0-or-later
// Added mass, lift and viscous torque, and their reaction on the fluid. They
// are evaluated once in each fluid step.

#ifndef LiquidForces_H
#define LiquidForces_H

#include "CloudSettings.H"
#include "Particles.H"
#include "VolumeFilter.H"
#include "volFields.H"

namespace Foam
{

class WallLayer;

class LiquidForces
{
public:
    LiquidForces(
        const CloudSettings& settings, const volVectorField& U,
        const volScalarField& alpha, scalar rho, scalar nu,
        const WallLayer* wallLayer = nullptr);

    scalar addedMassOf(const dem::Motion& motion) const
    {
        return chosen_.addedMass * rho_ * dem::sphereVolume(motion.radius());
    }

    void includeAddedMass(dem::Particles& particles) const;

    //- Sample the fluid, and set the torques. Collective.
    void sampleFluid(
        const VolumeFilter& filter, const std::vector<MeshPoint>& points,
        dem::Particles& particles);

    //- After that: from lift, and from the fluid's acceleration
    dem::Vec3 forceOn(const dem::Particles& particles, int particle) const;

    //- Let a particle feel such a force through the coming step
    void apply(
        const dem::Vec3& force, const dem::Motion& motion,
        dem::FluidView& fluid) const;

    //- Those three in turn, for all particles
    void beginStep(
        const VolumeFilter& filter, const std::vector<MeshPoint>& points,
        dem::Particles& particles);

    //- After the particles' step: the impulse that this one has had from them
    dem::Vec3
    takeImpulse(const dem::Motion& motion, dem::FluidView& fluid) const
    {
        return std::exchange(fluid.borrowedImpulse, {})
               - addedMassOf(motion) * dem::xyz(motion.velocity);
    }

    //- What added mass returns to the fluid of a change in its acceleration,
    //  over the particle's volume
    scalar echo(const dem::Motion& motion, const dem::FluidView& fluid) const
    {
        return chosen_.addedMass
               + addedMassOf(motion) * motion.inverseMass()
                     * (1 + 1 / fluid.fraction);
    }

    //- After the particles' step. Collective.
    void spreadTorque(
        const VolumeFilter& filter, const std::vector<MeshPoint>& points,
        const dem::Particles& particles);

    void addTorqueReaction(vectorField& force) const;

    //- With added mass, after the fluid's step: move its acceleration, as
    //  particles see it, this share of the way to its new value. The curvature
    //  adds to the step's change, to give the rate at its end.
    void finishStep(
        const scalarField& relaxation, const vectorField& curvature = {});

private:
    dem::Vec3 vorticityAt(int particle) const;

    dem::Vec3 lift(
        const dem::Motion&, const dem::FluidView&,
        const dem::Vec3& vorticity) const;

    void setTorque(
        const dem::Motion&, dem::FluidView&, const dem::Vec3& vorticity) const;

    LiquidForceSettings chosen_;
    bool twoWay_;
    const volVectorField& U_;
    const volScalarField& alpha_;
    const WallLayer* wallLayer_;
    scalar rho_;
    scalar nu_;
    dem::Vec3 free_;
    dem::Vec3 freeAxes_;

    //- With added mass only
    std::unique_ptr<volVectorField> acceleration_;

    vectorField torqueReaction_;

    // Kept between steps only to spare their allocation
    std::vector<FilterValues> torques_;
    std::vector<FilterValues> cellValues_;
    std::vector<FluidSample> samples_;
};

}

#endif
