// SPDX-License-Identifier: GPL-3.0-or-later

#include "Halo.H"
#include "faceTriangles.H"
#include "foamCompat.H"
#include "joinFlatBoxes.H"
#include "periodicLayout.H"
#include "polyMesh.H"

#include <algorithm>

namespace Foam
{
namespace
{

//- A coupled face as a neighbour sees it
struct Gateway
{
    dem::Box bounds;
    int rank;
    int image;
};

//- Zero first, then every other sum of periods that can come within the width
std::vector<dem::Vec3>
imageShifts(const std::vector<dem::Vec3>& periods, const double width)
{
    std::vector<dem::Vec3> shifts{dem::Vec3{}};
    for (const dem::Vec3& period : periods)
    {
        // The factor allows for periods that are not at right angles.
        const int most = static_cast<int>(2 * width / length(period)) + 1;
        for (const dem::Vec3& base : std::vector<dem::Vec3>(shifts))
        {
            for (int n = -most; n <= most; ++n)
            {
                const dem::Vec3 shift = base + static_cast<double>(n) * period;
                const auto same = [&](const dem::Vec3& known)
                {
                    return length(known - shift) < 1e-3 * length(period);
                };
                if (std::none_of(shifts.begin(), shifts.end(), same))
                {
                    shifts.push_back(shift);
                }
            }
        }
    }
    return shifts;
}

std::vector<dem::WallTriangle>
ownWalls(const polyMesh& mesh, const FaceCrossings& crossings)
{
    std::vector<dem::WallTriangle> walls;
    for (label f = mesh.nInternalFaces(); f < mesh.nFaces(); ++f)
    {
        if (crossings[f].role != PatchRole::wall)
        {
            continue;
        }
        for (const auto& [a, b, c] : inwardTriangles(mesh, f))
        {
            walls.push_back(
                {dem::Triangle(a, b, c), static_cast<int>(crossings[f].patch)});
        }
    }
    return walls;
}

std::vector<dem::Box>
ownCoupledFaces(const polyMesh& mesh, const FaceCrossings& crossings)
{
    std::vector<dem::Box> boxes;
    for (label f = mesh.nInternalFaces(); f < mesh.nFaces(); ++f)
    {
        if (crossings[f].role == PatchRole::coupled)
        {
            boxes.push_back(boundsOf(mesh.faces()[f], mesh.points()));
        }
    }
    return boxes;
}

std::vector<dem::Box> boundsOfRanks(const polyMesh& mesh)
{
    std::vector<dem::Box> boxes;
    for (const boundBox& box : fromAllRanks(boundBox(mesh.points(), false)))
    {
        boxes.push_back({toDem(box.min()), toDem(box.max())});
    }
    return boxes;
}

Neighbours ranksInReach(
    const std::vector<dem::Box>& bounds, const std::vector<dem::Vec3>& shifts,
    const double width)
{
    const int me = Pstream::myProcNo();
    std::vector<int> ranks;
    for (int rank = 0; rank < Pstream::nProcs(); ++rank)
    {
        // Both ranks do the very same sums, so they cannot disagree.
        const dem::Box lower = bounds[std::min(me, rank)].grown(width);
        const dem::Box& upper = bounds[std::max(me, rank)];
        if (std::any_of(
                shifts.begin(), shifts.end(),
                [&](const dem::Vec3& shift)
                { return lower.shifted(shift).overlaps(upper); }))
        {
            ranks.push_back(rank);
        }
    }
    return Neighbours(ranks);
}

}
}

Foam::Halo::Halo(
    const polyMesh& mesh, const FaceCrossings& crossings, const double width,
    std::vector<dem::WallTriangle>& walls)
    : width_(width), shifts_(imageShifts(crossings.periods(), width))
{
    const int me = Pstream::myProcNo();
    const std::vector<dem::Box> bounds = boundsOfRanks(mesh);
    const std::vector<dem::Box> coupledFaces = ownCoupledFaces(mesh, crossings);
    neighbours_ = ranksInReach(bounds, shifts_, width);
    walls = ownWalls(mesh, crossings);
    if (!meetsImagesOnlyAtCyclics(mesh, crossings))
    {
        gates_ = std::make_shared<dem::Gates>(
            cyclicTriangles(mesh, crossings), width);
    }

    Neighbours::Mail<dem::WallTriangle> imageMail(neighbours_.size());
    Neighbours::Mail<dem::WallTriangle> wallMail(neighbours_.size());
    Neighbours::Mail<Gateway> gatewayMail(neighbours_.size());
    for (std::size_t n = 0; n < neighbours_.size(); ++n)
    {
        const int rank = neighbours_.rank(n);
        const int nImages = static_cast<int>(shifts_.size());
        for (int image = rank == me ? 1 : 0; image < nImages; ++image)
        {
            const dem::Vec3& shift = shifts_[image];
            const dem::Box reach = bounds[rank].grown(width).shifted(-shift);
            for (const dem::WallTriangle& face : walls)
            {
                if (face.triangle.bounds().overlaps(reach))
                {
                    (image > 0 && gates_ ? imageMail : wallMail)[n].push_back(
                        {face.triangle.shifted(shift), face.wall});
                }
            }
            for (const dem::Box& face : coupledFaces)
            {
                if (face.overlaps(reach))
                {
                    gatewayMail[n].push_back({face.shifted(shift), me, image});
                }
            }
        }
    }
    neighbours_.exchange(wallMail, walls);
    const std::size_t firstImage = walls.size();
    neighbours_.exchange(imageMail, walls);
    for (std::size_t n = firstImage; n < walls.size(); ++n)
    {
        walls[n].gates = gates_.get();
    }
    std::vector<Gateway> gateways;
    neighbours_.exchange(gatewayMail, gateways);

    // A particle that can touch one of another rank is near that rank's coupled
    // faces, since the line between the two must pass through one.
    std::vector<dem::Box> zones;
    std::vector<dem::Box> faces;
    for (std::size_t n = 0; n < gateways.size(); ++n)
    {
        const auto& [face, rank, image] = gateways[n];
        faces.push_back(face);
        if (n + 1 < gateways.size() && gateways[n + 1].rank == rank
            && gateways[n + 1].image == image)
        {
            continue;
        }

        // Face by face, a particle in a wide halo would lie in many zones.
        for (const dem::Box& zone : dem::joinFlatBoxes(faces))
        {
            zones.push_back(zone.grown(width));
            linkOfZone_.push_back(static_cast<int>(links_.size()));
        }
        links_.push_back({neighbours_.indexOf(rank), -shifts_[image]});
        faces.clear();
    }
    zones_ = dem::BoxGrid(std::move(zones));
}
