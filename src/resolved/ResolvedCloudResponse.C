// SPDX-License-Identifier: GPL-3.0-or-later
// The particles' answer to the fluid, and its iteration.

#include "ResolvedCloud.H"

namespace
{

void append(const Foam::vector& speed, Foam::DynamicList<Foam::scalar>& speeds)
{
    for (const Foam::scalar component : {speed.x(), speed.y(), speed.z()})
    {
        speeds.append(component);
    }
}

}

Foam::scalar
Foam::ResolvedCloud::respond(std::vector<Impulse> impulses, const vector& push)
{
    exchange_.gather(impulses);
    const scalar repeated =
        step_.ratio > 0 ? step_.carry * step_.deltaT / step_.ratio : 0;
    vector2D errorAndSpeed(Zero);
    for (int i = 0; i < particles_.nOwned(); ++i)
    {
        const dem::FluidLoad& load = particles_.fluidLoad[i];
        const scalar displaced = rho_ * particles_.volume(i);
        const vector buoyancy = -displaced * heldGravity_;
        Trial& trial = trials_[i];
        trial.impulse = {
            rho_ * impulses[i].linear + displaced * push
                + step_.deltaT * buoyancy,
            rho_ * impulses[i].angular};
        if (load.known)
        {
            trial.impulse.linear += repeated * (toFoam(load.force) - buoyancy);
            trial.impulse.angular += repeated * toFoam(load.torque);
        }

        const dem::Motion& motion = particles_.motion[i];
        trial.found = trial.tried;
        if (!motion.fixed())
        {
            trial.found = {
                plane_.velocity(
                    trial.dry.linear
                    + trial.impulse.linear / particles_.mass(i)),
                plane_.spin(
                    trial.dry.angular
                    + trial.impulse.angular
                          / (motion.radius() * spinInertia(i)))};
        }

        // One at rest is judged by a tenth of what gravity could give it.
        const scalar gain = mag(cloud_.gravity()) * step_.deltaT
                            / (1 + fluidInertia(i).x() / particles_.mass(i));
        errorAndSpeed =
            max(errorAndSpeed,
                vector2D(
                    mag(trial.found.linear - trial.tried.linear)
                        + mag(trial.found.angular - trial.tried.angular),
                    max(mag(trial.tried.linear) + mag(trial.tried.angular),
                        gain / 10)));
    }
    reduce(errorAndSpeed, maxOp<vector2D>());

    // Nor does a speed count whose Reynolds number is below this.
    constexpr scalar leastRe = 1e-9;
    return errorAndSpeed.x()
           / max(
               errorAndSpeed.y(),
               leastRe * nu_ / max(cloud_.largestDiameter(), SMALL));
}

Foam::scalarField Foam::ResolvedCloud::triedSpeeds() const
{
    DynamicList<scalar> speeds;
    for (const Trial& trial : trials_)
    {
        append(trial.tried.linear, speeds);
        append(trial.tried.angular, speeds);
    }
    return scalarField(speeds);
}

Foam::scalarField Foam::ResolvedCloud::betterSpeeds() const
{
    DynamicList<scalar> speeds;
    for (int i = 0; i < particles_.nOwned(); ++i)
    {
        const Speeds& tried = trials_[i].tried;
        const Speeds& found = trials_[i].found;
        const vector2D extra = fluidInertia(i);
        append(
            tried.linear
                + (found.linear - tried.linear)
                      / (1 + extra.x() / particles_.mass(i)),
            speeds);
        append(
            tried.angular
                + (found.angular - tried.angular)
                      / (1 + extra.y() / spinInertia(i)),
            speeds);
    }
    return scalarField(speeds);
}

void Foam::ResolvedCloud::tryAgain(const UList<scalar>& speeds)
{
    const scalar* next = speeds.cdata();
    for (Trial& trial : trials_)
    {
        trial.tried = {
            {next[0], next[1], next[2]}, {next[3], next[4], next[5]}};
        next += 6;
    }
    exchange_.update(triedBodies());
}

std::vector<Foam::Impulse> Foam::ResolvedCloud::pushes() const
{
    std::vector<Impulse> all(particles_.nOwned());
    for (int i = 0; i < particles_.nOwned(); ++i)
    {
        const dem::Motion& motion = particles_.motion[i];
        const dem::FluidLoad& load = particles_.fluidLoad[i];
        const Speeds& dry = trials_[i].dry;
        if (!motion.fixed())
        {
            all[i] = {
                particles_.mass(i) / rho_
                    * (dry.linear - toFoam(load.velocity)
                       - step_.deltaT * cloud_.gravity()),
                spinInertia(i) * motion.radius() / rho_
                    * (dry.angular - toFoam(load.spin))};
        }
    }
    return all;
}

void Foam::ResolvedCloud::follow(
    const int particle, const vector& velocity, const vector& spin)
{
    const scalar radius = particles_.motion[particle].radius();
    Trial& trial = trials_[particle];
    trial.found = {velocity, radius * spin};
    trial.impulse = {
        particles_.mass(particle) * (velocity - trial.dry.linear),
        spinInertia(particle) * radius
            * (trial.found.angular - trial.dry.angular)};
}

void Foam::ResolvedCloud::hold(const int particle, const Impulse& needed)
{
    const dem::FluidLoad& load = particles_.fluidLoad[particle];
    const scalar lightness = rho_ / particles_.identity[particle].density;
    Trial& trial = trials_[particle];
    trial.found = trial.tried;
    trial.impulse = {
        lightness * particles_.mass(particle)
                * (trial.found.linear - toFoam(load.velocity)
                   - step_.deltaT * cloud_.gravity())
            - rho_ * needed.linear,
        lightness * spinInertia(particle) * particles_.motion[particle].radius()
                * (trial.found.angular - toFoam(load.spin))
            - rho_ * needed.angular};
}

void Foam::ResolvedCloud::finishStep()
{
    for (int i = 0; i < particles_.nOwned(); ++i)
    {
        const Trial& trial = trials_[i];
        dem::Motion& motion = particles_.motion[i];
        motion.velocity =
            packed(toDem(trial.found.linear), motion.inverseMass());
        motion.predicted =
            packed(toDem(trial.found.linear), motion.predicted[3]);
        motion.surfaceSpin =
            packed(toDem(trial.found.angular), motion.surfaceSpin[3]);
        if (!step_.isInstant())
        {
            dem::FluidLoad& load = particles_.fluidLoad[i];
            load.force = toDem(trial.impulse.linear / step_.deltaT);
            load.torque = toDem(trial.impulse.angular / step_.deltaT);
            load.acceleration = (1 / step_.deltaT)
                                * (dem::xyz(motion.velocity) - load.velocity);
            load.known = true;
        }
    }
}
