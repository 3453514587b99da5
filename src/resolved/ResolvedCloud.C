// SPDX-License-Identifier: GPL-3.0-or-later
// The particles' motion by contacts, and the first guess of their velocities.

#include "ResolvedCloud.H"
#include "CarrierFields.H"
#include "periodicDirections.H"

Foam::ResolvedCloud::ResolvedCloud(const CarrierFields& fluid)
    : ResolvedCloud(fluid, ResolvedSettings(fluid))
{
}

Foam::ResolvedCloud::ResolvedCloud(
    const CarrierFields& fluid, ResolvedSettings settings)
    : rho_(fluid.rho.value()), nu_(fluid.nu.value()),
      drives_(std::move(settings.drives)),
      torques_(std::move(settings.torques)), penalty_(settings.penalty),
      cloud_(fluid.mesh, std::move(settings.cloud), true),
      particles_(cloud_.particles()),
      restarted_(particles_.keepsFluidLoad() || cloud_.largestDiameter() == 0),
      plane_(fluid.mesh),
      heldGravity_(
          cloud_.gravity()
          - (periodicDirections(cloud_.periods()) & cloud_.gravity())),
      exchange_(fluid.mesh, cloud_.settings())
{
    particles_.keepFluidLoad();
}

bool Foam::ResolvedCloud::admit()
{
    const bool injected = cloud_.inject(cloud_.time().value());
    cloud_.feed();
    return returnReduce(
        injected || !cloud_.fed().particles.empty(), orOp<bool>());
}

void Foam::ResolvedCloud::refresh(dem::Particles& particles, double) const
{
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        particles.relaxation[i].drive = packed(particles.fluid[i].acceleration);
    }
}

Foam::scalar Foam::ResolvedCloud::spinInertia(const int particle) const
{
    return particles_.spinInertia(particle);
}

//- From unsteady Stokes flow around one particle
Foam::vector2D Foam::ResolvedCloud::fluidInertia(const int particle) const
{
    const scalar displaced = rho_ * particles_.volume(particle);
    const scalar added = cloud_.settings().liquid.addedMass;
    const scalar layer = step_.isInstant()
                             ? 0
                             : sqrt(nu_ * step_.implicitTime)
                                   / particles_.motion[particle].radius();
    return displaced
           * (particles_.cylinderDepth > 0
                  ? vector2D(
                      added + layer * (4 + 1.5 * layer),
                      layer * (2 + 3.5 * layer))
                  : vector2D(
                      added + 4.5 * layer * (1 + layer),
                      layer * (6 * layer + 2 / (1 + layer))));
}

//- Set the acceleration that the particle has between its contacts
void Foam::ResolvedCloud::prepare(const int particle)
{
    dem::Motion& motion = particles_.motion[particle];
    dem::FluidLoad& load = particles_.fluidLoad[particle];
    dem::Vec3& acceleration = particles_.fluid[particle].acceleration;
    load.velocity = dem::xyz(motion.velocity);
    load.spin = dem::xyz(motion.surfaceSpin);
    load.place =
        dem::xyz(motion.position) - particles_.identity[particle].origin;

    const auto& drive = drives_[particles_.identity[particle].material];
    if (drive || motion.fixed())
    {
        const scalar now = cloud_.time().value();
        const vector mean = drive && drive->velocity
                                ? drive->velocity->value(now - step_.deltaT / 2)
                                : vector::zero;
        motion.velocity = packed(toDem(plane_.velocity(mean)));
        acceleration = {};
        return;
    }
    const scalar mass = particles_.mass(particle);
    const scalar displaced = rho_ * particles_.volume(particle);
    const scalar added = cloud_.settings().liquid.addedMass * displaced;
    motion.velocity[3] = 1 / (mass + added);
    acceleration = toDem(plane_.velocity(
        load.known ? (mass * cloud_.gravity()
                      + toFoam(load.force + added * load.acceleration))
                         / (mass + added)
                   : (mass - displaced) * cloud_.gravity()
                         / (mass + fluidInertia(particle).x())));
}

