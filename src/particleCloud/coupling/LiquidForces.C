// SPDX-License-Identifier: GPL-3.0-or-later

#include "LiquidForces.H"
#include "Integrator.H"
#include "WallLayer.H"
#include "demConversions.H"
#include "extrapolatedCalculatedFvPatchFields.H"
#include "fvcGrad.H"
#include "fvcSurfaceIntegrate.H"
#include "liftAndTorque.H"
#include "linear.H"
#include "MeshPlane.H"

Foam::LiquidForces::LiquidForces(
    const CloudSettings& settings, const volVectorField& U,
    const volScalarField& alpha, const scalar rho, const scalar nu,
    const WallLayer* wallLayer)
    : chosen_(settings.liquid), twoWay_(settings.twoWay), U_(U), alpha_(alpha),
      wallLayer_(wallLayer), rho_(rho), nu_(nu),
      free_(freeDirections(U.mesh())), freeAxes_(dem::freeAxesOf(free_))
{
    if (chosen_.addedMass > 0)
    {
        acceleration_ = std::make_unique<volVectorField>(
            IOobject(
                IOobject::groupName("DUDt", U.group()), U.time().timeName(),
                U.mesh(), IOobject::READ_IF_PRESENT, IOobject::AUTO_WRITE),
            U.mesh(), dimensionedVector(dimAcceleration, Zero),
            extrapolatedCalculatedFvPatchVectorField::typeName);
    }
}

void Foam::LiquidForces::includeAddedMass(dem::Particles& particles) const
{
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        dem::Motion& motion = particles.motion[i];
        if (!motion.fixed())
        {
            motion.velocity[3] = 1 / (particles.mass(i) + addedMassOf(motion));
        }
    }
}

dem::Vec3 Foam::LiquidForces::lift(
    const dem::Motion& motion, const dem::FluidView& fluid,
    const dem::Vec3& vorticity) const
{
    const scalar d = 2 * motion.radius();
    const dem::Vec3 slip = fluid.velocity - dem::xyz(motion.velocity);
    const scalar Re = length(slip) * d / nu_;

    // Both kinds are the slip, crossed with this.
    dem::Vec3 axis{};
    if (chosen_.saffmanLift)
    {
        const scalar shearRe = length(vorticity) * d * d / nu_;
        axis = (1.615 * rho_ * nu_ * d * sqrt(shearRe)
                * closures::meiLiftFactor(Re, shearRe))
               * unit(vorticity);
    }
    if (chosen_.magnusLift)
    {
        const dem::Vec3 spin =
            (2 / d) * dem::xyz(motion.surfaceSpin) - 0.5 * vorticity;
        axis = axis
               + (M_PI / 8 * rho_ * pow3(d)
                  * closures::magnusLiftFactor(Re, length(spin) * d * d / nu_))
                     * spin;
    }

    // Lift that would turn the slip by a radian within the step is unstable.
    const scalar angle = length(axis) * motion.inverseMass()
                         * dem::relaxedTime(
                             fluid.dragCoefficient * motion.inverseMass(),
                             U_.time().deltaTValue());
    return (1 / sqrt(1 + pow4(angle))) * cross(slip, axis);
}

void Foam::LiquidForces::setTorque(
    const dem::Motion& motion, dem::FluidView& fluid,
    const dem::Vec3& vorticity) const
{
    const scalar radius = motion.radius();
    const dem::Vec3 lag =
        0.5 * vorticity - (1 / radius) * dem::xyz(motion.surfaceSpin);
    const scalar damping =
        8 * M_PI * rho_ * nu_ * pow3(radius)
        * closures::torqueFactor(4 * sqr(radius) * length(lag) / nu_);
    fluid.surfaceSpin = (radius / 2) * vorticity;
    fluid.spinRate = 2.5 * damping * motion.inverseMass() / sqr(radius);
    fluid.angularImpulse =
        (motion.fixed() ? damping * U_.time().deltaTValue() : 0) * lag;
}

