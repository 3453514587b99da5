// SPDX-License-Identifier: GPL-3.0-or-later

#include "ClosedSurface.H"
#include "joinShells.H"

#include <algorithm>
#include <iterator>
#include <tuple>

namespace dem
{
namespace
{

Box boundsOfFacets(const std::vector<Facet>& facets)
{
    Box bounds;
    for (const Facet& facet : facets)
    {
        for (const Vec3& corner : facet)
        {
            bounds.add(corner);
        }
    }
    return bounds;
}

//- The sides of a tall prism on the section by a plane
std::vector<Facet> prismOn(
    const std::vector<Facet>& facets, const Vec3& normal, const double level)
{
    const Vec3 across = Vec3{1, 1, 1} - normal;
    const Box bounds = boundsOfFacets(facets);
    const double height = length(masked(bounds.high - bounds.low, across));
    const Vec3 bottom = (level - height) * normal;
    const Vec3 top = (level + height) * normal;

    std::vector<Facet> sides;
    for (const Facet& facet : facets)
    {
        std::vector<Vec3> ends;
        for (const Vec3& low : facet)
        {
            for (const Vec3& high : facet)
            {
                const double below = level - dot(low, normal);
                const double above = dot(high, normal) - level;
                if (below >= 0 && above > 0)
                {
                    ends.push_back(masked(
                        low + below / (below + above) * (high - low), across));
                }
            }
        }
        if (!ends.empty())
        {
            // A repeated facet must give the same sides again.
            const auto [a, b] = std::minmax(
                ends[0], ends[1],
                [](const Vec3& p, const Vec3& q)
                { return std::tie(p.x, p.y, p.z) < std::tie(q.x, q.y, q.z); });
            sides.push_back({a + bottom, b + bottom, b + top});
            sides.push_back({a + bottom, b + top, a + top});
        }
    }
    return sides;
}

enum class RayMeets
{
    nothing,
    facet,
    edge
};

RayMeets castRay(const Vec3& start, const Vec3& heading, const Facet& facet)
{
    const Vec3 a = facet[0] - start;
    const Vec3 b = facet[1] - start;
    const Vec3 c = facet[2] - start;
    const Vec3 weights{
        dot(heading, cross(b, c)), dot(heading, cross(c, a)),
        dot(heading, cross(a, b))};
    const double least = smaller(weights.x, smaller(weights.y, weights.z));
    const double most = larger(weights.x, larger(weights.y, weights.z));
    const double noise = 1e-14 * (dot(a, a) + dot(b, b) + dot(c, c));
    if (least < -noise && most > noise)
    {
        return RayMeets::nothing;
    }
    if (least <= noise && most >= -noise)
    {
        return RayMeets::edge;
    }
    const double ahead =
        dot(heading, weights.x * a + weights.y * b + weights.z * c);
    return (ahead > 0) == (most > 0) ? RayMeets::facet : RayMeets::nothing;
}

}
}

dem::ClosedSurface::ClosedSurface(
    const std::vector<Facet>& facets, const Vec3& planeNormal,
    const Vec3& planePoint)
    : planeNormal_(planeNormal), planePoint_(planePoint)
{
    if (facets.empty())
    {
        return;
    }
    const Box given = boundsOfFacets(facets);
    const Vec3 across = Vec3{1, 1, 1} - planeNormal;
    roundOff_ = 6e-8
                * given.largestAtCorners([&](const Vec3& p)
                                         { return length(masked(p, across)); });

    // Text files often have only six digits.
    const double seam =
        1e-5 * length(masked(given.high - given.low, across)) + 4 * roundOff_;
    Shells shells =
        length(planeNormal) > 0 ? joinShells(
            prismOn(facets, planeNormal, dot(planePoint, planeNormal)), seam,
            planeNormal)
                                : joinShells(facets, seam, {});
    gaps_ = std::move(shells.gaps);
    if (gaps_.empty() && !shells.facets.empty())
    {
        tree_ = TriangleTree(std::move(shells.facets));
        shellOf_ = std::move(shells.shellOf);
        findCavities();
    }
}

