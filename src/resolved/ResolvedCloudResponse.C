// SPDX-License-Identifier: GPL-3.0-or-later
// The particles' answer to the fluid, and its iteration.

#include "ResolvedCloud.H"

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
        errorAndSpeed =
            max(errorAndSpeed,
                vector2D(
                    mag(trial.found.linear - trial.tried.linear)
                        + mag(trial.found.angular - trial.tried.angular),
                    mag(trial.tried.linear) + mag(trial.tried.angular)));
    }
    reduce(errorAndSpeed, maxOp<vector2D>());

    // A particle at rest is judged by the speed at which viscosity spreads.
    const scalar slowest = 1e-3 * nu_ / max(cloud_.largestDiameter(), SMALL);
    const scalar fall = mag(cloud_.gravity()) * step_.deltaT;
    return errorAndSpeed.x()
           / max(
               errorAndSpeed.y(),
               min(slowest, fall > 0 ? 1e-3 * fall : 1e-6 * slowest));
}

void Foam::ResolvedCloud::tryAgain()
{
    // Aitken's factor makes up for what the estimated inertia lacks.
    vector sums(Zero);
    for (int i = 0; i < particles_.nOwned(); ++i)
    {
        Trial& trial = trials_[i];
        const vector2D extra = fluidInertia(i);
        const Speeds move{
            (trial.found.linear - trial.tried.linear)
                / (1 + extra.x() / particles_.mass(i)),
            (trial.found.angular - trial.tried.angular)
                / (1 + extra.y() / spinInertia(i))};
        const Speeds last = std::exchange(trial.lastMove, move);
        const Speeds change{
            move.linear - last.linear, move.angular - last.angular};
        sums += vector(
            (last.linear & change.linear) + (last.angular & change.angular),
            magSqr(change.linear) + magSqr(change.angular),
            magSqr(last.linear) + magSqr(last.angular));
    }
    reduce(sums, sumOp<vector>());
    if (sums.y() > 0 && sums.z() > 0)
    {
        relaxation_ = min(max(-relaxation_ * sums.x() / sums.y(), 0.05), 1.5);
    }
    for (Trial& trial : trials_)
    {
        trial.tried.linear += relaxation_ * trial.lastMove.linear;
        trial.tried.angular += relaxation_ * trial.lastMove.angular;
    }
    exchange_.update(triedBodies());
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
