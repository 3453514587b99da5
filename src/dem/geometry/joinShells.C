// SPDX-License-Identifier: GPL-3.0-or-later

#include "joinShells.H"
#include "BoxGrid.H"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace dem
{
namespace
{

class Groups
{
public:
    explicit Groups(const std::size_t size) : parents_(size)
    {
        std::iota(parents_.begin(), parents_.end(), 0);
    }

    int leader(int member)
    {
        while (parents_[member] != member)
        {
            member = parents_[member] = parents_[parents_[member]];
        }
        return member;
    }

    void join(const int a, const int b)
    {
        const int first = leader(a);
        const int second = leader(b);
        parents_[std::max(first, second)] = std::min(first, second);
    }

private:
    std::vector<int> parents_;
};

//- Triangles that name their corners, in rising order
class Fabric
{
public:
    Fabric(const std::vector<Facet>& facets, const Vec3& openAxis)
        : faces_(facets.size()), openAxis_(openAxis)
    {
        std::vector<std::tuple<double, double, double, std::size_t>> corners;
        for (const Facet& facet : facets)
        {
            for (const Vec3& p : facet)
            {
                corners.emplace_back(p.x, p.y, p.z, corners.size());
            }
        }
        std::sort(corners.begin(), corners.end());
        for (const auto& [x, y, z, k] : corners)
        {
            if (points_.empty() || length(points_.back() - Vec3{x, y, z}) > 0)
            {
                points_.push_back({x, y, z});
            }
            faces_[k / 3][k % 3] = static_cast<int>(points_.size()) - 1;
        }
        renew();
    }

    std::size_t nOpenEdges() const { return open_.size(); }

    //- Returns whether there were any
    bool dropRepeats()
    {
        std::sort(faces_.begin(), faces_.end());
        const std::size_t nBefore = faces_.size();
        faces_.erase(std::unique(faces_.begin(), faces_.end()), faces_.end());
        renew();
        return faces_.size() < nBefore;
    }

    void mend(const double tolerance)
    {
        if (!open_.empty())
        {
            weldSeams(tolerance);
        }
        if (!open_.empty())
        {
            fillJunctions(tolerance);
        }
    }

    Shells shells() const
    {
        Groups groups(faces_.size());
        for (std::size_t k = 1; k < edges_.size(); ++k)
        {
            if (edges_[k].first == edges_[k - 1].first)
            {
                groups.join(edges_[k].second, edges_[k - 1].second);
            }
        }
        Shells all;
        int nShells = 0;
        for (const auto& [a, b, c] : faces_)
        {
            const int face = static_cast<int>(all.facets.size());
            const int leader = groups.leader(face);
            const int shell = leader == face ? nShells++ : all.shellOf[leader];
            all.shellOf.push_back(shell);
            all.facets.push_back({points_[a], points_[b], points_[c]});
        }
        for (const auto& [a, b] : open_)
        {
            all.gaps.push_back(0.5 * (points_[a] + points_[b]));
        }
        return all;
    }

private:
    using Face = std::array<int, 3>;
    using Edge = std::pair<int, int>;

    //- Drop the faces that have collapsed, and list the edges
    void renew()
    {
        std::vector<Face> kept;
        edges_.clear();
        for (Face face : faces_)
        {
            std::sort(face.begin(), face.end());
            const auto [a, b, c] = face;
            if (a != b && b != c)
            {
                for (const Edge& edge : {Edge{a, b}, Edge{a, c}, Edge{b, c}})
                {
                    edges_.emplace_back(edge, static_cast<int>(kept.size()));
                }
                kept.push_back(face);
            }
        }
        faces_ = std::move(kept);
        std::sort(edges_.begin(), edges_.end());

        open_.clear();
        for (const auto& [edge, face] : edges_)
        {
            const Vec3 along = points_[edge.second] - points_[edge.first];
            if (!open_.empty() && open_.back() == edge)
            {
                open_.pop_back();
            }
            else if (length(openAxis_) == 0 || dot(along, openAxis_) != 0)
            {
                open_.push_back(edge);
            }
        }
    }

    //- The ends of the open edges, and a search among them
    std::pair<std::vector<int>, BoxGrid> looseEnds(const double tolerance) const
    {
        std::vector<int> ends;
        for (const auto& [a, b] : open_)
        {
            ends.insert(ends.end(), {a, b});
        }
        std::sort(ends.begin(), ends.end());
        ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
        std::vector<Box> boxes;
        boxes.reserve(ends.size());
        for (const int end : ends)
        {
            boxes.push_back(Box{points_[end], points_[end]}.grown(tolerance));
        }
        return {ends, BoxGrid(std::move(boxes))};
    }

    void weldSeams(const double tolerance)
    {
        const auto loose = looseEnds(tolerance);
        Groups same(points_.size());
        for (const int end : loose.first)
        {
            loose.second.forEachHolding(
                points_[end],
                [&](const int other) { same.join(end, loose.first[other]); });
        }
        for (Face& face : faces_)
        {
            for (int& corner : face)
            {
                corner = same.leader(corner);
            }
        }
        renew();
    }

    //- Slivers tie an open edge to the loose ends that lie along it
    void fillJunctions(const double tolerance)
    {
        const auto loose = looseEnds(tolerance);
        for (const Edge& edge : open_)
        {
            const Vec3& start = points_[edge.first];
            const Vec3 along = points_[edge.second] - start;
            Box bounds{start, start};
            bounds.add(points_[edge.second]);
            std::vector<std::pair<double, int>> stations;
            loose.second.forEachOverlapping(
                bounds,
                [&](const int k)
                {
                    const int end = loose.first[k];
                    const Vec3 offset = points_[end] - start;
                    const double station = dot(offset, along);
                    if (end != edge.second && station > 0
                        && station < dot(along, along)
                        && length(cross(offset, unit(along))) < tolerance)
                    {
                        stations.emplace_back(station, end);
                    }
                });
            std::sort(stations.begin(), stations.end());
            stations.emplace_back(0, edge.second);
            for (std::size_t k = 1; k < stations.size(); ++k)
            {
                faces_.push_back(
                    {edge.first, stations[k - 1].second, stations[k].second});
            }
        }
        renew();
    }

    std::vector<Vec3> points_;
    std::vector<Face> faces_;
    Vec3 openAxis_;

    //- With the face of each, sorted
    std::vector<std::pair<Edge, int>> edges_;

    std::vector<Edge> open_;
};

}
}

dem::Shells dem::joinShells(
    const std::vector<Facet>& facets, const double tolerance,
    const Vec3& openAxis)
{
    Fabric fabric(facets, openAxis);
    const bool hadRepeats = fabric.dropRepeats();
    fabric.mend(tolerance);

    // Two bodies that share a face each need their own copy of it.
    if (hadRepeats && fabric.nOpenEdges() > 0)
    {
        Fabric asGiven(facets, openAxis);
        asGiven.mend(tolerance);
        if (asGiven.nOpenEdges() < fabric.nOpenEdges())
        {
            return asGiven.shells();
        }
    }
    return fabric.shells();
}
