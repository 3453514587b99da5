// SPDX-License-Identifier: GPL-3.0-or-later
// From the particles to the fluid.

#include "FluidCoupling.H"
#include "demConversions.H"
#include "particleExchange.H"

namespace
{

//- What is filtered, by particle and then by cell
struct Exchange
{
    dem::Vec3 force;
    double volume;
    double rate;

    //- A volume to add to the fluid of earlier time levels
    double pastFluid;

    //- The volume of particles that pass the stress on them back to the fluid
    double echoingVolume;

    double volumePerDiameter = 0;

    Foam::FilterValues packed() const
    {
        return {
            {{dem::packed(force, volume)},
             {dem::Vec4{rate, pastFluid, echoingVolume, volumePerDiameter}}}};
    }

    static Exchange from(const Foam::FilterValues& values)
    {
        return {dem::xyz(values[0].v), values[0].v[3], values[1].v[0],
                values[1].v[1],        values[1].v[2], values[1].v[3]};
    }
};

}

void Foam::FluidCoupling::setFraction(
    const std::vector<FilterValues>& densities, volScalarField& alpha) const
{
    const scalar least = cloud_.settings().minFluidFraction;
    scalarField& fraction = alpha.primitiveFieldRef();
    bool overfilled = false;
    forAll(fraction, cell)
    {
        const scalar left = 1 - Exchange::from(densities[cell]).volume;
        overfilled = overfilled || left < least;
        fraction[cell] = max(left, least);
    }
    alpha.correctBoundaryConditions();

    sizeSums_.setSize(fraction.size());
    forAll(sizeSums_, cell)
    {
        const Exchange exchange = Exchange::from(densities[cell]);
        sizeSums_[cell] = {exchange.volumePerDiameter, exchange.volume};
    }

    if (!warnedOfOverfilling_ && returnReduce(overfilled, orOp<bool>()))
    {
        WarningInFunction
            << "Particles leave some cells a fluid fraction below " << least
            << ", where it is held, so volume is not conserved there." << nl
            << "    Widen the filter, stiffen the contact, or deepen a planar "
            << "mesh." << endl;
        warnedOfOverfilling_ = true;
    }
}

void Foam::FluidCoupling::spreadVolume(volScalarField& alpha) const
{
    if (!filter_)
    {
        return;
    }
    const dem::Particles& particles = cloud_.particles();
    std::vector<FilterValues> volumes(particles.nOwned());
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        const scalar radius = particles.motion[i].radius();
        const scalar volume = dem::sphereVolume(radius);
        volumes[i] =
            Exchange{{}, volume, 0, 0, 0, volume / (2 * radius)}.packed();
    }
    std::vector<FilterValues> densities;
    filter_->spread(points_, volumes, densities);
    setFraction(densities, alpha);
}

//- A particle's volume appears or vanishes at once. Were the fluid to answer
//  within one step, the pressure would jump, so the change is made in the past.
//  What enters displaces fluid all the same, but steadily over the whole patch.
bool Foam::FluidCoupling::listVolumeJumps()
{
    const std::size_t nListed = points_.size();
    const auto add =
        [&](const vector& position, const label cell, const scalar volume)
    {
        points_.push_back({position, cell});
        amounts_.push_back(Exchange{{}, 0, 0, volume, 0}.packed());
    };
    const auto addParticles =
        [&](const std::vector<dem::Particle>& particles, const scalar sign)
    {
        for (const dem::Particle& particle : particles)
        {
            add(toFoam(particle.identity.located), particle.identity.cell,
                sign * dem::sphereVolume(particle.motion.radius()));
        }
    };
    addParticles(cloud_.departed(), 1);
    addParticles(cloud_.fed().particles, -1);

    for (const auto& [index, volume] : cloud_.fed().volumeByPatch)
    {
        if (!hasOutlet_ || volume == 0)
        {
            continue;
        }
        const fvPatch& patch = U_.mesh().boundary()[index];
        const scalar depth = volume / gSum(patch.magSf());
        forAll(patch, face)
        {
            add(patch.Cf()[face], patch.faceCells()[face],
                depth * patch.magSf()[face]);
        }
    }
    return returnReduce(points_.size() > nListed, orOp<bool>());
}

void Foam::FluidCoupling::takeLiquidImpulses()
{
    dem::Particles& particles = cloud_.particles();
    liquidImpulses_.resize(particles.nOwned());
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        liquidImpulses_[i] =
            liquid_.takeImpulse(particles.motion[i], particles.fluid[i]);
    }
    if (cloud_.settings().liquid.viscousTorque && twoWay())
    {
        liquid_.spreadTorque(*filter_, points_, particles);
    }
}

Foam::FluidCoupling::ForceSums
Foam::FluidCoupling::forcesOn(const int particle) const
{
    const dem::Motion& motion = cloud_.particles().motion[particle];
    const dem::FluidView& fluid = cloud_.particles().fluid[particle];
    const dem::Vec3 slip = fluid.velocity - dem::xyz(motion.velocity);
    return {
        drag_.coefficient(motion.radius(), fluid, length(slip)) * toFoam(slip),
        rho_ * dem::sphereVolume(motion.radius())
            * toFoam(samples_[particle].filtered[0].v),
        liquidImpulses_.empty()
            ? vector::zero
            : toFoam(liquidImpulses_[particle]) / U_.time().deltaTValue()};
}

