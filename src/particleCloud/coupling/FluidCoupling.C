// SPDX-License-Identifier: GPL-3.0-or-later
// From the fluid to the particles.

#include "FluidCoupling.H"
#include "Timed.H"
#include "demConversions.H"
#include "extrapolatedCalculatedFvPatchFields.H"
#include "particleExchange.H"
#include "MeshPlane.H"
#include "refuseSlidingWalls.H"
#include "particlePoints.H"

namespace Foam
{
defineTypeNameAndDebug(FluidCoupling, 0);

}

Foam::FluidCoupling::FluidCoupling(
    ParticleCloud& cloud, const volVectorField& U, volScalarField& alpha,
    const scalar rho, const scalar nu)
    : SelfWritingObject(IOobject(
        typeName, U.time().timeName(), U.mesh(), IOobject::NO_READ,
        IOobject::AUTO_WRITE)),
      cloud_(cloud), U_(U), alpha_(alpha), rho_(rho),
      freeDirections_(freeDirections(U.mesh())),
      drag_(cloud.settings().drag.get(), rho, nu), wallLayer_(U, drag_),
      liquid_(cloud.settings(), U, alpha, rho, nu, &wallLayer_),
      hasOutlet_(!U.mesh().lookupObject<volScalarField>("p").needReference()),
      force_(
          IOobject("particleDrag", U.time().timeName(), U.mesh()), U.mesh(),
          dimensionedVector(dimAcceleration, Zero),
          extrapolatedCalculatedFvPatchVectorField::typeName),
      rate_(
          IOobject("particleDragRate", U.time().timeName(), U.mesh()), U.mesh(),
          dimensionedScalar(dimless / dimTime, Zero)),
      expectedU_(U.primitiveField()), stressRelaxation_(U.size(), 1.0),
      cellTrust_(U.size(), 1.0)
{
    if (cloud.settings().fromStockCase)
    {
        refuseWallsThatWillSlide(U);
    }
    if (twoWay() && !hasOutlet_ && !cloud.settings().inflows.empty())
    {
        Info << "No patch fixes p, so entering particles take the fluid's "
             << "place, and do not push it out" << nl;
    }
    const scalarField saved(alpha_.primitiveField());
    alpha_ == dimensionedScalar("1", dimless, 1);
    alpha_.writeOpt() = twoWay() ? IOobject::AUTO_WRITE : IOobject::NO_WRITE;
    takeInNewParticles();

    // A restart may have another filter or coupling than its earlier level.
    changeThePast(alpha_.primitiveField() - saved);
}

void Foam::FluidCoupling::takeInNewParticles()
{
    liquid_.includeAddedMass(cloud_.particles());
    const scalar width = cloud_.filterWidth();
    if (width != filterWidth_)
    {
        Info << "Filter width " << width << " m" << nl;
        filter_ = std::make_unique<VolumeFilter>(U_.mesh(), width);
        filterWidth_ = width;
    }
    listPoints();
    if (twoWay())
    {
        spreadVolume(alpha_);
    }
}

void Foam::FluidCoupling::listPoints()
{
    const dem::Particles& particles = cloud_.particles();
    points_.resize(particles.nOwned());
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        const dem::Identity& identity = particles.identity[i];
        points_[i] = pointOf(identity);
    }
}

bool Foam::FluidCoupling::seesMixedSizes() const
{
    const DragLaw* law = cloud_.settings().drag.get();
    return law && law->correctsForSize() && twoWay()
           && cloud_.largestDiameter() > (1 + 1e-6) * cloud_.smallestDiameter();
}

