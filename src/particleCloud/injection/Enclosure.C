// SPDX-License-Identifier: GPL-3.0-or-later

#include "Enclosure.H"
#include "MeshRegion.H"
#include "SphereSet.H"

Foam::Enclosure::Enclosure(
    const InjectionTarget& cloud, const MeshRegion& region,
    const scalar haloWidth)
    : domain(cloud.mesh, closedRoles(cloud.mesh))
{
    std::vector<dem::WallTriangle> triangles = domain.setHaloWidth(haloWidth);
    const boundBox own(cloud.mesh.points(), false);
    const dem::Box reach =
        dem::Box{toDem(own.min()), toDem(own.max())}.grown(haloWidth);
    for (const dem::Vec3& shift : dem::adjacentImages(cloud.periods))
    {
        for (const dem::Triangle& triangle : region.rim())
        {
            if (triangle.bounds().shifted(shift).overlaps(reach))
            {
                triangles.push_back({triangle.shifted(shift), 0});
            }
        }
    }

    // New spheres cannot be compared across these faces, so they keep clear.
    for (const dem::Triangle& triangle : domain.recyclingFaces())
    {
        if (triangle.bounds().overlaps(reach))
        {
            triangles.push_back({triangle, 0});
        }
    }

    walls.define(
        {cloud.settings.walls.begin(), cloud.settings.walls.end()},
        {region.bounds(), cloud.periods, cloud.walls.freeDirections()});
    for (int wall = 0; wall < walls.size(); ++wall)
    {
        walls[wall] = cloud.walls[wall];

        // While it ramps up, it would let a crowd push spheres into it.
        if (walls[wall].settings().solid == true
            && walls[wall].presenceRate() > 0)
        {
            dem::WallSettings grown = walls[wall].settings();
            grown.rampTime = 0;
            walls[wall] = dem::Wall(grown);
            walls[wall].place(cloud.walls[wall].pose(), grown.startTime);
        }
    }

    // The copies know whether they act, so none is dropped by the clock.
    walls.setTime(-dem::forever);
    walls.setPatches(std::move(triangles), haloWidth);
}
