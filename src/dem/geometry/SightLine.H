// SPDX-License-Identifier: GPL-3.0-or-later
// Where an endless line passes through triangles. Whatever the round-off, it
// enters a closed surface as often as it leaves: at edges and corners too.

#ifndef dem_SightLine_H
#define dem_SightLine_H

#include "Vec3.H"

namespace dem
{

class SightLine
{
public:
    //- The direction is a unit vector
    SightLine(const Vec3& origin, const Vec3& direction)
        : origin_(origin), along_(direction),
          right_(unit(cross(
              direction,
              absolute(direction.x) < 0.5 ? Vec3{1, 0, 0} : Vec3{0, 1, 0}))),
          up_(cross(direction, right_))
    {
    }

    //- A point in the frame whose z axis is the line
    Vec3 seen(const Vec3& point) const
    {
        const Vec3 offset = point - origin_;
        return {dot(offset, right_), dot(offset, up_), dot(offset, along_)};
    }

    //- Of corners as they are seen: one if the line passes through the
    //  triangle along its normal, minus one if against, and otherwise zero
    static int sense(const Vec3& a, const Vec3& b, const Vec3& c)
    {
        return winding(a, b) + winding(b, c) + winding(c, a);
    }

    //- How far from the origin it does so
    static double station(const Vec3& a, const Vec3& b, const Vec3& c)
    {
        // Positive weights keep a grazing line within the triangle.
        const double u = absolute(area(b, c)) + tiny;
        const double v = absolute(area(c, a)) + tiny;
        const double w = absolute(area(a, b)) + tiny;
        return (u * a.z + v * b.z + w * c.z) / (u + v + w);
    }

private:
    static double area(const Vec3& a, const Vec3& b)
    {
        return a.x * b.y - a.y * b.x;
    }

    //- Whether an edge cuts the positive x axis. Its two triangles do the very
    //  same sum, so they cannot disagree.
    static int winding(const Vec3& from, const Vec3& to)
    {
        const bool rises = to.y > 0;
        if (rises == (from.y > 0))
        {
            return 0;
        }
        const Vec3& low = rises ? from : to;
        const Vec3& high = rises ? to : from;
        return low.x * high.y > low.y * high.x ? (rises ? 1 : -1) : 0;
    }

    Vec3 origin_;
    Vec3 along_;
    Vec3 right_;
    Vec3 up_;
};

}

#endif
