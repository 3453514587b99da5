// SPDX-License-Identifier: GPL-3.0-or-later

#include "LatticeInjector.H"
#include "Enclosure.H"
#include "Vacancies.H"
#include "dictionaryChecks.H"
#include "machineMemory.H"

#include <map>

namespace Foam
{
namespace
{

dem::Packing readPacking(const dictionary& dict, const MeshPlane& plane)
{
    const wordList names{
        "simpleCubic", "bodyCentred", "faceCentred", "hexagonal"};
    const auto packing = static_cast<dem::Packing>(
        names.find(readChoice(dict, "packing", names, names[0])));
    const scalar nFree = cmptSum(plane.free());
    if (packing != dem::Packing::simpleCubic
        && nFree < (packing == dem::Packing::hexagonal ? 2 : 3))
    {
        refuseEntry(
            dict, "packing",
            "It does not fit a mesh with an empty direction. Choose "
            "simpleCubic or, in a plane, hexagonal.");
    }
    return packing;
}

dem::Vec3 readCounts(const dictionary& dict, const MeshPlane& plane)
{
    const vector counts = readVector(dict, "counts");
    for (direction axis = 0; axis < vector::nComponents; ++axis)
    {
        if (counts[axis] < 1 || counts[axis] != std::floor(counts[axis])
            || (plane.free()[axis] == 0 && counts[axis] != 1))
        {
            refuseEntry(
                dict, "counts",
                "Give whole numbers of at least 1, and 1 along an empty "
                "direction.");
        }
    }
    return toDem(counts);
}

//- They hold every site that may be free
std::vector<dem::Box>
boxesToSearch(const MeshRegion& region, const scalar margin)
{
    if (!region.isSparse())
    {
        return {region.bounds().grown(margin)};
    }
    const CellCover cover = region.cover();
    std::vector<dem::Box> boxes(cover.size());
    forAll(cover, index)
    {
        boxes[index] = cover[index].grown(margin);
    }
    return boxes;
}

void logLeftOut(const std::map<Hindrance, int64_t>& nSites)
{
    const std::map<Hindrance, const char*> reasons{
        {Hindrance::particle, "overlap other particles"},
        {Hindrance::wall, "overlap a wall or the boundary"},
        {Hindrance::outsideRegion, "are not within the region"},
        {Hindrance::outsideMesh, "are outside the mesh"},
        {Hindrance::insideSolid, "are inside a solid wall"}};
    for (const auto& [hindrance, count] : nSites)
    {
        Info << "    " << std::to_string(count).c_str() << " more sites "
             << reasons.at(hindrance) << ", and are left out" << nl;
    }
}

}
}

Foam::LatticeInjector::LatticeInjector(
    const dictionary& dict, ParticleRecipe recipe, MeshRegion region)
    : recipe_(std::move(recipe)), region_(std::move(region)),
      lattice_(
          readPacking(dict, recipe_.plane()), region_.bounds(),
          toDem(recipe_.plane().free()))
{
    const word key = readOneKeyOf(dict, {"spacing", "counts"});
    origin_ = describeEntry(dict, key);
    if (key == "spacing")
    {
        lattice_.setSpacing(
            readNumber(dict, key, above(0)), region_.periodic());
    }
    else
    {
        lattice_.setCounts(readCounts(dict, recipe_.plane()));
    }

    const scalar largest = recipe_.largestDiameter();
    const scalar gap = lattice_.spacing() - largest;
    if (gap < -1e-9 * largest)
    {
        refuseEntry(
            dict, key,
            "Sites are " + Foam::name(lattice_.spacing())
                + " m apart, but diameters reach " + Foam::name(largest)
                + " m. Space them further apart, or use type random.");
    }
    const dem::Vec3 span = region_.bounds().high - region_.bounds().low;
    const scalar share =
        min(region_.volume() / (span.x * span.y * span.z), 1.0);
    if (lattice_.nCrossings() > min(labelMax / share, 1e18))
    {
        refuseEntry(
            dict, key,
            "The lattice has too many sites to number. Lengths are in metres.");
    }
    refuseBeyondMemory(lattice_.nSites() * share, origin_);
    jitter_ =
        readNumber(dict, "jitter", atLeast(0).upTo(1), 0) * max(gap, 0.0) / 2;
}

void Foam::LatticeInjector::inject(InjectionTarget& cloud) const
{
    constexpr std::size_t batchSize = 65536;
    const scalar largest = recipe_.largestDiameter();
    const dem::Box zone = region_.bounds().grown(largest + jitter_);
    const Enclosure enclosure(cloud, region_, largest);
    const Vacancies vacancies(
        cloud, enclosure.walls, zone, largest / 2, &region_);

    // A lattice need not repeat with the mesh, as where that is skewed.
    dem::SphereSet images(zone, largest / 2, cloud.periods);

    const label firstId = cloud.nextId;
    std::map<Hindrance, int64_t> nLeftOut;
    std::vector<dem::Sphere> batch;
    std::vector<label> indices;
    const auto flush = [&]
    {
        const std::vector<Verdict> verdicts = vacancies.judge(batch);
        for (std::size_t i = 0; i < batch.size(); ++i)
        {
            const auto [hindrance, cell] = verdicts[i];
            if (hindrance != Hindrance::none || images.overlaps(batch[i]))
            {
                ++nLeftOut[std::max(hindrance, Hindrance::particle)];
                continue;
            }
            images.addImages(batch[i]);
            const label id = cloud.takeIds(*this, 1);
            if (cell >= 0)
            {
                cloud.add(cloud.made(
                    *this, recipe_.particle(indices[i], batch[i].centre), id,
                    cell));
            }
        }
        batch.clear();
        indices.clear();
    };
    int64_t nVisited = 0;
    const int64_t nSites = lattice_.forEachSiteIn(
        boxesToSearch(region_, jitter_ + 1e-3 * largest),
        [&](const dem::Vec3& site, const int64_t number)
        {
            ++nVisited;
            const auto index = static_cast<label>(number % labelMax);
            indices.push_back(index);
            const dem::Vec3 offset =
                recipe_.placing(index).inUnitBall(cloud.walls.freeDirections());
            batch.push_back(
                {site + jitter_ * offset, recipe_.diameter(index) / 2});
            if (batch.size() == batchSize)
            {
                flush();
            }
        });
    flush();
    if (nSites > nVisited)
    {
        nLeftOut
            [region_.isWholeMesh() ? Hindrance::outsideMesh
                                   : Hindrance::outsideRegion] +=
            nSites - nVisited;
    }

    Info << "Injector " << name << ": " << cloud.nextId - firstId
         << " particles, " << lattice_.spacing() << " m apart" << nl;
    logLeftOut(nLeftOut);
    if (cloud.nextId == firstId)
    {
        FatalErrorInFunction << origin_.c_str() << nl
                             << "No site of this lattice is free. Enlarge or "
                                "move the region. Lengths are in metres."
                             << exit(FatalError);
    }
}
