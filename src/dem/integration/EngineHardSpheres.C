// SPDX-License-Identifier: GPL-3.0-or-later
// The drift of hard spheres, in spans that the Verlet list can cover.

#include "Engine.H"
#include "Timed.H"
#include "wallRebound.H"

#include <algorithm>

double dem::Engine::nOverlaps() const
{
    double count = 0;
    for (const auto [i, j] : pairs_.pairs)
    {
        const Motion& a = particles_.motion[i];
        const Motion& b = particles_.motion[j];
        if (length(xyz(a.position - b.position))
            < (1 - 1e-5) * (a.radius() + b.radius()))
        {
            count += larger(i, j) < particles_.nOwned() ? 1 : 0.5;
        }
    }
    return count;
}

void dem::Engine::fitSkinToCrowding()
{
    // A wide skin spares rebuilds in a gas, but makes many pairs in a bed.
    constexpr double pairsForEachParticle = 2;
    Maxima crowding{
        static_cast<double>(pairs_.pairs.size()) / (particles_.nOwned() + 10)};
    domain_.takeLargestOfAllRanks(crowding);
    const double widest = 2 * settings_.skin * smallestRadius_;
    const double factor =
        std::cbrt(pairsForEachParticle / (crowding[0] + 0.01));
    skin_ = smaller(larger(factor * skin_, 0.6 * smallestRadius_), widest);
}

double dem::Engine::spanThatListsCover(const double timeLeft)
{
    Extremes extremes = Integrator::measure(particles_, &origins_);
    takeLargestOfAllRanks(extremes);
    const double speed = std::sqrt(extremes.speedSqr) + 3 * wallSpeed_ + tiny;

    // A collision may leave a particle faster than any was before.
    constexpr double caution = 0.9;
    double room =
        margin_ / 2 - std::sqrt(extremes.displacementSqr) - walls_.travel();
    if (caution * room < speed * timeLeft && room < margin_ / 4)
    {
        fitSkinToCrowding();
        renewLists();
        room = margin_ / 2;
    }
    return caution * room / speed;
}

long dem::Engine::driftHardSpheres(const double duration)
{
    const Timed timed(Phase::contacts);
    // In a longer span, more collisions would be made only to be taken back.
    constexpr double collisionsOfBusiestParticle = 12;
    constexpr double mostSpans = 1e9;

    long nSpans = 0;
    double retry = forever;
    for (double timeLeft = duration; timeLeft > 0;)
    {
        const double covered = spanThatListsCover(timeLeft);
        if (!(timeLeft < mostSpans * covered))
        {
            throw TooManySteps("Hard spheres have become too fast to follow");
        }
        const double calm = larger(
            collisionsOfBusiestParticle / (std::sqrt(frequencySqr_) + tiny),
            1e-3 * smaller(covered, duration));
        const double span =
            timeLeft
            / std::ceil(
                timeLeft / std::min({covered, calm, retry}) * (1 - 1e-9));

        walls_.step(span);
        const HardSpheres::Outcome own =
            hardSpheres_.plan(span, duration / 2 - timeLeft, origins_);
        Maxima outcome{
            own.displacementSqr,
            static_cast<double>(own.collisionsOfOneParticle)};
        domain_.takeLargestOfAllRanks(outcome);
        const bool jammed = outcome[1] > HardSpheres::mostCollisions;
        if (jammed || std::sqrt(outcome[0]) + walls_.travel() > margin_ / 2)
        {
            if (jammed && span < 1e-6 * duration)
            {
                throw Jammed();
            }
            walls_.undoStep();
            retry = span / (jammed ? 100 : 2);
            continue;
        }

        hardSpheres_.fly();
        pushOutOfWalls(particles_, walls_);
        frequencySqr_ = outcome[1] * outcome[1] / (span * span);
        retry = forever;
        timeLeft = span < timeLeft ? timeLeft - span : 0;
        ++nSpans;
    }
    return nSpans;
}