void Foam::LiquidForces::sampleFluid(
    const VolumeFilter& filter, const std::vector<MeshPoint>& points,
    dem::Particles& particles)
{
    cellValues_.assign(U_.size(), {});
    if (chosen_.needsVorticity())
    {
        tensorField gradient(fvc::grad(U_)().primitiveField());
        if (wallLayer_)
        {
            wallLayer_->correct(gradient);
        }
        forAll(U_, cell)
        {
            const tensor& g = gradient[cell];
            cellValues_[cell][0].v =
                dem::Vec4{g.yz() - g.zy(), g.zx() - g.xz(), g.xy() - g.yx(), 0};
        }
    }
    for (label cell = 0; acceleration_ && cell < U_.size(); ++cell)
    {
        cellValues_[cell][1].v = packed(toDem((*acceleration_)[cell]));
    }
    filter.sample(points, U_, alpha_, cellValues_, twoWay_, samples_);

    for (int i = 0; i < particles.nOwned() && chosen_.viscousTorque; ++i)
    {
        setTorque(particles.motion[i], particles.fluid[i], vorticityAt(i));
    }
}

dem::Vec3 Foam::LiquidForces::vorticityAt(const int particle) const
{
    return masked(dem::xyz(samples_[particle].filtered[0].v), freeAxes_);
}

dem::Vec3 Foam::LiquidForces::forceOn(
    const dem::Particles& particles, const int particle) const
{
    const dem::Motion& motion = particles.motion[particle];
    return masked(
        lift(motion, particles.fluid[particle], vorticityAt(particle))
            + addedMassOf(motion) * dem::xyz(samples_[particle].filtered[1].v),
        free_);
}

void Foam::LiquidForces::apply(
    const dem::Vec3& force, const dem::Motion& motion,
    dem::FluidView& fluid) const
{
    fluid.acceleration = fluid.acceleration + motion.inverseMass() * force;
    fluid.borrowedImpulse = fluid.borrowedImpulse
                            + U_.time().deltaTValue() * force
                            + addedMassOf(motion) * dem::xyz(motion.velocity);
}

void Foam::LiquidForces::beginStep(
    const VolumeFilter& filter, const std::vector<MeshPoint>& points,
    dem::Particles& particles)
{
    sampleFluid(filter, points, particles);
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        apply(forceOn(particles, i), particles.motion[i], particles.fluid[i]);
    }
}

//- A density of torque acts as half its curl. It is zero on the boundary, so
//  that the fluid gets the whole torque and no net force.
void Foam::LiquidForces::spreadTorque(
    const VolumeFilter& filter, const std::vector<MeshPoint>& points,
    const dem::Particles& particles)
{
    torques_.clear();
    for (const dem::FluidView& fluid : particles.fluid)
    {
        torques_.emplace_back()[0].v = packed(fluid.angularImpulse);
    }
    const fvMesh& mesh = U_.mesh();
    filter.spread(points, torques_, cellValues_);
    volVectorField half(
        IOobject("particleTorque", mesh.time().timeName(), mesh), mesh,
        dimensionedVector(sqr(dimVelocity), Zero));
    const scalar scale = -0.5 / (rho_ * mesh.time().deltaTValue());
    forAll(half, cell)
    {
        half[cell] = scale * toFoam(cellValues_[cell][0].v);
    }
    half.correctBoundaryConditions();
    torqueReaction_.setSize(half.size());
    torqueReaction_ = Zero;
    // Named, since v2412 miscomputes a cross product that reuses a temporary
    const surfaceVectorField onFaces(linearInterpolate(half));
    fvc::surfaceIntegrate(torqueReaction_, (mesh.Sf() ^ onFaces)());
}

void Foam::LiquidForces::addTorqueReaction(vectorField& force) const
{
    if (!torqueReaction_.empty())
    {
        force += torqueReaction_;
    }
}

void Foam::LiquidForces::finishStep(
    const scalarField& relaxation, const vectorField& curvature)
{
    const tmp<volTensorField> gradient = fvc::grad(U_);
    const vectorField& oldU = U_.oldTime();
    const scalar deltaT = U_.time().deltaTValue();
    vectorField& seen = acceleration_->primitiveFieldRef();
    forAll(seen, cell)
    {
        const vector extra = curvature.empty() ? vector::zero : curvature[cell];
        const vector latest = (U_[cell] - oldU[cell] + extra) / deltaT
                              + (U_[cell] & gradient()[cell]);
        seen[cell] += relaxation[cell] * (latest - seen[cell]);
    }
    acceleration_->correctBoundaryConditions();
}
