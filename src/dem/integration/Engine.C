// SPDX-License-Identifier: GPL-3.0-or-later

#include "Engine.H"
#include "SkinTuner.H"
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
    haloWidth_ = skin_
                 + 2 * largestRadius_
                       * (1 + larger(listedRange(), mostRangeInDiameters));
    return haloWidth_;
}

void dem::Engine::setWalls(std::vector<WallTriangle> triangles)
{
    walls_.setPatches(std::move(triangles), haloWidth_ - largestRadius_);
}

std::vector<dem::ContactRecord> dem::Engine::contactRecords() const
{
    std::vector<ContactRecord> records;
    if (hasHistory())
    {
        records.reserve(pairs_.shear.size());
        pairs_.remember(particles_, records);
        wallContacts_.remember(particles_, records);
    }
    return records;
}

void dem::Engine::start(std::vector<ContactRecord> records)
{
    if (!isSoft())
    {
        // Soft spheres may have left theirs before a restart.
        std::fill(particles_.load.begin(), particles_.load.end(), Load{});
    }
    range_ = speedRange(Extremes{1 / tiny}, 1);
    rebuildWith(records, true);
}

void dem::Engine::rebuild()
{
    const Timed timed(Phase::lists);
    std::vector<ContactRecord> records = contactRecords();
    rebuildWith(records, false);
}

void dem::Engine::rebuildWith(
    std::vector<ContactRecord>& records, const bool share)
{
    constexpr long rebuildsPerSort = 8;

    margin_ = skin_ + range_;
    listAge_ = 0;
    const Reach listReach{1 + listedRange(), margin_};
    domain_.migrate(particles_, records);
    if (nRebuilds_++ % rebuildsPerSort == 0)
    {
        particles_.reorder(search_.spatialOrder(particles_, listReach));
    }

    origins_.resize(particles_.nOwned());
    for (int i = 0; i < particles_.nOwned(); ++i)
    {
        origins_[i].v = particles_.motion[i].position;
    }
    walls_.rebuild(particles_, {1 + 2 * listedRange(), margin_});
    if (settings_.type == ContactType::none)
    {
        return;
    }

    domain_.createGhosts(particles_);
    if (isHard())
    {
        search_.find(particles_, listReach, pairs_.pairs);
        hardSpheres_.setPairs(pairs_.pairs);
        return;
    }
    pairs_.rebuild(particles_, search_, listReach);
    if (hasHistory())
    {
        if (share)
        {
            domain_.shareWithGhosts(particles_, records);
        }
        const ContactMemory memory(records);
        pairs_.recall(
            particles_, memory, {1 + constantRange(), range_ + 1e-3 * skin_},
            rollOrAdhere(settings_.pairs));
        wallContacts_.recall(particles_, walls_, memory);
    }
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
    frequencySqr_ = sweepPairs(
        particles_, pairs_, settings_,
        {deltaT, slipTime, pairRangePerTravel * travelTime, constant},
        {1 + constant, range_});
    frequencySqr_ = larger(
        frequencySqr_,
        wallContacts_.sweep(
            particles_, walls_, settings_,
            {deltaT, slipTime, wallRangePerTravel * travelTime, constant},
            {1 + 2 * constant, range_}));
    if (settings_.lubrication.activationGap > 0)
    {
        lubricatePairs(particles_, pairs_.pairs, settings_.lubrication, deltaT);
        lubricateWalls(
            particles_, walls_, settings_.lubrication, deltaT, slipTime);
    }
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

void dem::Engine::findFirstLoads(const double duration)
{
    if (isSoft())
    {
        const double nSteps = limit_.stepsFor(duration, measure(), {gravity_});
        std::fill(particles_.load.begin(), particles_.load.end(), Load{});
        findLoads(duration / nSteps, 0);
    }
}

bool dem::Engine::listsHaveExpired(const double displacement) const
{
    // Without soft contact, the lists must cover the coming step too.
    const double wallTravel = walls_.travel();
    return range_ + displacement
               + (isSoft() ? larger(displacement, wallTravel)
                           : displacement + 2 * wallTravel)
           > margin_;
}

bool dem::Engine::tuneSkin(const double displacement, const bool expired)
{
    // A list that lasts is looked at again whenever its age has doubled.
    constexpr long firstReview = 128;
    ++listAge_;
    if (!expired
        && (listAge_ < firstReview || (listAge_ & (listAge_ - 1)) != 0))
    {
        return false;
    }
    Maxima counts{
        static_cast<double>(pairs_.pairs.size()),
        static_cast<double>(particles_.nOwned())};
    domain_.takeLargestOfAllRanks(counts);
    const double diameter = 2 * smallestRadius_;
    const SkinTuner tuner{
        skin_ / diameter, counts[0] / larger(counts[1], 1.0),
        (displacement + larger(displacement, walls_.travel()))
            / (diameter * static_cast<double>(listAge_)),
        hasHistory()};
    const double best = tuner.best(settings_.skin);
    const bool changes =
        expired || tuner.cost(best) < 0.8 * tuner.cost(tuner.skin);
    skin_ = changes ? best * diameter : skin_;
    return changes;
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
    const double displacement = std::sqrt(extremes.displacementSqr);
    const bool expired = listsHaveExpired(displacement);
    if ((settings_.tunesSkin && tuneSkin(displacement, expired)) || expired)
    {
        rebuild();
    }
    else if (isSoft())
    {
        domain_.updateGhosts(particles_);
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
