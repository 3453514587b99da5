// SPDX-License-Identifier: GPL-3.0-or-later

#include "CellCover.H"
#include "components.H"
#include "foamCompat.H"

#include <algorithm>

namespace Foam
{
namespace
{

//- Between two planes
struct CellSlab
{
    dem::Vec3 normal;
    scalar low;
    scalar high;
};

//- One along each face. They hold a slanted cell more tightly than its bounds.
std::vector<CellSlab> slabsAround(const polyMesh& mesh, const label cell)
{
    std::vector<CellSlab> slabs;
    for (const label f : mesh.cells()[cell])
    {
        CellSlab slab{unit(toDem(mesh.faceAreas()[f])), VGREAT, -VGREAT};
        for (const label other : mesh.cells()[cell])
        {
            for (const label corner : mesh.faces()[other])
            {
                const scalar height =
                    dot(slab.normal, toDem(mesh.points()[corner]));
                slab.low = min(slab.low, height);
                slab.high = max(slab.high, height);
            }
        }
        slabs.push_back(slab);
    }
    return slabs;
}

bool meetsAll(const std::vector<CellSlab>& slabs, const dem::Box& box)
{
    const vector half = toFoam(box.high - box.low) / 2;
    const dem::Vec3 middle = box.low + toDem(half);
    return std::all_of(
        slabs.begin(), slabs.end(),
        [&](const CellSlab& slab)
        {
            const scalar height = dot(slab.normal, middle);
            const scalar reach = cmptMag(toFoam(slab.normal)) & half;
            return height + reach >= slab.low && height - reach <= slab.high;
        });
}

}
}

dem::Box Foam::boundsOfCell(const polyMesh& mesh, const label cell)
{
    dem::Box bounds;
    for (const label f : mesh.cells()[cell])
    {
        bounds.add(boundsOf(mesh.faces()[f], mesh.points()));
    }
    return bounds;
}

Foam::CellCover::CellCover(
    const polyMesh& mesh, const labelUList& cells, const dem::Box& bounds,
    const std::function<bool(const dem::Box&)>& isWanted)
    : corners_{bounds.low}, sides_(bounds.high - bounds.low)
{
    constexpr label enoughBoxes = 20000;
    constexpr label mostHalvings = 30;

    Meetings meetings;
    for (const label cell : cells)
    {
        meetings.emplace_back(cell, 0);
    }
    for (label n = 0; n < mostHalvings && size() > 0 && size() < enoughBoxes;
         ++n)
    {
        const std::vector<dem::Vec3> offsets =
            halveLongSides(freeDirections(mesh));
        const auto nParts = static_cast<label>(offsets.size());
        const Meetings ofParts = meetingsOfParts(mesh, meetings, offsets);

        labelList newIndex(size() * nParts, -1);
        for (const auto& [cell, part] : ofParts)
        {
            newIndex[part] = 0;
        }
        combineOnAllRanks(newIndex, maxEqOp<label>());

        const std::vector<dem::Vec3> parents = std::exchange(corners_, {});
        forAll(newIndex, part)
        {
            const dem::Vec3 low =
                parents[part / nParts] + offsets[part % nParts];
            const bool stays =
                newIndex[part] == 0 && isWanted({low, low + sides_});
            newIndex[part] = stays ? size() : -1;
            if (stays)
            {
                corners_.push_back(low);
            }
        }
        meetings.clear();
        for (const auto& [cell, part] : ofParts)
        {
            if (newIndex[part] >= 0)
            {
                meetings.emplace_back(cell, newIndex[part]);
            }
        }
    }
}

std::vector<dem::Vec3> Foam::CellCover::halveLongSides(const dem::Vec3& free)
{
    // No round ratio, on which round-off would decide
    const scalar longSide = M_SQRT1_2 * cmptMax(toFoam(masked(sides_, free)));
    std::vector<dem::Vec3> offsets{dem::Vec3{}};
    for (const auto along : dem::components)
    {
        if (free.*along * sides_.*along > longSide)
        {
            sides_.*along /= 2;
            for (dem::Vec3 offset : std::vector<dem::Vec3>(offsets))
            {
                offset.*along = sides_.*along;
                offsets.push_back(offset);
            }
        }
    }
    return offsets;
}

Foam::CellCover::Meetings Foam::CellCover::meetingsOfParts(
    const polyMesh& mesh, const Meetings& meetings,
    const std::vector<dem::Vec3>& offsets) const
{
    // A face that lies on a box's side then meets both, whatever the round-off.
    const dem::Vec3 margin = 1e-3 * M_PI * sides_;
    const auto nParts = static_cast<label>(offsets.size());

    Meetings ofParts;
    label lastCell = -1;
    dem::Box bounds;
    std::vector<CellSlab> slabs;
    for (const auto& [cell, box] : meetings)
    {
        if (std::exchange(lastCell, cell) != cell)
        {
            bounds = boundsOfCell(mesh, cell);
            slabs = length(bounds.high - bounds.low) > length(sides_)
                        ? slabsAround(mesh, cell)
                        : std::vector<CellSlab>();
        }
        for (label k = 0; k < nParts; ++k)
        {
            const dem::Vec3 low = corners_[box] + offsets[k];
            const dem::Box part{low - margin, low + sides_ + margin};
            if (part.overlaps(bounds) && meetsAll(slabs, part))
            {
                ofParts.emplace_back(cell, box * nParts + k);
            }
        }
    }
    return ofParts;
}

dem::Vec3 Foam::CellCover::draw(dem::Draws& draws) const
{
    const auto index = static_cast<label>(draws.uniform() * size());
    return corners_[min(index, size() - 1)]
           + masked(draws.inUnitCube(), sides_);
}
