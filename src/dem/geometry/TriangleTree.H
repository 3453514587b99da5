// SPDX-License-Identifier: GPL-3.0-or-later
// Nested boxes round a fixed set of triangles, for searches of any reach.

#ifndef dem_TriangleTree_H
#define dem_TriangleTree_H

#include "Box.H"

#include <array>
#include <optional>
#include <vector>

namespace dem
{

using Facet = std::array<Vec3, 3>;

class TriangleTree
{
public:
    TriangleTree() = default;

    explicit TriangleTree(std::vector<Facet> facets);

    const std::vector<Facet>& facets() const { return facets_; }

    Box bounds() const { return nodes_.empty() ? Box{} : nodes_[0].bounds; }

    //- Whether any triangle is nearer than reach
    bool isWithin(const Vec3& point, double reach) const;

    //- To the nearest point of all triangles, if that is nearer than reach
    std::optional<Vec3> towardsNearest(const Vec3& point, double reach) const;

    //- Visit the index of each triangle whose boxes all pass the test, until a
    //  visit returns false. Of two boxes, that nearer to the point comes first.
    template<class Test, class Visit>
    void search(const Vec3& point, const Test& test, const Visit& visit) const
    {
        // Halving keeps the depth below the bits of an index.
        std::array<int, 64> waiting;
        waiting[0] = 0;
        for (int nWaiting = nodes_.empty() ? 0 : 1; nWaiting > 0;)
        {
            const Node& node = nodes_[waiting[--nWaiting]];
            if (!test(node.bounds))
            {
                continue;
            }
            if (node.count == 0)
            {
                const int nearer = dot(point, node.axis) > node.cut ? 1 : 0;
                waiting[nWaiting++] = node.first + 1 - nearer;
                waiting[nWaiting++] = node.first + nearer;
            }
            for (int k = node.first; k < node.first + node.count; ++k)
            {
                if (!visit(order_[k]))
                {
                    return;
                }
            }
        }
    }

private:
    struct Node
    {
        Box bounds;

        // The plane between its two children
        Vec3 axis;
        double cut;

        //- Its first child or, where it counts triangles, its start in order_
        int first;
        int count;
    };

    void split(int index, const std::vector<Vec3>& middles);

    std::vector<Facet> facets_;
    std::vector<int> order_;
    std::vector<Node> nodes_;
};

}

#endif