void Foam::ResolvedCloud::refuseTorqueOnFixed(const int particle) const
{
    const int material = particles_.identity[particle].material;
    if (torques_[material])
    {
        FatalErrorInFunction << "In " << cloud_.settings().source << ", driven/"
                             << cloud_.settings().materials[material].name
                             << " has a torque, but its particles are fixed."
                             << nl << "Remove 'fixed' from their injector."
                             << exit(FatalError);
    }
}

Foam::ResolvedCloud::Trial
Foam::ResolvedCloud::firstTrial(const int particle) const
{
    const dem::Motion& motion = particles_.motion[particle];
    const dem::FluidLoad& load = particles_.fluidLoad[particle];
    const Speeds none{Zero, Zero};
    Trial trial{none, none, none, {}};
    if (const auto& drive = drives_[particles_.identity[particle].material])
    {
        const scalar now = cloud_.time().value();
        trial.tried.linear = plane_.velocity(
            drive->velocity ? drive->velocity->value(now) : vector::zero);
        trial.tried.angular =
            motion.radius()
            * plane_.spin(drive->spin ? drive->spin->value(now) : vector::zero);
    }
    if (motion.fixed())
    {
        refuseTorqueOnFixed(particle);
        return trial;
    }

    // The engine's particle was a sphere, with the added mass as its own.
    const scalar deltaT = step_.deltaT;
    const scalar inertia = 1 / motion.inverseMass();
    const vector byContact =
        inertia
        * toFoam(
            dem::xyz(motion.velocity) - load.velocity
            - deltaT * particles_.fluid[particle].acceleration);
    vector turn =
        0.4 * inertia * toFoam(dem::xyz(motion.surfaceSpin) - load.spin);
    if (const auto& torque = torques_[particles_.identity[particle].material])
    {
        turn +=
            deltaT / motion.radius()
            * plane_.spin(torque->value(cloud_.time().value() - deltaT / 2));
    }
    trial.dry = {
        toFoam(load.velocity) + byContact / particles_.mass(particle)
            + deltaT * cloud_.gravity(),
        toFoam(load.spin) + turn / spinInertia(particle)};
    trial.tried = {
        toFoam(motion.velocity),
        trial.dry.angular
            + deltaT * toFoam(load.torque)
                  / (motion.radius() * spinInertia(particle))};
    return trial;
}

void Foam::ResolvedCloud::move(const FlowStep& step)
{
    step_ = step;
    scalar hardest = 0;
    for (int i = 0; i < particles_.nOwned(); ++i)
    {
        prepare(i);
        hardest = max(hardest, length(particles_.fluid[i].acceleration));
    }
    if (!step.isInstant())
    {
        reduce(hardest, maxOp<scalar>());
        refresh(particles_, step.deltaT);
        const dem::FluidForcing forcing{
            this, 1, {hardest, hardest * step.deltaT}};
        cloud_.advance(&forcing);
    }
    cloud_.locate();

    travel_ = 0;
    trials_.clear();
    for (int i = 0; i < particles_.nOwned(); ++i)
    {
        const dem::FluidLoad& load = particles_.fluidLoad[i];
        const dem::Vec3 place = dem::xyz(particles_.motion[i].position)
                                - particles_.identity[i].origin;
        const scalar last =
            step.ratio > 0 ? step.deltaT / step.ratio : step.deltaT;
        travel_ =
            max(travel_, length(place - load.place)
                             + 1.5 * last
                                   * (length(load.velocity)
                                      + last * length(load.acceleration)));
        trials_.push_back(firstTrial(i));
    }
    reduce(travel_, maxOp<scalar>());
    exchange_.share(triedBodies(), cloud_.largestDiameter() / 2 + travel_);
}

std::vector<Foam::Body> Foam::ResolvedCloud::triedBodies() const
{
    std::vector<Body> own;
    for (int i = 0; i < particles_.nOwned(); ++i)
    {
        const dem::Motion& motion = particles_.motion[i];
        const Speeds& tried = trials_[i].tried;
        own.push_back(
            {toFoam(motion.position), motion.radius(), tried.linear,
             tried.angular / motion.radius()});
    }
    return own;
}
