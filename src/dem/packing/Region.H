// SPDX-License-Identifier: GPL-3.0-or-later
// A part of space that holds whole spheres: a box, which a ball, a cylinder or
// a closed surface may cut further.

#ifndef dem_Region_H
#define dem_Region_H

#include "Box.H"

#include <memory>

namespace dem
{

class ClosedSurface;

//- Where all of a box lies. `either` is the answer in any doubt.
enum class Side
{
    outside,
    either,
    inside
};

struct Region
{
    static constexpr double endless = 1e60;

    Box box = Box{{}, {}}.grown(endless);

    // The ball or cylinder. A ball has no axis.
    Vec3 centre{};
    Vec3 axis{};
    double radius = endless;
    double halfLength = endless;

    //- May be null
    std::shared_ptr<const ClosedSurface> surface{};

    //- A move that takes a sphere towards the inside of all but the surface.
    //  Zero if it is there.
    Vec3 wayIn(const Vec3& point, double sphereRadius) const;

    bool holds(const Vec3& point, double sphereRadius) const;

    Side sideOf(const Box& part) const;

    //- Of its part within the limits. Empty if there is none.
    Box boundsWithin(const Box& limits) const;
};

}

#endif