inline void
Foam::FluidCoupling::see(const int particle, const FluidSample& seen)
{
    dem::Particles& particles = cloud_.particles();
    dem::FluidView& fluid = particles.fluid[particle];
    fluid.velocity = masked(dem::xyz(seen.flow.v), freeDirections_);
    fluid.fraction = max(seen.flow.v[3], cloud_.settings().minFluidFraction);
    const scalar volumeAround = seen.filtered[1].v[3];
    fluid.sizeRatio = volumeAround > 0
                          ? 2 * particles.motion[particle].radius()
                                * seen.filtered[0].v[3] / volumeAround
                          : 0;
    if (particles.motion[particle].fixed())
    {
        return;
    }

    const scalar densityRatio = rho_ / particles.identity[particle].density;
    const dem::Vec3 weight = cloud_.settings().weighingMass(1, densityRatio)
                             * toDem(cloud_.gravity());
    const scalar ownShareOfMass =
        1 / (1 + cloud_.settings().liquid.addedMass * densityRatio);
    fluid.acceleration = masked(
        ownShareOfMass * (weight + densityRatio * dem::xyz(seen.filtered[0].v)),
        freeDirections_);
}

//- For their first step they read their own cells, which spares a filtering.
void Foam::FluidCoupling::sampleFedParticles(const volVectorField& divStress)
{
    const dem::Particles& particles = cloud_.particles();
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        if (particles.identity[i].id >= cloud_.fed().firstId)
        {
            const label cell = particles.identity[i].cell;
            FluidSample seen{};
            seen.flow.v = packed(toDem(U_[cell]), alpha_[cell]);
            seen.filtered[0].v = packed(toDem(divStress[cell]));
            see(i, seen);
        }
    }
}

void Foam::FluidCoupling::sample(
    const volVectorField& divStress, const bool handBack)
{
    if (!filter_)
    {
        return;
    }
    const vectorField& expected = handBack ? expectedU_ : U_.primitiveField();
    cellValues_.resize(U_.size());
    const bool mixed = seesMixedSizes() && !sizeSums_.empty();
    forAll(U_, cell)
    {
        const vector2D sizes = mixed ? sizeSums_[cell] : vector2D::zero;
        cellValues_[cell][0].v = packed(toDem(divStress[cell]), sizes.x());
        cellValues_[cell][1].v =
            packed(toDem(U_[cell] - expected[cell]), sizes.y());
    }
    wallLayer_.update(alpha_, twoWay() ? sizeSums_ : List<vector2D>::null());
    filter_->sample(
        points_, U_, wallLayer_.slips(), alpha_, cellValues_, twoWay(),
        samples_);

    dem::Particles& particles = cloud_.particles();
    const dem::Vec4 free = packed(freeDirections_);
    const scalar deltaT = U_.time().deltaTValue();
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        const FluidSample& seen = samples_[i];
        dem::Motion& motion = particles.motion[i];
        dem::FluidView& fluid = particles.fluid[i];
        see(i, seen);
        if (handBack && !motion.fixed())
        {
            const ImplicitShare share =
                implicitShare(motion, particles.load[i], fluid, deltaT);
            const dem::Vec4 fluidGain = free * seen.filtered[1].v;
            const dem::Vec4 gain =
                share.prompt * motion.inverseMass() * fluidGain;
            motion.velocity += gain;
            fluid.borrowedImpulse =
                -liquid_.addedMassOf(motion) * dem::xyz(gain);
            fluid.owedImpulse =
                (share.total - share.prompt) * dem::xyz(fluidGain);
        }
    }
}

void Foam::FluidCoupling::sampleFluid(const volVectorField& divStress)
{
    sample(divStress, false);
}

void Foam::FluidCoupling::finishStep(
    const volVectorField& divStress, const bool dragWasApplied,
    const Extrapolation& ahead)
{
    const dem::Timed timed(dem::Phase::coupling);
    sample(divStress, twoWay() && dragWasApplied);
    if (cloud_.settings().liquid.addedMass > 0)
    {
        liquid_.finishStep(
            stressRelaxation_,
            ahead.lead() * cellTrust_ * (U_.primitiveField() - expectedU_));
    }
}

