// SPDX-License-Identifier: GPL-3.0-or-later

#include "Migration.H"
#include "Timed.H"
#include "polyMesh.H"
#include "findStrays.H"
#include "Time.H"

#include <unordered_map>

Foam::Migration::Migration(
    const polyMesh& mesh, const FaceCrossings& crossings,
    const CellLocator& locator, const Halo& halo)
    : mesh_(mesh), crossings_(crossings), locator_(locator), halo_(halo)
{
}

Foam::CellLocator::WalkEnd
Foam::Migration::follow(dem::Particles& particles, const int i) const
{
    dem::Identity& identity = particles.identity[i];
    const dem::Vec3 position = dem::xyz(particles.motion[i].position);
    if (!std::isfinite(position.x + position.y + position.z))
    {
        FatalErrorInFunction
            << "Particle " << identity.id << " has no finite position at time "
            << mesh_.time().timeName() << ": the run has diverged." << nl
            << "Reduce deltaT in system/controlDict." << exit(FatalError);
    }

    if (const dem::Vec3 path = position - identity.located;
        dot(path, path) == 0)
    {
        return {identity.cell, -1, 1};
    }

    CellLocator::WalkEnd end =
        locator_.walk(identity.cell, identity.located, position);
    if (end.cell < 0
        || (end.face >= 0 && crossings_[end.face].role == PatchRole::wall))
    {
        // A particle's path bends, so its chord may cut through a wall.
        end.cell = locator_.find(position);
        end.face = end.cell < 0 ? end.face : -1;
    }
    if (end.arrived())
    {
        identity.cell = static_cast<int>(end.cell);
        identity.located = position;
    }
    return end;
}

bool Foam::Migration::locate(dem::Particles& particles) const
{
    bool anyLeft = false;
    for (int i = 0; i < particles.nOwned() && !anyLeft; ++i)
    {
        anyLeft = !follow(particles, i).arrived();
    }
    const dem::Timed timed(dem::Phase::messages);
    return returnReduce(anyLeft, orOp<bool>());
}

std::vector<int> Foam::Migration::findLeavers(dem::Particles& particles) const
{
    std::vector<int> leavers;
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        if (!follow(particles, i).arrived())
        {
            leavers.push_back(i);
        }
    }
    return leavers;
}

void Foam::Migration::refuseLost(const Stray& stray) const
{
    const dem::Particle& particle = stray.particle;
    const string way =
        stray.face < 0
            ? "left the mesh"
            : "passed through patch "
                  + mesh_.boundaryMesh()[crossings_[stray.face].patch].name();
    FatalErrorInFunction
        << "Particle " << particle.identity.id << " at "
        << toFoam(particle.motion.position) << " has " << way.c_str()
        << " at time " << mesh_.time().timeName() << ", at a speed of "
        << mag(toFoam(particle.motion.velocity)) << " m/s." << nl
        << "If that speed is plausible, the contact is too soft: shorten "
        << "collisionTime, or raise k or E. If not, the run has diverged: "
        << "reduce deltaT. It may also have been crushed by a moving wall, or "
        << "have started with a deep overlap." << exit(FatalError);
}

template<class Send>
void Foam::Migration::settle(const std::vector<Stray>& strays, const Send& send)
{
    std::vector<dem::Vec4> spheres;
    spheres.reserve(strays.size());
    for (const Stray& stray : strays)
    {
        spheres.push_back(stray.particle.motion.position);
    }
    const std::vector<FaceCrossing> ways =
        findStrays(mesh_, crossings_, locator_, halo_, spheres);
    for (std::size_t n = 0; n < strays.size(); ++n)
    {
        dem::Particle particle = strays[n].particle;
        if (ways[n].role == PatchRole::coupled)
        {
            particle.identity.located = dem::xyz(spheres[n]);
            send(particle, ways[n]);
        }
        else if (ways[n].role == PatchRole::escape)
        {
            departures_.push_back({particle, ways[n].patch});
        }
        else
        {
            refuseLost(strays[n]);
        }
    }
}

int Foam::Migration::hop(
    dem::Particles& particles, const int first,
    std::vector<dem::ContactRecord>& records)
{
    const Neighbours& neighbours = halo_.neighbours();
    Neighbours::Mail<dem::Particle> particleMail(neighbours.size());
    std::unordered_map<std::int64_t, std::size_t> emigrants;
    bool anySent = false;
    const auto send = [&](dem::Particle particle, const FaceCrossing& crossing)
    {
        dem::Identity& identity = particle.identity;
        identity.cell = static_cast<int>(crossing.cell);
        identity.located = identity.located + crossing.shift;
        identity.origin = identity.origin + crossing.shift;
        particle.motion.position += packed(crossing.shift);
        const std::size_t n = neighbours.indexOf(crossing.rank);
        particleMail[n].push_back(particle);
        anySent = true;
        if (crossing.rank != Pstream::myProcNo())
        {
            emigrants[identity.id] = n;
        }
    };

    std::vector<Stray> strays;
    for (int i = particles.nOwned() - 1; i >= first; --i)
    {
        const CellLocator::WalkEnd end = follow(particles, i);
        if (end.arrived())
        {
            continue;
        }
        dem::Particle particle = particles.get(i);
        particles.removeByMovingLast(i);
        if (end.cell < 0)
        {
            strays.push_back({particle, end.face});
            continue;
        }

        dem::Identity& identity = particle.identity;
        identity.cell = static_cast<int>(end.cell);
        identity.located =
            identity.located
            + end.fraction
                  * (dem::xyz(particle.motion.position) - identity.located);
        const FaceCrossing& crossing = crossings_[end.face];
        if (crossing.role == PatchRole::escape)
        {
            departures_.push_back({particle, crossing.patch});
        }
        else
        {
            send(particle, crossing);
        }
    }

    // One reduction tells of both.
    constexpr label sending = 1;
    constexpr label straying = 2;
    const dem::Timed timed(dem::Phase::messages);
    const label news = returnReduce(
        !strays.empty() ? straying
        : anySent       ? sending
                        : 0,
        maxOp<label>());
    if (news == 0)
    {
        return -1;
    }
    if (news == straying)
    {
        settle(strays, send);
    }

    Neighbours::Mail<dem::ContactRecord> recordMail(neighbours.size());
    for (std::size_t r = 0; r < records.size() && !emigrants.empty(); ++r)
    {
        for (const std::int64_t id : {records[r].idA, records[r].idB})
        {
            if (const auto found = emigrants.find(id); found != emigrants.end())
            {
                recordMail[found->second].push_back(records[r]);
            }
        }
    }
    neighbours.exchange(recordMail, records);

    std::vector<dem::Particle> arrivals;
    neighbours.exchange(particleMail, arrivals);
    const int firstArrival = particles.nOwned();
    for (const dem::Particle& particle : arrivals)
    {
        particles.add(particle);
    }
    return firstArrival;
}

void Foam::Migration::migrate(
    dem::Particles& particles, std::vector<dem::ContactRecord>& records)
{
    // Only a particle in a gap between cyclic faces goes on for longer, and
    // either side of that gap will do.
    constexpr int mostHops = 32;

    int first = 0;
    for (int nHops = 0; nHops < mostHops && first >= 0; ++nHops)
    {
        first = hop(particles, first, records);
    }
}
