// SPDX-License-Identifier: GPL-3.0-or-later

#include "Inflow.H"
#include "Entrant.H"
#include "Vacancies.H"
#include "contactForce.H"
#include "Time.H"

namespace Foam
{
namespace
{

//- From the patch to a new centre, in radii: beyond the reach of its force
scalar standOff(const dem::ContactSettings& contact)
{
    const scalar range = contact.forceRange == dem::ForceRange::constant
                             ? contact.constantRange
                             : dem::mostRangeInDiameters;
    return 1 + 1e-6
           + (contact.type == dem::ContactType::softSphere ? 2 * range : 0);
}

}
}

Foam::Inflow::Inflow(PatchSurface surface, ParticleRecipe recipe, Rate rate)
    : surface_(std::move(surface)), recipe_(std::move(recipe)),
      rate_(std::move(rate))
{
}

Foam::scalar Foam::Inflow::volumeOf(const label index) const
{
    return recipe_.volume(index);
}

Foam::scalar
Foam::Inflow::amountOf(const label index, const scalar density) const
{
    return rate_.byNumber ? 1 : density * volumeOf(index);
}

bool Foam::Inflow::covers(
    const scalar owed, const label index, const scalar density) const
{
    return owed >= enough * amountOf(index, density);
}

Foam::scalar Foam::Inflow::supply(const scalar from, const scalar to) const
{
    return rate_.timeline.integral(
        rate_.value, max(from, startTime), min(to, endTime));
}

Foam::scalar Foam::Inflow::timeToSupply(
    const scalar from, const scalar to, scalar amount) const
{
    const scalar last = min(to, endTime);
    scalar low = max(from, startTime);
    scalar high = low;
    scalar inPiece = 0;
    while (inPiece < amount)
    {
        if (high >= last)
        {
            return max(last, from);
        }
        amount -= inPiece;
        low = high;
        high = rate_.timeline.endOfPiece(low, last);
        inPiece = supply(low, high);
    }

    // Newton's method, which halves the bracket where it would leave it
    constexpr int mostTurns = 100;
    const scalar start = low;
    scalar time = low + (high - low) * amount / inPiece;
    for (int turn = 0; turn < mostTurns; ++turn)
    {
        const scalar excess = supply(start, time) - amount;
        const scalar rate = rate_.value(time);
        if (mag(excess) <= 1e-12 * amount + 1e-15 * rate * mag(time))
        {
            break;
        }
        (excess > 0 ? high : low) = time;
        time = mag(excess) < rate * (high - low) ? time - excess / rate
                                                 : (low + high) / 2;
    }
    return time;
}

Foam::scalar Foam::Inflow::highestSpeed() const
{
    constexpr scalar deviations = 6;
    return mag(recipe_.meanVelocity()) + speed
           + deviations * recipe_.velocityRms();
}

Foam::scalar
Foam::Inflow::travel(const scalar duration, const scalar gravity) const
{
    return duration * (highestSpeed() + gravity * duration / 2);
}

Foam::scalar
Foam::Inflow::timeToTravel(const scalar distance, const scalar gravity) const
{
    const scalar sum =
        highestSpeed() + sqrt(sqr(highestSpeed()) + 2 * gravity * distance);
    return sum > 0 ? 2 * distance / sum : dem::forever;
}

dem::Box Foam::Inflow::zone(const InjectionTarget& cloud) const
{
    return surface_.bounds().grown(
        (3 * standOff(cloud.settings.contact) + 1) * largestDiameter() / 2);
}

std::pair<Foam::NewParticle, Foam::scalar> Foam::Inflow::drawParticle(
    const label index, dem::Draws draws, const InjectionTarget& cloud) const
{
    const auto [onPatch, inward] = surface_.draw(draws);
    const scalar depth =
        standOff(cloud.settings.contact) * recipe_.diameter(index) / 2;
    NewParticle particle = recipe_.particle(
        index, surface_.liftedClear(onPatch + depth * inward, inward, depth));
    particle.velocity += recipe_.plane().velocity(toFoam(speed * inward));
    return {particle, draws.uniform()};
}

