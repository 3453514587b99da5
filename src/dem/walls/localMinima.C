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

void dem::keepLocalMinima(std::vector<WallPoint>& points)
{
    // Points 12 degrees apart stand for a ring of any number of facets. The
    // nearest few may be closer than that, as in a shallow crease.
    constexpr double crowdedCosine = 0.978;
    constexpr std::size_t nExempt = 4;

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
            return dot(kept.normal, other->normal) > crowdedCosine;
        };
        if ((nKept < nExempt || std::none_of(points.begin(), endOfKept, crowds))
            && std::none_of(
                points.begin(), other,
                [&](const WallPoint& nearer) { return hides(nearer, *other); }))
        {
            std::iter_swap(endOfKept++, other);
        }
    }
    points.erase(endOfKept, points.end());
}
