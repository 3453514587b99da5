// SPDX-License-Identifier: GPL-3.0-or-later
// A wall of triangles that has an inside.

#ifndef dem_ClosedTriangleWall_H
#define dem_ClosedTriangleWall_H

#include "ClosedSurface.H"
#include "TriangleWall.H"

namespace dem
{

class ClosedTriangleWall : public TriangleWall
{
public:
    ClosedTriangleWall(
        std::vector<WallTriangle> triangles, ClosedSurface surface)
        : TriangleWall(std::move(triangles)), surface_(std::move(surface))
    {
    }

    bool contains(const Vec3& point) const override
    {
        return surface_.contains(point);
    }

    bool mayCut(const Vec3& centre, const double radius) const override
    {
        return surface_.cuts(centre, radius);
    }

private:
    ClosedSurface surface_;
};

}

#endif
