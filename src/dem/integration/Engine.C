// SPDX-License-Identifier: GPL-3.0-or-later

#include "Engine.H"
#include "Timed.H"
#include "lubrication.H"
#include "pairSweep.H"
#include "wallRebound.H"

#include <algorithm>
#include <sstream>

dem::Engine::Engine(
    ContactSettings settings, const bool inFluid, const Vec3& gravity,
    const Vec3& freeDirections, Domain& domain)
    : settings_(std::move(settings)), domain_(domain), particles_(inFluid),
      integrator_(gravity, freeDirections), gravity_(length(gravity)),
      hardSpheres_(
          particles_, settings_, walls_, domain,
          inFluid ? Vec3{} : masked(gravity, freeDirections))
{
    walls_.define(
        std::vector<WallSettings>(
            settings_.walls.size() / settings_.nMaterials),
        {{}, {}, freeDirections});
    if (isHard())
    {
        integrator_.stopDrifting();
    }
    if (!isSoft())
    {
        settings_.forceRange = ForceRange::none;
        settings_.tangential = TangentialLaw::none;
    }
}

bool dem::Engine::hasHistory() const
{
    return settings_.tangential == TangentialLaw::history;
}

double dem::Engine::constantRange() const
{
    return settings_.forceRange == ForceRange::constant
               ? settings_.constantRange
               : 0;
}

double dem::Engine::listedRange() const
{
    return larger(constantRange(), settings_.lubrication.activationGap / 2);
}

double
dem::Engine::speedRange(const Extremes& extremes, const double deltaT) const
{
    if (settings_.forceRange != ForceRange::velocityDependent)
    {
        return 0;
    }
    return smaller(
        wallRangePerTravel * (std::sqrt(extremes.speedSqr) + wallSpeed_)
            * deltaT,
        2 * mostRangeInDiameters * largestRadius_);
}

double dem::Engine::setSizes(const Sizes& sizes, const double freeTravel)
{
    // Hard spheres renew their lists within a step, so only drag limits it.
    const bool travelsFreely = isHard() && !particles_.inFluid();
    limit_ = StepLimit(
        settings_, sizes, gravity_, travelsFreely ? 1e30 : freeTravel);
    smallestRadius_ = sizes.smallestRadius;
    largestRadius_ = sizes.largestRadius;
    skin_ = settings_.type == ContactType::none
                ? 2 * freeTravel
                : 2 * settings_.skin * smallestRadius_;

    // Only where spheres are sparse is a thicker one worth its wider halo.
    constexpr double sparse = 0.1;
    thickestSkin_ = settings_.tunesSkin && sizes.solidFraction < sparse
                        ? larger(skin_, 2 * smallestRadius_)
                        : skin_;
    haloWidth_ = thickestSkin_
                 + 2 * largestRadius_
                       * (1 + larger(listedRange(), mostRangeInDiameters));
    return haloWidth_;
}

void dem::Engine::setWalls(std::vector<WallTriangle> triangles)
{
    walls_.setPatches(std::move(triangles), haloWidth_ - largestRadius_);
}

void dem::Engine::findLoads(const double deltaT, const double slipTime)
{
    const Timed timed(Phase::contacts);
    const double travelTime =
        settings_.forceRange == ForceRange::velocityDependent ? deltaT : 0;
    const double constant = constantRange();

    // Ghosts' loads are never read, but must not grow without bound.
    std::fill(
        particles_.load.begin() + particles_.nOwned(), particles_.load.end(),
        Load{});
    frequencySqr_ = wallContacts_.sweep(
        particles_, walls_, settings_,
        {deltaT, slipTime, wallRangePerTravel * travelTime, constant},
        {1 + 2 * constant, range_});
    if (settings_.lubrication.activationGap > 0)
    {
        domain_.ghostsHaveArrived(true);
        lubricatePairs(particles_, pairs_.pairs, settings_.lubrication, deltaT);
        lubricateWalls(
            particles_, walls_, settings_.lubrication, deltaT, slipTime);
    }

    // Messages make headway only when they are asked after.
    const BeforeBlock awaitGhosts = [&](const int block)
    {
        constexpr int blocksBetweenAsking = 16;
        const bool needed = block == pairs_.firstBlockWithGhosts;
        if (needed || block % blocksBetweenAsking == 0)
        {
            domain_.ghostsHaveArrived(needed);
        }
    };
    frequencySqr_ = larger(
        frequencySqr_,
        sweepPairs(
            particles_, pairs_, settings_,
            {deltaT, slipTime, pairRangePerTravel * travelTime, constant},
            {1 + constant, range_}, bestInstructionSet(), awaitGhosts));
    domain_.ghostsHaveArrived(true);
}

void dem::Engine::takeLargestOfAllRanks(Extremes& extremes) const
{
    const Timed timed(Phase::messages);
    Maxima values{
        extremes.speedSqr, extremes.radiiPerTimeSqr, extremes.displacementSqr,
        extremes.frequencySqr};
    domain_.takeLargestOfAllRanks(values);
    extremes = {values[0], values[1], values[2], values[3]};
}

