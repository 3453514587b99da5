// SPDX-License-Identifier: GPL-3.0-or-later

#include "PatchSurface.H"
#include "polyPatch.H"

#include <algorithm>

namespace
{

dem::Vec3 areaVector(const Foam::TriangleCorners& corners)
{
    return 0.5 * cross(corners[1] - corners[0], corners[2] - corners[0]);
}

}

Foam::PatchSurface::PatchSurface(const polyPatch& patch)
    : patch_(patch.index()), triangles_(gatherTriangles(patch, patch.points()))
{
    double area = 0;
    for (const TriangleCorners& corners : triangles_.facets())
    {
        area += length(areaVector(corners));
        areaUpTo_.push_back(area);
        bounds_.add(corners[0]);
    }
}

bool Foam::PatchSurface::leadsOut(const dem::Vec3& velocity) const
{
    return std::all_of(
        triangles_.facets().begin(), triangles_.facets().end(),
        [&](const TriangleCorners& corners)
        { return dot(unit(areaVector(corners)), unit(velocity)) < -1e-6; });
}

Foam::PatchSurface::Point Foam::PatchSurface::draw(dem::Draws& draws) const
{
    const auto chosen = std::lower_bound(
        areaUpTo_.begin(), areaUpTo_.end(), areaUpTo_.back() * draws.uniform());
    const TriangleCorners& corners =
        triangles_.facets()[chosen - areaUpTo_.begin()];
    const auto& [a, b, c] = corners;
    const dem::Vec3 onFarEdge = b + draws.uniform() * (c - b);
    return {
        a + std::sqrt(draws.uniform()) * (onFarEdge - a),
        unit(areaVector(corners))};
}

dem::Vec3 Foam::PatchSurface::liftedClear(
    const dem::Vec3& centre, const dem::Vec3& inward,
    const double distance) const
{
    constexpr int mostSteps = 12;
    double lift = 0;
    for (int n = 0; n < mostSteps && lift < 2 * distance; ++n)
    {
        const dem::Vec3 point = centre + lift * inward;
        const auto way =
            triangles_.towardsNearest(point, (1 - 1e-7) * distance);
        if (!way)
        {
            return point;
        }

        // To where it leaves the ball round that point of the patch
        const double ahead = dot(*way, inward);
        lift += ahead + std::sqrt(sqr(ahead) + sqr(distance) - dot(*way, *way))
                + 1e-3 * distance;
    }

    // It is in a corner, which rising does not clear.
    return centre;
}