void dem::ClosedSurface::findCavities()
{
    const int nShells = *std::max_element(shellOf_.begin(), shellOf_.end()) + 1;

    // Only a shell that holds all of another's corners makes a cavity of it.
    std::vector<std::optional<std::vector<int>>> hosts(nShells);
    for (std::size_t k = 0; k < shellOf_.size() && nShells > 1; ++k)
    {
        std::optional<std::vector<int>>& known = hosts[shellOf_[k]];
        for (const Vec3& corner : tree_.facets()[k])
        {
            if (known && known->empty())
            {
                break;
            }
            const std::vector<int> around =
                shellsAround(inPlane(corner), shellOf_[k]);
            const std::vector<int> before = known.value_or(around);
            std::set_intersection(
                around.begin(), around.end(), before.begin(), before.end(),
                std::back_inserter(known.emplace()));
        }
    }
    for (const auto& known : hosts)
    {
        isCavity_.push_back(known && known->size() % 2 == 1);
    }
}

std::vector<int>
dem::ClosedSurface::shellsAround(const Vec3& point, const int skipped) const
{
    // Out of step with any design. A ray that meets an edge all the same gives
    // way to the next.
    constexpr std::array<Vec3, 4> headings{
        {{0.8191725134, 0.3710436067, 0.2497004779},
         {-0.3183098862, 0.7548776662, -0.2698402910},
         {0.2360679775, -0.4142135624, 0.8660254038},
         {-0.5772156649, -0.6931471806, -0.3010299957}}};

    std::vector<int> crossed;
    for (const Vec3& oblique : headings)
    {
        // In a prism it must not leave by an end.
        const Vec3 heading =
            oblique - 0.99 * dot(oblique, planeNormal_) * planeNormal_;
        const Vec3 inverse{1 / heading.x, 1 / heading.y, 1 / heading.z};
        bool isSure = true;
        crossed.clear();
        tree_.search(
            point,
            [&](const Box& box)
            {
                const Box wider = box.grown(roundOff_);
                Box times;
                times.add(masked(wider.low - point, inverse));
                times.add(masked(wider.high - point, inverse));
                const auto& [in, out] = times;
                return larger(larger(in.x, in.y), larger(in.z, 0.0))
                       <= smaller(out.x, smaller(out.y, out.z));
            },
            [&](const int k)
            {
                const RayMeets met =
                    shellOf_[k] == skipped
                        ? RayMeets::nothing
                        : castRay(point, heading, tree_.facets()[k]);
                if (met == RayMeets::facet)
                {
                    crossed.push_back(shellOf_[k]);
                }
                isSure = met != RayMeets::edge;
                return isSure;
            });
        if (isSure)
        {
            break;
        }
    }

    // Those that it crosses an odd number of times
    std::sort(crossed.begin(), crossed.end());
    std::size_t nOdd = 0;
    for (const int shell : crossed)
    {
        if (nOdd > 0 && crossed[nOdd - 1] == shell)
        {
            --nOdd;
        }
        else
        {
            crossed[nOdd++] = shell;
        }
    }
    crossed.resize(nOdd);
    return crossed;
}

bool dem::ClosedSurface::contains(const Vec3& point) const
{
    int depth = 0;
    if (tree_.bounds().contains(inPlane(point)))
    {
        for (const int shell : shellsAround(inPlane(point)))
        {
            depth += isCavity_[shell] ? -1 : 1;
        }
    }
    return depth > 0;
}

bool dem::ClosedSurface::cuts(const Vec3& centre, const double radius) const
{
    return tree_.isWithin(
        inPlane(centre), radius - smaller(2 * roundOff_, 1e-3 * radius));
}

dem::Vec3
dem::ClosedSurface::wayOff(const Vec3& centre, const double radius) const
{
    const auto offNearest = [&](const Vec3& point, const double reach)
    {
        const auto way = tree_.towardsNearest(inPlane(point), reach);
        return way ? (length(*way) - radius) * unit(*way) : Vec3{};
    };
    const Vec3 first = offNearest(centre, radius);

    // A corner has up to two more faces to clear.
    const double reach = radius - 0.1 * length(first);
    Vec3 way = first;
    Vec3 step = first;
    for (int n = 0; n < 2 && length(step) > 0; ++n)
    {
        step = offNearest(centre + way, reach);
        way = way + step;
    }

    // In a slit the moves cancel, which must not hide the overlap.
    return length(way) < length(first) ? first : way;
}

bool dem::ClosedSurface::isSameAs(const ClosedSurface& other) const
{
    const std::vector<Facet>& own = tree_.facets();
    const std::vector<Facet>& theirs = other.tree_.facets();
    return std::equal(
        own.begin(), own.end(), theirs.begin(), theirs.end(),
        [](const Facet& a, const Facet& b)
        {
            return length(a[0] - b[0]) + length(a[1] - b[1])
                       + length(a[2] - b[2])
                   == 0;
        });
}
