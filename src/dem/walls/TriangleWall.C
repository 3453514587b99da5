// SPDX-License-Identifier: GPL-3.0-or-later

#include "TriangleWall.H"

#include <algorithm>

namespace dem
{
namespace
{

//- Equal for triangles of one wall in one plane. Where rounding parts a plane
//  in two, the search is slower but gives the same points.
std::array<double, 5> planeKey(const WallTriangle& face, const double reach)
{
    constexpr double resolution = 1e8;
    const Vec3 normal = resolution * face.triangle.normal();
    return {
        static_cast<double>(face.wall), std::round(normal.x),
        std::round(normal.y), std::round(normal.z),
        std::round(1e6 * face.triangle.height({}) / reach)};
}

bool isHidden(const WallTriangle& face, const Vec3& from, const double slack)
{
    const Triangle& triangle = face.triangle;
    return face.gates
           && !face.gates->open(
               from,
               triangle.covers(from)
                   ? from - triangle.height(from) * triangle.normal()
                   : triangle.nearestOnRim(from),
               slack);
}

//- At most reach, and reach from behind the triangle
double
distanceTo(const Triangle& triangle, const Vec3& point, const double reach)
{
    const double height = triangle.height(point);
    if (height > reach || height < -1e-6 * reach)
    {
        return reach;
    }
    return triangle.covers(point)
               ? larger(height, 0.0)
               : smaller(length(triangle.nearestOnRim(point) - point), reach);
}

}
}

void dem::TriangleWall::prepare(const double longestReach)
{
    std::stable_sort(
        triangles_.begin(), triangles_.end(),
        [&](const WallTriangle& a, const WallTriangle& b)
        { return planeKey(a, longestReach) < planeKey(b, longestReach); });

    std::vector<Box> boxes;
    planeOfTriangle_.clear();
    int plane = 0;
    for (std::size_t index = 0; index < triangles_.size(); ++index)
    {
        if (index > 0
            && planeKey(triangles_[index], longestReach)
                   != planeKey(triangles_[index - 1], longestReach))
        {
            ++plane;
        }
        planeOfTriangle_.push_back(plane);
        const Box box = triangles_[index].triangle.bounds();
        bounds_.add(box);
        boxes.push_back(box.grown(longestReach));
    }
    grid_ = BoxGrid(std::move(boxes));
    clearList();
}

void dem::TriangleWall::clearList()
{
    planeStarts_.assign(1, 0);
    planes_.clear();
    candidates_.clear();
}

int dem::TriangleWall::list(
    const Vec3& centre, const double reach, const double margin)
{
    int plane = -1;
    grid_.forEachHolding(
        centre,
        [&](const int index)
        {
            const Triangle& triangle = triangles_[index].triangle;
            const double height = triangle.height(centre);
            if (height > reach || height < -margin
                || isHidden(triangles_[index], centre, margin / 2))
            {
                return;
            }
            if (planeOfTriangle_[index] != plane)
            {
                plane = planeOfTriangle_[index];
                const int first = static_cast<int>(candidates_.size());
                planes_.push_back(
                    {triangle.normal(), triangle.height({}), first, first});
            }
            candidates_.push_back(index);
            ++planes_.back().end;

            // The triangle underneath is the likeliest, so it goes first.
            if (triangle.covers(centre))
            {
                std::swap(
                    candidates_[planes_.back().first], candidates_.back());
            }
        });
    if (plane < 0)
    {
        return -1;
    }
    planeStarts_.push_back(static_cast<int>(planes_.size()));
    return static_cast<int>(planeStarts_.size()) - 2;
}

void dem::TriangleWall::addPoints(
    const int handle, const Vec3& centre, const double reach,
    std::vector<WallPoint>& points) const
{
    for (int p = planeStarts_[handle]; p < planeStarts_[handle + 1]; ++p)
    {
        const NearPlane& plane = planes_[p];
        const double height = plane.originHeight + dot(plane.normal, centre);
        if (height > reach || height < -1e-6 * reach)
        {
            continue;
        }
        const auto first = candidates_.begin() + plane.first;
        const auto end = candidates_.begin() + plane.end;
        const auto under = std::find_if(
            first, end,
            [&](const int k) { return triangles_[k].triangle.covers(centre); });
        if (under != end)
        {
            const WallTriangle& face = triangles_[*under];
            points.push_back(
                {-face.triangle.normal(), face.triangle.height(centre),
                 face.wall});
            continue;
        }
        for (auto k = first; k != end; ++k)
        {
            const WallTriangle& face = triangles_[*k];
            const Vec3 toRim = face.triangle.nearestOnRim(centre) - centre;
            if (dot(toRim, toRim) < reach * reach)
            {
                points.push_back({unit(toRim), length(toRim), face.wall});
            }
        }
    }
}

std::optional<dem::WallImpact> dem::TriangleWall::impact(
    const int handle, const Vec3& start, const Vec3& path, double radius) const
{
    const int first = planes_[planeStarts_[handle]].first;
    const int end = planes_[planeStarts_[handle + 1] - 1].end;

    // A sphere that starts inside a wall would catch on the rims of its
    // triangles, so it counts as just small enough to clear them.
    for (int k = first; k < end; ++k)
    {
        radius = distanceTo(triangles_[candidates_[k]].triangle, start, radius);
    }

    const double grazing = 1e-7 * length(path);
    std::optional<WallImpact> earliest;
    for (int k = first; k < end; ++k)
    {
        const WallTriangle& face = triangles_[candidates_[k]];
        const auto hit = face.triangle.impact(start, path, radius);
        if (hit && dot(hit->normal, path) < -grazing
            && (!earliest || hit->pathFraction < earliest->pathFraction))
        {
            earliest = WallImpact{*hit, face.wall};
        }
    }
    return earliest;
}

double dem::TriangleWall::distance(const Vec3& point, double reach) const
{
    grid_.forEachHolding(
        point,
        [&](const int index)
        {
            if (!isHidden(triangles_[index], point, 0))
            {
                reach = distanceTo(triangles_[index].triangle, point, reach);
            }
        });
    return reach;
}

double
dem::TriangleWall::travel(const Frame& from, const Frame& to, const Box&) const
{
    return bounds_.largestAtCorners(
        [&](const Vec3& corner)
        { return length(to.toSpace(corner) - from.toSpace(corner)); });
}