dem::Extremes dem::Engine::measure() const
{
    Extremes extremes = Integrator::measure(particles_);
    extremes.frequencySqr = frequencySqr_;
    takeLargestOfAllRanks(extremes);
    return extremes;
}

long dem::Engine::stepsFor(
    const double duration, const Extremes& extremes,
    const SpeedGain& gain) const
{
    constexpr double mostSteps = 1e9;
    const double nSteps = larger(
        limit_.stepsFor(duration, extremes, gain),
        std::ceil(duration / walls_.longestStep() * (1 - 1e-6)));
    if (!(nSteps <= mostSteps))
    {
        std::ostringstream message;
        message << "A time step would take " << nSteps
                << " particle steps, with the fastest particle at "
                << std::sqrt(extremes.speedSqr) << " m/s";
        throw TooManySteps(message.str());
    }
    return static_cast<long>(nSteps);
}

double dem::Engine::stepsAtPresentSpeeds(const double duration) const
{
    return limit_.stepsFor(duration, measure(), {gravity_});
}

void dem::Engine::findFirstLoads(const double duration)
{
    if (isSoft())
    {
        const double nSteps = stepsAtPresentSpeeds(duration);
        std::fill(particles_.load.begin(), particles_.load.end(), Load{});
        findLoads(duration / nSteps, 0);
    }
}

dem::Extremes dem::Engine::step(const double deltaT)
{
    Extremes extremes = integrator_.move(particles_, origins_);
    if (isHard())
    {
        nSteps_ += driftHardSpheres(deltaT);
        takeLargestOfAllRanks(extremes);
        return extremes;
    }

    ++nSteps_;
    walls_.step(deltaT);
    if (!isSoft())
    {
        reboundFromWalls(particles_, walls_, settings_, deltaT);
        pushOutOfWalls(particles_, walls_);
        for (const Walls::NearParticle& near : walls_.nearParticles())
        {
            extremes.displacementSqr = larger(
                extremes.displacementSqr,
                lengthSqr3(
                    particles_.motion[near.particle].position
                    - origins_[near.particle].v));
        }
    }
    extremes.frequencySqr = frequencySqr_;
    takeLargestOfAllRanks(extremes);

    range_ = speedRange(extremes, deltaT);
    if (wantsNewLists(std::sqrt(extremes.displacementSqr)))
    {
        renewLists();
    }
    else if (isSoft())
    {
        domain_.sendToGhosts(particles_);
    }

    if (isSoft())
    {
        findLoads(deltaT, deltaT);
    }
    return extremes;
}

long dem::Engine::advance(const double duration, const FluidForcing* fluid)
{
    const Timed timed(Phase::motion);
    nSteps_ = 0;
    const double dragInterval = duration / (fluid ? fluid->nIntervals : 1);
    for (double timeLeft = duration; timeLeft > 0;)
    {
        const double part = walls_.smoothPartOf(timeLeft);
        if (fluid && timeLeft < duration)
        {
            fluid->drag->refresh(particles_, smaller(dragInterval, part));
        }
        advanceSmoothly(part, fluid, dragInterval);
        timeLeft -= part;
    }
    return nSteps_;
}

void dem::Engine::advanceSmoothly(
    const double duration, const FluidForcing* fluid, const double dragInterval)
{
    // Spares a new division of the time at every step while speeds rise
    constexpr double headroom = 1.05;

    // An instant rebound adds up to twice the wall's speed to the particle's.
    wallSpeed_ = walls_.largestSpeed(duration);
    SpeedGain gain = fluid ? fluid->gain : SpeedGain{gravity_};
    gain.byWalls = (isSoft() ? 1 : 3) * wallSpeed_;

    double dragAge = 0;

    long nLeft = stepsFor(duration, measure(), gain);
    double deltaT = duration / static_cast<double>(nLeft);
    integrator_.setStep(particles_, deltaT);
    for (;;)
    {
        if (fluid && fluid->dampsSpin)
        {
            Integrator::dampSpins(particles_, deltaT);
        }
        const Extremes extremes = step(deltaT);
        if (--nLeft == 0)
        {
            integrator_.finish(particles_);
            return;
        }

        dragAge += deltaT;
        const double timeLeft = deltaT * static_cast<double>(nLeft);
        if (stepsFor(timeLeft, extremes, gain) > nLeft)
        {
            nLeft = stepsFor(headroom * timeLeft, extremes, gain);
            deltaT = timeLeft / static_cast<double>(nLeft);
            integrator_.setStep(particles_, deltaT);
        }
        if (fluid && dragAge > dragInterval * (1 - 1e-6))
        {
            integrator_.finish(particles_);
            fluid->drag->refresh(
                particles_, smaller(larger(dragInterval, deltaT), timeLeft));
            integrator_.setStep(particles_, deltaT);
            dragAge = 0;
        }
    }
}
