// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef polygonTriangles_H
#define polygonTriangles_H

#include "TriangleTree.H"

namespace surfaces
{

//- Append triangles that cover just the polygon, by cutting off its ears. It
// may
//  have notches, and holes that are joined to its rim. Returns false where that
//  fails.
bool dividePolygon(
    const std::vector<dem::Vec3>& corners, std::vector<dem::Facet>& facets);

}

#endif
