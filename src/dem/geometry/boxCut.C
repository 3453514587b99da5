// SPDX-License-Identifier: GPL-3.0-or-later
#include "boxCut.H"

#include <algorithm>
#include <cmath>

namespace
{

struct Flat
{
    double u, v;

    double dot(const Flat& b) const { return u * b.u + v * b.v; }
    double cross(const Flat& b) const { return u * b.v - v * b.u; }
};

//- A rectangle in a plane at some height above a sphere's centre. Its overlap
//  with the sphere is a signed sum over its edges, of triangles and sectors
//  about the point nearest to the centre.
class Overlap
{
public:
    Overlap(
        const Flat& low, const Flat& high, const double height,
        const double radius)
        : height_(std::abs(height)), radius_(radius),
          discSqr_(std::max((radius - height_) * (radius + height_), 0.0))
    {
        addEdge(low, {high.u, low.v});
        addEdge({high.u, low.v}, high);
        addEdge(high, {low.u, high.v});
        addEdge({low.u, high.v}, low);
    }

    double area = 0;
    Flat moment{0, 0};
    double polarMoment = 0;

    //- Of the disc's rim within the rectangle
    double angle = 0;

    //- Of the rectangle's part outside the sphere, seen from the centre
    double solidAngleOutside = 0;

private:
    void addEdge(const Flat& a, const Flat& b)
    {
        const Flat along{b.u - a.u, b.v - a.v};
        const double lengthSqr = along.dot(along);
        const double spare = discSqr_ * lengthSqr - std::pow(a.cross(along), 2);
        const double half = std::sqrt(std::max(spare, 0.0)) / lengthSqr;
        const double middle = -a.dot(along) / lengthSqr;
        const double in = std::clamp(middle - half, 0.0, 1.0);
        const double out = std::clamp(middle + half, 0.0, 1.0);
        const Flat entry{a.u + in * along.u, a.v + in * along.v};
        const Flat exit{a.u + out * along.u, a.v + out * along.v};
        if (in > 0)
        {
            addOutside(a, entry);
        }
        addInside(entry, exit);
        if (out < 1)
        {
            addOutside(exit, b);
        }
    }

    void addInside(const Flat& a, const Flat& b)
    {
        const double triangle = a.cross(b) / 2;
        area += triangle;
        moment.u += triangle * (a.u + b.u) / 3;
        moment.v += triangle * (a.v + b.v) / 3;
        polarMoment += triangle * (a.dot(a) + a.dot(b) + b.dot(b)) / 6;
    }

    void addOutside(const Flat& a, const Flat& b)
    {
        const double turn = a.cross(b);
        if (turn == 0)
        {
            return;
        }
        const double swept = std::atan2(turn, a.dot(b));
        const double cube = discSqr_ * std::sqrt(discSqr_) / 3;
        const double toA = std::sqrt(a.dot(a));
        const double toB = std::sqrt(b.dot(b));
        angle += swept;
        area += swept * discSqr_ / 2;
        moment.u += cube * (b.v / toB - a.v / toA);
        moment.v += cube * (a.u / toA - b.u / toB);
        polarMoment += swept * discSqr_ * discSqr_ / 4;

        // The triangle's, by Van Oosterom and Strackee (1983), less the
        // sector's
        const double heightSqr = height_ * height_;
        const double rayA = std::sqrt(a.dot(a) + heightSqr);
        const double rayB = std::sqrt(b.dot(b) + heightSqr);
        solidAngleOutside += 2
                                 * std::atan2(
                                     turn, rayA * rayB + height_ * (rayA + rayB)
                                               + heightSqr + a.dot(b))
                             - swept * std::max(1 - height_ / radius_, 0.0);
    }

    double height_;
    double radius_;
    double discSqr_;
};

}

// By Gauss's theorem, the volume and its moment are sums over the faces.
dem::BoxCut
dem::cutBySphere(const Point& low, const Point& high, const double radius)
{
    BoxCut cut;
    for (int side = 0; side < 6; ++side)
    {
        const int axis = side / 2;
        const int u = (axis + 1) % 3;
        const int v = (axis + 2) % 3;
        const double outward = side % 2 == 0 ? -1 : 1;
        const double level = side % 2 == 0 ? low[axis] : high[axis];
        const Overlap overlap(
            {low[u], low[v]}, {high[u], high[v]}, level, radius);

        Covered& face = cut.faces[side];
        face.size = overlap.area;
        face.moment[axis] = level * overlap.area;
        face.moment[u] = overlap.moment.u;
        face.moment[v] = overlap.moment.v;
        cut.wetted += (outward * level < 0 ? -1 : 1) * radius * radius
                      * overlap.solidAngleOutside;
        cut.solid.size += outward * level * overlap.area / 3;
        cut.solid.moment[axis] +=
            outward
            * (overlap.polarMoment
               + (level * level - radius * radius) * overlap.area)
            / 2;
    }
    cut.solid.size += radius * cut.wetted / 3;
    return cut;
}

dem::BoxCut dem::cutByCylinder(
    const Point& low, const Point& high, const double radius, const int axis)
{
    const int u = (axis + 1) % 3;
    const int v = (axis + 2) % 3;
    const double depth = high[axis] - low[axis];
    const double middle = (high[axis] + low[axis]) / 2;
    const Overlap overlap({low[u], low[v]}, {high[u], high[v]}, 0, radius);

    BoxCut cut;
    cut.solid.size = depth * overlap.area;
    cut.solid.moment[axis] = middle * cut.solid.size;
    cut.solid.moment[u] = depth * overlap.moment.u;
    cut.solid.moment[v] = depth * overlap.moment.v;
    cut.wetted = depth * radius * overlap.angle;
    for (const int side : {2 * u, 2 * u + 1, 2 * v, 2 * v + 1})
    {
        const int across = side / 2;
        const int along = u + v - across;
        const double level = side % 2 == 0 ? low[across] : high[across];
        const double half =
            std::sqrt(std::max((radius - level) * (radius + level), 0.0));
        const double from = std::clamp(-half, low[along], high[along]);
        const double to = std::clamp(half, low[along], high[along]);
        Covered& face = cut.faces[side];
        face.size = depth * (to - from);
        face.moment[axis] = middle * face.size;
        face.moment[across] = level * face.size;
        face.moment[along] = (from + to) / 2 * face.size;
    }
    return cut;
}