Foam::FluidCoupling::ForceSums Foam::FluidCoupling::forceSums() const
{
    List<vector> sums(3, Zero);
    for (int i = 0; i < cloud_.particles().nOwned(); ++i)
    {
        const ForceSums forces = forcesOn(i);
        sums[0] += forces.drag;
        sums[1] += forces.stress;
        sums[2] += forces.liftAndAddedMass;
    }
    combineOnAllRanks(sums, plusEqOp<vector>());
    return {sums[0], sums[1], sums[2]};
}

//- Stress returns through drag, and through the particle's acceleration.
Foam::scalar Foam::FluidCoupling::echo(const int particle) const
{
    const dem::Motion& motion = cloud_.particles().motion[particle];
    const dem::FluidView& fluid = cloud_.particles().fluid[particle];
    return ParticleDrag::stiffness(motion, fluid, U_.time().deltaTValue())
           + rho_ * dem::sphereVolume(motion.radius()) * motion.inverseMass()
           + (cloud_.settings().liquid.any() ? liquid_.echo(motion, fluid) : 0);
}

//- As if its neighbours were like it
Foam::scalar Foam::FluidCoupling::trustIn(
    const Extrapolation& ahead, const int particle) const
{
    const dem::Particles& particles = cloud_.particles();
    const dem::Motion& motion = particles.motion[particle];
    const dem::FluidView& fluid = particles.fluid[particle];
    const scalar solidOverFluid = 1 / fluid.fraction - 1;
    const ImplicitShare share = implicitShare(
        motion, particles.load[particle], fluid, U_.time().deltaTValue());
    return ahead.trust(
        solidOverFluid * share.total
            / (rho_ * dem::sphereVolume(motion.radius())),
        solidOverFluid * echo(particle));
}

void Foam::FluidCoupling::spreadExchange(const Extrapolation& ahead)
{
    dem::Particles& particles = cloud_.particles();
    const scalar deltaT = U_.time().deltaTValue();
    const scalar perTimeAndDensity = 1 / (deltaT * rho_);

    amounts_.resize(particles.nOwned());
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        const dem::Motion& motion = particles.motion[i];
        dem::FluidView& fluid = particles.fluid[i];
        const dem::Vec3 impulse =
            dragImpulse(motion, particles.relaxation[i], fluid, deltaT);
        fluid.meanVelocity = meanVelocity(motion, fluid, impulse, deltaT);

        const scalar volume = dem::sphereVolume(motion.radius());
        Exchange exchange{
            -perTimeAndDensity * impulse,
            volume,
            perTimeAndDensity
                * implicitShare(motion, particles.load[i], fluid, deltaT).total,
            0,
            echo(i) * volume,
            volume * motion.predicted[3] / 2};
        if (!liquidImpulses_.empty())
        {
            exchange.force =
                exchange.force - perTimeAndDensity * liquidImpulses_[i];
        }
        if (ahead.active())
        {
            exchange.force = ahead.atEnd(
                exchange.force, particles.past[i], trustIn(ahead, i));
        }
        amounts_[i] = exchange.packed();
    }
    const bool anyJumps = listVolumeJumps();
    filter_->spread(points_, amounts_, cellValues_);
    points_.resize(particles.nOwned());

    setFraction(cellValues_, alpha_);
    vectorField& force = force_.primitiveFieldRef();
    forAll(force, cell)
    {
        const Exchange exchange = Exchange::from(cellValues_[cell]);
        force[cell] = toFoam(exchange.force);
        rate_[cell] = exchange.rate;
        const scalar echoed = exchange.echoingVolume / alpha_[cell];
        cellTrust_[cell] =
            ahead.trust(exchange.rate * deltaT / alpha_[cell], echoed);
        stressRelaxation_[cell] = 1 / (1 + (1 - cellTrust_[cell]) * echoed);
    }
    liquid_.addTorqueReaction(force);
    force_.correctBoundaryConditions();

    if (anyJumps)
    {
        scalarField change(alpha_.size());
        forAll(change, cell)
        {
            change[cell] = Exchange::from(cellValues_[cell]).pastFluid;
        }
        changeThePast(change);
    }
}

void Foam::FluidCoupling::changeThePast(const scalarField& change)
{
    volScalarField* level = &alpha_;
    for (label age = alpha_.nOldTimes(); age > 0; --age)
    {
        level = &level->oldTime();
        level->primitiveFieldRef() += change;
        level->correctBoundaryConditions();
    }
}

Foam::tmp<Foam::volScalarField> Foam::FluidCoupling::fractionLeft() const
{
    if (twoWay())
    {
        return alpha_;
    }
    auto fraction = tmp<volScalarField>::New(
        IOobject(
            alpha_.name(), U_.time().timeName(), U_.mesh(), IOobject::NO_READ,
            IOobject::NO_WRITE, false),
        U_.mesh(), dimensionedScalar("1", dimless, 1),
        alpha_.boundaryField().types());
    spreadVolume(fraction.ref());
    return fraction;
}

bool Foam::FluidCoupling::writeFiles() const
{
    return twoWay() || fractionLeft()().write();
}
