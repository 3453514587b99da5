// SPDX-License-Identifier: GPL-3.0-or-later
// Particles that keep coming into the cloud through a patch.

#include "ParticleCloud.H"
#include "PatchTallies.H"
#include "Time.H"
#include "TimedFeed.H"
#include "warnOfFilledWalls.H"

namespace Foam
{
namespace
{

Inflow::Progress readProgress(const CloudState& state, const Inflow& inflow)
{
    const dictionary saved = state.inflows.subOrEmptyDict(inflow.name);
    return {
        saved.getOrDefault<label>("number", 0),
        saved.getOrDefault<scalar>("owed", inflow.owedAtStart),
        saved.getOrDefault<label>("nSearches", 0),
        saved.getOrDefault<scalar>("notBefore", -dem::forever)};
}

void saveProgress(
    const Inflow::Progress& progress, const Inflow& inflow, CloudState& state)
{
    dictionary& saved = state.inflows.subDictOrAdd(inflow.name);
    saved.set("number", progress.number);
    setExactly(saved, "owed", progress.owed);
    saved.set("nSearches", progress.nSearches);
    if (progress.notBefore > -dem::forever)
    {
        setExactly(saved, "notBefore", progress.notBefore);
    }
}

void logBacklog(
    const Inflow& inflow, const Inflow::Progress& progress,
    const polyMesh& mesh)
{
    Info << "Injector " << inflow.name << " finds no room at patch "
         << mesh.boundaryMesh()[inflow.patch()].name()
         << ": backlog = " << progress.owed << ' ' << inflow.unit() << nl;
}

//- Returns whether it brings a new smallest size
bool count(
    const Inflow& inflow, const Inflow::Delivery& delivery,
    const CloudState& state, PatchTallies& tallies)
{
    if (delivery.number > 0)
    {
        tallies.countEntered(inflow.patch(), delivery.number, delivery.mass);
    }
    return delivery.smallestDiameter < state.smallestDiameters[inflow.material];
}

}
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

void Foam::ParticleCloud::takeInFed(
    InjectionTarget& target, const label firstId, const bool anySmaller)
{
    if (state_.nextId == firstId)
    {
        return;
    }

    // They touch nothing, so loads stand. Only a new smallest size, which is
    // ever rarer, changes the particle step and the halo.
    if (anySmaller)
    {
        startEngine(takeIn(target.added));
    }
    else
    {
        engine_->start(takeIn(target.added));
        countDepartures();
    }
    dictionary& saved = state_.inflows.subDict(settings_.inflows[0]->name);
    if (!saved.found("warned") && warnOfFilledWalls(target, firstId))
    {
        saved.set("warned", true);
    }
}

void Foam::ParticleCloud::feed()
{
    fed_ = {state_.nextId, {}, {}};
    for (const auto& inflow : settings_.inflows)
    {
        const label firstId = state_.nextId;
        Inflow::Progress progress = readProgress(state_, *inflow);
        InjectionTarget target = asTarget();
        const Inflow::Delivery delivery = inflow->feed(target, progress);
        saveProgress(progress, *inflow, state_);

        fed_.volumeByPatch[inflow->patch()] += delivery.steadyVolume;
        fed_.particles.insert(
            fed_.particles.end(), target.added.begin(), target.added.end());
        if (delivery.blocked)
        {
            logBacklog(*inflow, progress, mesh_);
        }
        takeInFed(target, firstId, count(*inflow, delivery, state_, *tallies_));
    }
}

std::vector<Foam::InflowQueue>
Foam::ParticleCloud::queues(const scalar from, const scalar to) const
{
    // Without contact, lists last for a part of a cell, however fine the dust.
    const scalar dustTravel = settings_.contact.type == dem::ContactType::none
                                  ? meanCellSize() / 8
                                  : 0;
    std::vector<InflowQueue> all;
    for (const auto& inflow : settings_.inflows)
    {
        const scalar pause = inflow->timeToTravel(
            max(inflow->largestDiameter() / 2, dustTravel), mag(gravity_));
        all.emplace_back(
            *inflow, readProgress(state_, *inflow),
            settings_.materials[inflow->material].rho, from, to,
            pause < dem::forever ? pause : mesh_.time().deltaTValue());
    }
    return all;
}

void Foam::ParticleCloud::feedOnTime(const scalar from, const scalar to)
{
    const label firstId = state_.nextId;
    TimedFeed timed(queues(from, to), to, MeshPlane(mesh_).velocity(gravity_));
    InjectionTarget target = asTarget();
    timed.admit(target);

    bool anySmaller = false;
    for (const InflowQueue& queue : timed.queues())
    {
        const Inflow& inflow = queue.inflow();
        const Inflow::Delivery delivery = inflow.delivered(
            readProgress(state_, inflow), queue.progress(),
            settings_.materials[inflow.material].rho);
        saveProgress(queue.progress(), inflow, state_);
        if (delivery.blocked && to == mesh_.time().value())
        {
            logBacklog(inflow, queue.progress(), mesh_);
        }
        anySmaller = count(inflow, delivery, state_, *tallies_) || anySmaller;
    }
    takeInFed(target, firstId, anySmaller);
}