//- Also adds lift and added mass, which are found from the step's start
void Foam::FluidCoupling::foreseeFluid(const Extrapolation& ahead)
{
    dem::Particles& particles = cloud_.particles();
    const bool inLiquid = cloud_.settings().liquid.any();
    if (inLiquid)
    {
        listPoints();
        liquid_.sampleFluid(*filter_, points_, particles);
    }
    for (int i = 0; i < particles.nOwned() && (inLiquid || ahead.active()); ++i)
    {
        dem::FluidView& fluid = particles.fluid[i];
        dem::Vec3 force =
            inLiquid ? liquid_.forceOn(particles, i) : dem::Vec3{};
        if (ahead.active())
        {
            const scalar trust = trustIn(ahead, i);
            ahead.foreseeForce(force, particles.past[i], trust);
            ahead.foresee(
                fluid, particles.past[i], trust,
                cloud_.settings().minFluidFraction);
        }
        if (inLiquid)
        {
            liquid_.apply(force, particles.motion[i], fluid);
        }
    }
}

void Foam::FluidCoupling::expectVelocity(const Extrapolation& ahead)
{
    const volVectorField& last = U_.oldTime();
    expectedU_ = last.primitiveField();
    if (ahead.active())
    {
        expectedU_ += ahead.reach() * cellTrust_
                      * (expectedU_ - last.oldTime().primitiveField());
    }
}

void Foam::FluidCoupling::advanceParticles(
    const volVectorField& divStress, const Extrapolation& ahead)
{
    const dem::Timed timed(dem::Phase::coupling);
    if (cloud_.settings().fromStockCase)
    {
        // A condition may set its wall moving only once it is evaluated.
        refuseSlidingWalls(U_);
    }
    cloud_.particles().keepPast(ahead.active());
    if (cloud_.inject(U_.time().value()))
    {
        // New particles take the fluid's place, and do not push it away.
        takeInNewParticles();
        changeThePast(
            alpha_.primitiveField() - alpha_.oldTime().primitiveField());
        sampleFluid(divStress);
    }
    if (filter_)
    {
        moveParticles(divStress, ahead);
        if (twoWay())
        {
            spreadExchange(ahead);
        }
    }
    expectVelocity(ahead);
}

void Foam::FluidCoupling::moveParticles(
    const volVectorField& divStress, const Extrapolation& ahead)
{
    if (!cloud_.settings().inflows.empty())
    {
        cloud_.feed();
        liquid_.includeAddedMass(cloud_.particles());
        sampleFedParticles(divStress);
    }
    foreseeFluid(ahead);

    const scalar deltaT = U_.time().deltaTValue();
    dem::Particles& particles = cloud_.particles();
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        dem::FluidView& fluid = particles.fluid[i];
        fluid.acceleration =
            fluid.acceleration
            + (particles.motion[i].inverseMass() / deltaT) * fluid.owedImpulse;
        fluid.owedImpulse = {};
    }

    dem::FluidForcing forcing = drag_.beginStep(particles, deltaT);
    forcing.dampsSpin = cloud_.settings().liquid.viscousTorque;
    cloud_.advance(&forcing);
    cloud_.locate();
    listPoints();
    if (cloud_.settings().liquid.any())
    {
        takeLiquidImpulses();
    }
}

Foam::scalar Foam::FluidCoupling::courantNumber() const
{
    const dem::Particles& particles = cloud_.particles();
    const scalarField& cellVolumes = U_.mesh().V();
    scalar rateToTheSixth = 0;
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        const scalar volume =
            max(cellVolumes[particles.identity[i].cell], pow3(filterWidth_));
        rateToTheSixth = max(
            rateToTheSixth,
            pow3(dem::lengthSqr3(particles.motion[i].velocity)) / sqr(volume));
    }
    return U_.time().deltaTValue()
           * pow(returnReduce(rateToTheSixth, maxOp<scalar>()), 1.0 / 6);
}
