// SPDX-License-Identifier: GPL-3.0-or-later
// Facets that meet at a shallow angle stand for a smooth wall. Their own
// normals would kick a sphere sideways, and set it circling in a cone.

#ifndef dem_roundedCrease_H
#define dem_roundedCrease_H

#include "WallShape.H"

namespace dem
{

//- How far beyond a sphere the points must be known, in radii
constexpr double creaseReach = 0.036;

//- Given local minima, nearest first, join those of the nearest one's wall that
//  lie within 15 degrees of it, and give it the smooth wall's normal. Returns
//  the turn from its own normal to the next facet's, or zero.
Vec3 roundCrease(std::vector<WallPoint>& points);

//- The force against a sphere's passage over a rounded crease. To leave the
//  real one takes half its turn times the normal force. Without this, a sphere
//  would roll round a cone for ever.
Vec3 creaseResistance(
    const Vec3& turn, const Vec3& velocity, double normalForce, double friction,
    double massOverStep);

}

#endif
