// SPDX-License-Identifier: GPL-3.0-or-later
// From scattered particles to a pack without overlap.

#include "RandomInjector.H"
#include "Enclosure.H"
#include "Vacancies.H"
#include "foamCompat.H"

#include <algorithm>
#include <numeric>

namespace Foam
{
namespace
{

//- The earlier particles near the zone, held still
void addObstacles(
    const InjectionTarget& cloud, const dem::Box& zone, dem::Particles& spheres)
{
    const std::vector<dem::Vec3> shifts = dem::adjacentImages(cloud.periods);
    for (int i = 0; i < cloud.particles.nOwned(); ++i)
    {
        dem::Particle obstacle = cloud.particles.get(i);
        const dem::Box reach = zone.grown(obstacle.motion.radius());
        const dem::Vec3 centre = dem::xyz(obstacle.motion.position);
        if (std::any_of(
                shifts.begin(), shifts.end(),
                [&](const dem::Vec3& shift)
                { return reach.contains(centre + shift); }))
        {
            obstacle.motion.velocity = dem::Vec4{};
            spheres.add(obstacle);
        }
    }
}

//- Remove those of these spheres whose ids count from firstId, and tell every
//  rank their indices
std::vector<label> takeOut(
    const std::vector<int>& rising, const label firstId,
    dem::Particles& spheres)
{
    DynamicList<label> own;
    for (auto i = rising.rbegin(); i != rising.rend(); ++i)
    {
        if (spheres.identity[*i].id >= firstId)
        {
            own.append(static_cast<label>(spheres.identity[*i].id - firstId));
            spheres.removeByMovingLast(*i);
        }
    }
    std::vector<label> indices;
    for (const labelList& some : fromAllRanks(labelList(own)))
    {
        indices.insert(indices.end(), some.begin(), some.end());
    }
    std::sort(indices.begin(), indices.end());
    return indices;
}

}
}

void Foam::RandomInjector::fill(InjectionTarget& cloud) const
{
    constexpr label batchSize = 65536;
    constexpr label patience = 6;

    const label firstId = cloud.takeIds(*this, count_);
    const auto [radii, largestRadius] = radiiWith(cloud.added);
    const dem::Box zone = region_.bounds().grown(2 * largestRadius);
    Enclosure enclosure(
        cloud, region_,
        dem::Separator::haloWidth(
            radii, max(largestRadius, cloud.largestDiameter / 2)));
    const Vacancies vacancies(
        cloud, enclosure.walls, zone, radii_.mean, &region_);
    std::optional<CellCover> cover;
    if (region_.isSparse())
    {
        cover = region_.cover();
    }

    dem::Particles spheres;
    addObstacles(cloud, zone, spheres);
    for (dem::Particle companion : std::exchange(cloud.added, {}))
    {
        // Its own velocity waits in `predicted`.
        companion.motion.velocity =
            packed(dem::Vec3{}, companion.motion.inverseMass());
        spheres.add(companion);
    }
    for (label first = 0; first < count_;)
    {
        std::vector<label> indices(min(batchSize, count_ - first));
        std::iota(indices.begin(), indices.end(), first);
        first += static_cast<label>(indices.size());
        scatter(std::move(indices), 0, cloud, vacancies, cover, spheres);
    }

    // A few may be wedged between things that cannot move, and start again.
    dem::Separator separator(
        spheres, enclosure.domain, enclosure.walls, region_.shape(), radii);
    label fewestStuck = labelMax;
    label lastTurn = patience;
    for (label turn = 1; !separator.run(); ++turn)
    {
        const std::vector<int> stuck = separator.stuck();
        const label nStuck =
            returnReduce(static_cast<label>(stuck.size()), sumOp<label>());
        if (nStuck < 0.8 * fewestStuck)
        {
            fewestStuck = nStuck;
            lastTurn = turn + patience;
        }
        if (turn == lastTurn || nStuck > min(count_ / 2 + 100, batchSize))
        {
            refuse(
                Foam::name(nStuck) + " of " + Foam::name(count_)
                + " particles still overlap, at a solid fraction of "
                + Foam::name(solidFraction_)
                + ". Walls and earlier particles take room too. Ask for fewer, "
                  "or enlarge the region.");
        }
        scatter(
            takeOut(stuck, firstId, spheres), turn, cloud, vacancies, cover,
            spheres);
    }

    // Each one's cell is then the one that holds it.
    std::vector<dem::ContactRecord> noRecords;
    spheres.setGhostCount(0);
    enclosure.domain.migrate(spheres, noRecords);
    for (int i = 0; i < spheres.nOwned(); ++i)
    {
        dem::Particle sphere = spheres.get(i);
        const auto id = static_cast<label>(sphere.identity.id);
        dem::Motion& motion = sphere.motion;
        if (id >= firstId)
        {
            cloud.add(cloud.made(
                *this, recipe_.particle(id - firstId, sphere.identity.located),
                id, sphere.identity.cell));
        }
        else if (!motion.fixed())
        {
            motion.velocity =
                packed(dem::xyz(motion.predicted), motion.inverseMass());
            cloud.add(sphere);
        }
    }

    Info << "Injector " << name << ": " << count_
         << " particles, solid fraction " << solidFraction_;
    if (areaFraction_ > 0)
    {
        Info << ", covering " << areaFraction_ << " of the plane";
    }
    Info << nl;
}
