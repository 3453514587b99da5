// SPDX-License-Identifier: GPL-3.0-or-later

#include "localMinima.H"

#include <algorithm>
#include <tuple>

namespace
{

//- Whether `other` is on or behind the tangent plane of `nearer`
bool hides(const dem::WallPoint& nearer, const dem::WallPoint& other)
{
    return dot(nearer.normal, other.normal) * other.distance
           >= (1 - 1e-7) * nearer.distance;
}

}

void dem::keepLocalMinima(
    std::vector<WallPoint>& points, const PointSpacing& spacing)
{
    std::sort(
        points.begin(), points.end(),
        [](const WallPoint& a, const WallPoint& b) {
            return std::tie(a.distance, a.wall) < std::tie(b.distance, b.wall);
        });

    // Those that are kept gather at the front. The others stay behind them,
    // since a hidden point may hide others in its turn: on a curved wall the
    // rims of further facets rise in front of the nearest facet's plane.
    auto endOfKept = points.begin() + 1;
    for (auto other = endOfKept; other != points.end(); ++other)
    {
        const auto nKept = static_cast<std::size_t>(endOfKept - points.begin());
        const auto crowds = [&](const WallPoint& kept)
        {
            return dot(kept.normal, other->normal) > spacing.cosine;
        };
        if ((nKept < spacing.nExempt
             || std::none_of(points.begin(), endOfKept, crowds))
            && std::none_of(
                points.begin(), other,
                [&](const WallPoint& nearer) { return hides(nearer, *other); }))
        {
            std::iter_swap(endOfKept++, other);
        }
    }
    points.erase(endOfKept, points.end());
}