Foam::NewParticle Foam::Inflow::tryPlace(
    const Progress& progress, const std::size_t attempt,
    const InjectionTarget& cloud) const
{
    const dem::Draws draws =
        recipe_.placing(progress.number).branch(progress.nSearches);
    return drawParticle(progress.number, draws.branch(attempt), cloud).first;
}

void Foam::Inflow::admitDue(InjectionTarget& cloud, Progress& progress) const
{
    constexpr std::size_t batchSize = 1024;
    const scalar density = cloud.settings.materials[material].rho;
    const scalar radius = largestDiameter() / 2;
    const scalar deltaT = cloud.mesh.time().deltaTValue();
    const dem::Box reach = zone(cloud).grown(travel(deltaT, 0));
    const Vacancies vacancies(cloud, cloud.walls, reach, radius);
    dem::SphereSet admitted(reach, radius, cloud.periods);

    std::size_t nTries = 4;
    while (nTries <= batchSize
           && covers(progress.owed, progress.number, density))
    {
        progress.nSearches = (progress.nSearches + 1) % labelMax;
        std::vector<Entrant> tries;
        scalar owed = progress.owed;
        for (label index = progress.number;
             tries.size() < batchSize && covers(owed, index, density); ++index)
        {
            const dem::Draws draws =
                recipe_.placing(index).branch(progress.nSearches);
            for (std::size_t n = 0; n < nTries; ++n)
            {
                // Spread over one step's travel, they form a stream and not
                // sheets.
                const auto [particle, share] =
                    drawParticle(index, draws.branch(n), cloud);
                tries.push_back({particle, share * deltaT});
            }
            owed -= amountOf(index, density);
        }

        stopAtWalls(tries, cloud.walls, Zero);
        std::vector<dem::Sphere> spheres;
        spheres.reserve(tries.size());
        for (const Entrant& entrant : tries)
        {
            spheres.push_back(sphereOf(entrant.now(Zero)));
        }
        const std::vector<Verdict> verdicts = vacancies.judge(spheres);
        for (std::size_t first = 0; first < tries.size(); first += nTries)
        {
            std::size_t n = first;
            while (n < first + nTries
                   && (verdicts[n].hindrance != Hindrance::none
                       || admitted.overlaps(spheres[n])))
            {
                ++n;
            }
            if (n == first + nTries)
            {
                nTries *= 4;
                break;
            }
            admitted.add(spheres[n]);
            const label id = cloud.takeIds(*this, 1);
            if (verdicts[n].cell >= 0)
            {
                cloud.added.push_back(cloud.made(
                    *this, tries[n].now(Zero), id, verdicts[n].cell));
            }
            progress.owed -= amountOf(progress.number++, density);
        }
    }
}

Foam::Inflow::Delivery
Foam::Inflow::feed(InjectionTarget& cloud, Progress& progress) const
{
    const scalar density = cloud.settings.materials[material].rho;
    const auto volumeOnItsWay = [&]
    {
        return min(progress.owed / amountOf(progress.number, density), 1.0)
               * volumeOf(progress.number);
    };
    const scalar onItsWayBefore = volumeOnItsWay();
    const Progress before = progress;

    const Time& time = cloud.mesh.time();
    progress.owed += supply(time.value() - time.deltaTValue(), time.value());
    if (covers(progress.owed, progress.number, density))
    {
        admitDue(cloud, progress);
    }
    Delivery delivery = delivered(before, progress, density);
    delivery.steadyVolume =
        delivery.mass / density + volumeOnItsWay() - onItsWayBefore;
    return delivery;
}

Foam::Inflow::Delivery Foam::Inflow::delivered(
    const Progress& before, const Progress& after, const scalar density) const
{
    Delivery delivery;
    for (label index = before.number; index < after.number; ++index)
    {
        ++delivery.number;
        delivery.smallestDiameter =
            min(delivery.smallestDiameter, recipe_.diameter(index));
        delivery.mass += density * volumeOf(index);
    }
    delivery.blocked = covers(after.owed, after.number, density);
    return delivery;
}
