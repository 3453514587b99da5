// SPDX-License-Identifier: GPL-3.0-or-later

#include "TriangleTree.H"

#include <algorithm>
#include <numeric>

namespace dem
{
namespace
{

double squaredDistance(const Box& box, const Vec3& point)
{
    const Vec3 below = box.low - point;
    const Vec3 above = point - box.high;
    const Vec3 beyond{
        larger(larger(below.x, above.x), 0.0),
        larger(larger(below.y, above.y), 0.0),
        larger(larger(below.z, above.z), 0.0)};
    return dot(beyond, beyond);
}

//- Also right for a triangle without area
Vec3 towardsFacet(const Facet& facet, const Vec3& point)
{
    const Vec3 normal = cross(facet[1] - facet[0], facet[2] - facet[0]);
    Vec3 nearest = facet[0] - point;
    bool covers = true;
    for (int k = 0; k < 3; ++k)
    {
        const Vec3 start = facet[k] - point;
        const Vec3 edge = facet[(k + 1) % 3] - facet[k];
        const double lengthSqr = dot(edge, edge);
        covers = covers && dot(cross(start, edge), normal) > 0
                 && dot(normal, normal) > 1e-20 * lengthSqr * lengthSqr;
        const double share = -dot(start, edge) / larger(lengthSqr, tiny);
        const Vec3 foot = start + smaller(larger(share, 0.0), 1.0) * edge;
        if (dot(foot, foot) < dot(nearest, nearest))
        {
            nearest = foot;
        }
    }
    return covers ? dot(nearest, normal) / dot(normal, normal) * normal
                  : nearest;
}

}
}

dem::TriangleTree::TriangleTree(std::vector<Facet> facets)
    : facets_(std::move(facets)), order_(facets_.size())
{
    if (facets_.empty())
    {
        return;
    }
    std::iota(order_.begin(), order_.end(), 0);
    std::vector<Vec3> middles;
    middles.reserve(facets_.size());
    for (const auto& [a, b, c] : facets_)
    {
        middles.push_back(1.0 / 3 * (a + b + c));
    }
    nodes_.push_back({{}, {}, 0, 0, static_cast<int>(facets_.size())});
    split(0, middles);
}

void dem::TriangleTree::split(const int index, const std::vector<Vec3>& middles)
{
    constexpr int mostInLeaf = 4;
    Node node = nodes_[index];
    const auto begin = order_.begin() + node.first;
    const auto end = begin + node.count;
    if (node.count <= mostInLeaf)
    {
        for (auto facet = begin; facet != end; ++facet)
        {
            for (const Vec3& corner : facets_[*facet])
            {
                nodes_[index].bounds.add(corner);
            }
        }
        return;
    }

    Box spread;
    std::for_each(begin, end, [&](const int k) { spread.add(middles[k]); });
    const Vec3 size = spread.high - spread.low;
    node.axis = size.x >= larger(size.y, size.z) ? Vec3{1, 0, 0}
                : size.y >= size.z               ? Vec3{0, 1, 0}
                                                 : Vec3{0, 0, 1};
    const int half = node.count / 2;
    std::nth_element(
        begin, begin + half, end,
        [&](const int a, const int b)
        { return dot(middles[a], node.axis) < dot(middles[b], node.axis); });
    node.cut = dot(middles[begin[half]], node.axis);

    const int child = static_cast<int>(nodes_.size());
    nodes_.push_back({{}, {}, 0, node.first, half});
    nodes_.push_back({{}, {}, 0, node.first + half, node.count - half});
    for (const int each : {child, child + 1})
    {
        split(each, middles);
        node.bounds.add(nodes_[each].bounds);
    }
    node.first = child;
    node.count = 0;
    nodes_[index] = node;
}

bool dem::TriangleTree::isWithin(const Vec3& point, const double reach) const
{
    const double reachSqr = reach > 0 ? reach * reach : 0;
    bool found = false;
    search(
        point,
        [&](const Box& box) { return squaredDistance(box, point) < reachSqr; },
        [&](const int index)
        {
            const Vec3 way = towardsFacet(facets_[index], point);
            found = dot(way, way) < reachSqr;
            return !found;
        });
    return found;
}

std::optional<dem::Vec3>
dem::TriangleTree::towardsNearest(const Vec3& point, const double reach) const
{
    double reachSqr = reach * reach;
    std::optional<Vec3> nearest;
    search(
        point,
        [&](const Box& box) { return squaredDistance(box, point) < reachSqr; },
        [&](const int index)
        {
            const Vec3 way = towardsFacet(facets_[index], point);
            if (dot(way, way) < reachSqr)
            {
                reachSqr = dot(way, way);
                nearest = way;
            }
            return true;
        });
    return nearest;
}
