// SPDX-License-Identifier: GPL-3.0-or-later
// Joins loose triangles into shells, and finds where those are open.

#ifndef dem_joinShells_H
#define dem_joinShells_H

#include "TriangleTree.H"

namespace dem
{

struct Shells
{
    std::vector<Facet> facets;

    //- For each facet, counting from 0
    std::vector<int> shellOf;

    //- The middles of the edges that an odd number of facets share
    std::vector<Vec3> gaps;
};

//- Closes seams and T-junctions up to a tolerance, and drops repeated facets.
//  Edges at right angles to openAxis, unless that is zero, are no gaps.
Shells joinShells(
    const std::vector<Facet>& facets, double tolerance, const Vec3& openAxis);

}

#endif
