// SPDX-License-Identifier: GPL-3.0-or-later
// Cyclic faces, as the only openings through which periodic images are seen.

#ifndef dem_Gates_H
#define dem_Gates_H

#include "BoxGrid.H"
#include "Triangle.H"

namespace dem
{

class Gates
{
public:
    //- The triangles face into the mesh. No line will be longer than the reach.
    Gates(std::vector<Triangle> triangles, double reach);

    //- Whether the line leaves the mesh through a gate, or misses its rim by
    //  less than the slack
    bool open(const Vec3& from, const Vec3& to, double slack) const;

private:
    std::vector<Triangle> triangles_;
    BoxGrid grid_;

    //- Cyclic faces need not match exactly
    double tolerance_;
};

}

#endif
