// SPDX-License-Identifier: GPL-3.0-or-later
// Joins the cloud to a volume-filtered fluid. In each step the particles move
// first, and give the fluid its volume fraction and their drag. The fluid takes
// that drag semi-implicitly, and the implicit part goes back to the particles.

#ifndef FluidCoupling_H
#define FluidCoupling_H

#include "Extrapolation.H"
#include "LiquidForces.H"
#include "ParticleCloud.H"
#include "ParticleDrag.H"
#include "VolumeFilter.H"
#include "WallLayer.H"
#include "volFields.H"

namespace Foam
{

class FluidCoupling : public SelfWritingObject
{
public:
    TypeName("FluidCoupling");

    //- Sets alpha, the fluid's volume fraction, and keeps it up to date
    FluidCoupling(
        ParticleCloud& cloud, const volVectorField& U, volScalarField& alpha,
        scalar rho, scalar nu);

    bool twoWay() const { return cloud_.settings().twoWay; }

    const ParticleCloud& cloud() const { return cloud_; }
    const volVectorField& U() const { return U_; }
    const volScalarField& alpha() const { return alpha_; }
    scalar rho() const { return rho_; }
    scalar nu() const { return drag_.nu(); }

    //- Null until there has been a particle
    const VolumeFilter* filter() const { return filter_.get(); }

    // The drag on the fluid, over its density and a volume of mixture, is
    // force - rate*(U - expectedU).
    const volVectorField& force() const { return force_; }
    const volScalarField::Internal& rate() const { return rate_; }
    const vectorField& expectedU() const { return expectedU_; }

    //- How far the present step may be of second order in each cell
    const scalarField& cellTrust() const { return cellTrust_; }

    //- The share of a change in the resolved stress that particles should see
    //  in one step. Dense or light ones would return more of it than they got.
    const scalarField& stressRelaxation() const { return stressRelaxation_; }

    //- Let particles see the fluid. divStress is the divergence of the resolved
    //  stress, pressure included, over the fluid's density.
    void sampleFluid(const volVectorField& divStress);

    //- Move the particles through the present step, and spread their effect
    void advanceParticles(
        const volVectorField& divStress, const Extrapolation& ahead);

    //- After the fluid's step: hand back the implicit drag if the fluid took
    //  it, and sample the fluid for the next step
    void finishStep(
        const volVectorField& divStress, bool dragWasApplied,
        const Extrapolation& ahead);

    // The same two, of first order
    void advanceParticles(const volVectorField& divStress)
    {
        advanceParticles(divStress, {U_.time(), false});
    }
    void finishStep(const volVectorField& divStress, const bool dragWasApplied)
    {
        finishStep(divStress, dragWasApplied, {U_.time(), false});
    }

    //- The furthest that a particle goes in a step, in its cell's size or the
    //  filter's width, whichever is larger
    scalar courantNumber() const;

    //- In the fluid as particles last saw it
    struct ForceSums
    {
        vector drag;
        vector stress;

        //- The mean over the latest step
        vector liftAndAddedMass;
    };

    ForceSums forcesOn(int particle) const;

    //- Over all particles
    ForceSums forceSums() const;

    //- The fraction that the particles leave, with one-way coupling too.
    //  Collective.
    tmp<volScalarField> fractionLeft() const;

    //- With one-way coupling, writes that
    bool writeFiles() const override;

private:
    void takeInNewParticles();
    void listPoints();
    bool seesMixedSizes() const;
    void takeLiquidImpulses();
    void sample(const volVectorField& divStress, bool handBack);
    void see(int particle, const FluidSample& seen);
    void sampleFedParticles(const volVectorField& divStress);
    void
    moveParticles(const volVectorField& divStress, const Extrapolation& ahead);
    void foreseeFluid(const Extrapolation& ahead);
    void expectVelocity(const Extrapolation& ahead);
    void spreadExchange(const Extrapolation& ahead);

    //- What a particle returns to the fluid of a change in the stress on it
    scalar echo(int particle) const;

    scalar trustIn(const Extrapolation& ahead, int particle) const;

    bool listVolumeJumps();

    //- Add to the fluid fraction of every earlier time level
    void changeThePast(const scalarField& change);
    void setFraction(const std::vector<FilterValues>&, volScalarField&) const;
    void spreadVolume(volScalarField& alpha) const;

    ParticleCloud& cloud_;
    const volVectorField& U_;
    volScalarField& alpha_;
    scalar rho_;
    dem::Vec3 freeDirections_;
    ParticleDrag drag_;
    WallLayer wallLayer_;
    LiquidForces liquid_;

    //- Whether a patch lets out the fluid that entering particles displace
    bool hasOutlet_;

    std::unique_ptr<VolumeFilter> filter_;
    scalar filterWidth_ = 0;

    volVectorField force_;
    volScalarField::Internal rate_;
    vectorField expectedU_;
    scalarField stressRelaxation_;
    mutable bool warnedOfOverfilling_ = false;

    //- By cell, for the Sauter mean: the filtered volume over diameter, and the
    //  filtered volume
    mutable List<vector2D> sizeSums_;

    //- By particle: from lift and added mass, in the latest step
    std::vector<dem::Vec3> liquidImpulses_;

    scalarField cellTrust_;

    // Kept between steps only to spare their allocation
    std::vector<MeshPoint> points_;
    std::vector<FilterValues> amounts_;
    std::vector<FilterValues> cellValues_;
    std::vector<FluidSample> samples_;
};

}

#endif
