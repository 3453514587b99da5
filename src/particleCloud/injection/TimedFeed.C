// SPDX-License-Identifier: GPL-3.0-or-later

#include "TimedFeed.H"
#include "Traffic.H"
#include "Vacancies.H"
#include "foamCompat.H"

namespace Foam
{
namespace
{

constexpr std::size_t mostTries = 1024;

//- Round-off must not decide between two that enter together.
std::size_t firstToEnter(const std::vector<InflowQueue>& queues)
{
    std::size_t first = 0;
    for (std::size_t n = 1; n < queues.size(); ++n)
    {
        if (queues[n].entryTime()
            < queues[first].entryTime() - 1e-7 * queues[n].pause())
        {
            first = n;
        }
    }
    return first;
}

void addParticles(
    const dem::Particles& particles, const vector& gravity, Traffic& traffic)
{
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        const dem::Motion& motion = particles.motion[i];
        const bool falls =
            !motion.fixed() && dem::lengthSqr3(particles.load[i].force) == 0;
        traffic.add(
            {{dem::xyz(motion.position), motion.radius()},
             dem::xyz(motion.velocity),
             falls ? toDem(gravity) : dem::Vec3{}});
    }
}

}
}

Foam::TimedFeed::TimedFeed(
    std::vector<InflowQueue> queues, const scalar now, const vector& gravity)
    : queues_(std::move(queues)), now_(now), gravity_(gravity)
{
}

Foam::scalar Foam::TimedFeed::nextStop() const
{
    std::vector<InflowQueue> ahead = queues_;
    InflowQueue& first = ahead[firstToEnter(ahead)];
    const scalar entry = first.entryTime();
    if (entry >= now_)
    {
        return now_;
    }
    first.pop();

    // No particle may wait for longer than its own inflow's pause.
    scalar latest = entry + first.pause();
    for (const InflowQueue& queue : ahead)
    {
        latest = min(latest, queue.entryTime() + queue.pause());
    }
    const bool alone = ahead[firstToEnter(ahead)].entryTime() > latest;
    return alone ? entry : min(latest, now_);
}

Foam::TimedFeed::Batch Foam::TimedFeed::drawBatch(
    const std::size_t nTries, const InjectionTarget& cloud) const
{
    Batch batch;
    std::vector<InflowQueue> ahead = queues_;
    while (batch.tries.size() < mostTries)
    {
        const std::size_t first = firstToEnter(ahead);
        InflowQueue& queue = ahead[first];
        const scalar age = now_ - queue.entryTime();
        if (age < 0)
        {
            break;
        }
        batch.queues.push_back(first);
        batch.ages.push_back(age);
        for (std::size_t n = 0; n < nTries; ++n)
        {
            batch.tries.push_back(
                {queue.inflow().tryPlace(queue.progress(), n, cloud), age});
        }
        queue.pop();
    }
    stopAtWalls(batch.tries, cloud.walls, gravity_);
    return batch;
}

bool Foam::TimedFeed::isBlocked(
    const Entrant& entrant, const scalar age, const Traffic& traffic,
    const InjectionTarget& cloud) const
{
    // A collision on its way cannot be made up for, so it must have had none.
    return traffic.blocks(sphereOf(entrant.atPatch), age)
           || (cloud.settings.contact.type != dem::ContactType::none
               && traffic.blocks(sphereOf(entrant.now(gravity_)), 0));
}

void Foam::TimedFeed::takeIn(
    const std::size_t queue, const Entrant& entrant, const label cell,
    InjectionTarget& cloud, Traffic& admitted)
{
    const Inflow& inflow = queues_[queue].inflow();
    const NewParticle particle = entrant.now(gravity_);
    admitted.add(
        {sphereOf(particle), toDem(particle.velocity), toDem(gravity_)});
    const label id = cloud.takeIds(inflow, 1);
    if (cell >= 0)
    {
        // The cloud follows it from there, across ranks and periodic faces.
        cloud.added.push_back(cloud.made(inflow, particle, id, cell));
        dem::Identity& identity = cloud.added.back().identity;
        identity.located = identity.origin = toDem(entrant.atPatch.position);
    }
    queues_[queue].pop();
}

void Foam::TimedFeed::admit(InjectionTarget& cloud)
{
    const scalar longestAge = now_ - queues_[firstToEnter(queues_)].entryTime();
    if (longestAge < 0)
    {
        return;
    }

    dem::Box zone;
    scalar size = 0;
    for (const InflowQueue& queue : queues_)
    {
        const scalar travel = queue.inflow().travel(longestAge, mag(gravity_));
        zone.add(queue.inflow().zone(cloud).grown(travel));
        size = max(size, (queue.inflow().largestDiameter() + travel) / 2);
    }
    const Vacancies room(cloud, cloud.walls, {}, size);
    Traffic admitted(zone, size, cloud.periods, longestAge);
    Traffic present(admitted);
    addParticles(cloud.particles, gravity_, present);

    for (std::size_t nTries = 4;;)
    {
        const Batch batch = drawBatch(nTries, cloud);
        if (batch.tries.empty())
        {
            return;
        }
        std::vector<dem::Sphere> spheres;
        labelList blocked(static_cast<label>(batch.tries.size()));
        forAll(blocked, n)
        {
            spheres.push_back(sphereOf(batch.tries[n].atPatch));
            blocked[n] = isBlocked(
                batch.tries[n], batch.ages[n / nTries], present, cloud);
        }
        combineOnAllRanks(blocked, maxEqOp<label>());
        const std::vector<Verdict> verdicts = room.judge(spheres);

        for (std::size_t k = 0; k < batch.queues.size(); ++k)
        {
            const std::size_t end = (k + 1) * nTries;
            std::size_t n = k * nTries;
            while (n < end
                   && (blocked[static_cast<label>(n)] != 0
                       || verdicts[n].hindrance != Hindrance::none
                       || isBlocked(
                           batch.tries[n], batch.ages[k], admitted, cloud)))
            {
                ++n;
            }
            if (n < end)
            {
                takeIn(
                    batch.queues[k], batch.tries[n], verdicts[n].cell, cloud,
                    admitted);
                continue;
            }
            if (nTries >= mostTries)
            {
                queues_[batch.queues[k]].postpone();
            }
            nTries = nTries >= mostTries ? 4 : 4 * nTries;
            break;
        }
    }
}
