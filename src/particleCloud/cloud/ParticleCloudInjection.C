// SPDX-License-Identifier: GPL-3.0-or-later
// When new particles come into the cloud, and those that come all at once.

#include "ParticleCloud.H"
#include "InjectionTarget.H"
#include "MeshDomain.H"
#include "RandomInjector.H"
#include "Time.H"
#include "TimedFeed.H"
#include "refuseOverlaps.H"
#include "warnOfFilledWalls.H"

#include <algorithm>

namespace Foam
{
namespace
{

void append(const std::vector<dem::Particle>& added, dem::Particles& particles)
{
    for (const dem::Particle& particle : added)
    {
        particles.add(particle);
    }
}

}
}

Foam::InjectionTarget Foam::ParticleCloud::asTarget()
{
    return {
        mesh_,
        settings_,
        domain_->locator(),
        domain_->tilingPeriods(),
        engine_->walls(),
        largestDiameter(),
        particles(),
        state_.nextId,
        {}};
}

bool Foam::ParticleCloud::inject(const scalar until)
{
    const scalar roundOff = sameTime * mesh_.time().deltaTValue();
    std::vector<const Injector*> due;
    for (const auto& injector : settings_.injectors)
    {
        if (injector->startTime < until - roundOff
            && !state_.injected.found(injector->name))
        {
            due.push_back(injector.get());
            state_.injected.append(injector->name);
        }
    }
    if (due.empty())
    {
        return false;
    }

    if (largestDiameter() > 0)
    {
        locate();
    }
    for (auto next = due.begin(); next != due.end(); ++next)
    {
        std::vector<dem::ContactRecord> records = engine_->contactRecords();
        const label firstId = state_.nextId;
        InjectionTarget target = asTarget();

        // Those that mix with the next injector's must wait for it.
        while (next + 1 != due.end() && RandomInjector::mix(**next, *next[1]))
        {
            (*next++)->inject(target);
        }
        target.takeEarly = [&](std::vector<dem::Particle>& added)
        {
            append(added, particles());
            added.clear();
        };
        (*next)->inject(target);
        target.takeEarly(target.added);
        domain_->locator().endSearches();
        startEngine(std::move(records));
        refuseOverlaps(*engine_, settings_, **next, firstId);
        warnOfFilledWalls(target, firstId);
    }
    if (largestDiameter() > 0)
    {
        engine_->findFirstLoads(mesh_.time().deltaTValue());
    }
    return true;
}

std::vector<dem::ContactRecord>
Foam::ParticleCloud::takeIn(const std::vector<dem::Particle>& added)
{
    std::vector<dem::ContactRecord> records = engine_->contactRecords();
    append(added, particles());
    return records;
}

Foam::scalar Foam::ParticleCloud::nextEntry(const scalar now) const
{
    const scalar deltaT = mesh_.time().deltaTValue();
    const scalar end = mesh_.time().value();
    scalar next = end;
    if (!settings_.inflows.empty())
    {
        next = TimedFeed(queues(now, end), end, gravity_).nextStop();
    }
    if (next < end && settings_.contact.type == dem::ContactType::softSphere)
    {
        // Contacts are most accurate in steps of one length.
        const scalar step = deltaT / expectedSubSteps();
        next = end - step * std::floor((end - next) / step);
    }
    for (const auto& injector : settings_.injectors)
    {
        if (!state_.injected.found(injector->name))
        {
            next = min(next, injector->startTime);
        }
    }
    next = max(next, now + sameTime * deltaT);
    return next < end - sameTime * deltaT ? next : end;
}

void Foam::ParticleCloud::evolve()
{
    const scalar deltaT = mesh_.time().deltaTValue();
    const scalar start = mesh_.time().value() - deltaT;
    beginStep();
    for (scalar now = start; now < mesh_.time().value();)
    {
        inject(now + 2 * sameTime * deltaT);
        const scalar next = nextEntry(now);
        const bool whole = now == start && next == mesh_.time().value();
        move(whole ? deltaT : next - now, nullptr);
        if (!settings_.inflows.empty())
        {
            feedOnTime(now, next);
        }
        now = next;
    }

    // Writing removes those that have escaped. Were they to linger otherwise,
    // their collisions would make the run depend on when it writes.
    const auto& roles = settings_.patchRoles;
    if (largestDiameter() > 0
        && std::find(roles.begin(), roles.end(), PatchRole::escape)
               != roles.end())
    {
        locate();
    }
    endStep();
}
