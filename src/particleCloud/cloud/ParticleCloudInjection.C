// SPDX-License-Identifier: GPL-3.0-or-later
// How new particles come into the cloud: all at once, or through a patch.

#include "ParticleCloud.H"
#include "Inflow.H"
#include "InjectionTarget.H"
#include "MeshDomain.H"
#include "PatchTallies.H"
#include "RandomInjector.H"
#include "Time.H"
#include "refuseOverlaps.H"
#include "warnOfFilledWalls.H"

namespace Foam
{
namespace
{

Inflow::Progress readProgress(const dictionary& saved, const Inflow& inflow)
{
    return {
        saved.getOrDefault<label>("number", 0),
        saved.getOrDefault<scalar>("owed", inflow.owedAtStart),
        saved.getOrDefault<label>("nSearches", 0)};
}

void append(const std::vector<dem::Particle>& added, dem::Particles& particles)
{
    for (const dem::Particle& particle : added)
    {
        particles.add(particle);
    }
}

void saveProgress(const Inflow::Progress& progress, dictionary& saved)
{
    saved.set("number", progress.number);
    setExactly(saved, "owed", progress.owed);
    saved.set("nSearches", progress.nSearches);
}

}
}

Foam::InjectionTarget Foam::ParticleCloud::asTarget()
{
    return {mesh_,       settings_,        domain_->locator(),
            periods(),   engine_->walls(), largestDiameter(),
            particles(), state_.nextId,    {}};
}

bool Foam::ParticleCloud::inject(const scalar until)
{
    const scalar roundOff = 1e-6 * mesh_.time().deltaTValue();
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

void Foam::ParticleCloud::expectInflows()
{
    for (const auto& inflow : settings_.inflows)
    {
        const scalar diameter = inflow->largestDiameter();
        scalar& smallest = state_.smallestDiameters[inflow->material];
        smallest = min(smallest, diameter);
        state_.largestDiameter = max(state_.largestDiameter, diameter);
    }
}

void Foam::ParticleCloud::feed()
{
    fed_ = {state_.nextId, {}, {}};
    for (const auto& inflow : settings_.inflows)
    {
        dictionary& saved = state_.inflows.subDictOrAdd(inflow->name);
        Inflow::Progress progress = readProgress(saved, *inflow);
        InjectionTarget target = asTarget();
        const Inflow::Delivery delivery = inflow->feed(target, progress);
        saveProgress(progress, saved);

        fed_.volumeByPatch[inflow->patch()] += delivery.steadyVolume;
        if (delivery.blocked)
        {
            Info << "Injector " << inflow->name << " finds no room at patch "
                 << mesh_.boundaryMesh()[inflow->patch()].name()
                 << ": backlog = " << progress.owed << ' ' << inflow->unit()
                 << nl;
        }
        if (delivery.number == 0)
        {
            continue;
        }
        tallies_->countEntered(inflow->patch(), delivery.number, delivery.mass);
        fed_.particles.insert(
            fed_.particles.end(), target.added.begin(), target.added.end());

        // They touch nothing, so loads stand. Only a new smallest size, which
        // is ever rarer, changes the particle step and the halo.
        if (delivery.smallestDiameter
            < state_.smallestDiameters[inflow->material])
        {
            startEngine(takeIn(target.added));
        }
        else
        {
            engine_->start(takeIn(target.added));
            countDepartures();
        }
        if (!saved.found("warned")
            && warnOfFilledWalls(target, state_.nextId - delivery.number))
        {
            saved.set("warned", true);
        }
    }
}
