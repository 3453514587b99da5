// SPDX-License-Identifier: GPL-3.0-or-later
// What a sphere or a cylinder covers of a box, exactly.

#ifndef dem_boxCut_H
#define dem_boxCut_H

#include <array>

namespace dem
{

using Point = std::array<double, 3>;

//- A volume or an area, and its first moment about the body's centre
struct Covered
{
    double size = 0;
    Point moment{};
};

struct BoxCut
{
    Covered solid;

    //- Of the low and then the high face, along x, y and z
    std::array<Covered, 6> faces;

    //- The body's surface within the box
    double wetted = 0;
};

//- The corners are counted from the body's centre
BoxCut cutBySphere(const Point& low, const Point& high, double radius);

//- It goes right through the box. The two faces across it are left at zero.
BoxCut
cutByCylinder(const Point& low, const Point& high, double radius, int axis);

}

#endif
