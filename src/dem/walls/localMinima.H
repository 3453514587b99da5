// SPDX-License-Identifier: GPL-3.0-or-later
// Which of the nearest points of a wall's many parts a sphere really touches.

#ifndef dem_localMinima_H
#define dem_localMinima_H

#include "WallShape.H"

namespace dem
{

//- How far apart the points that are kept must be
struct PointSpacing
{
    //- Of the least angle between two normals
    double cosine;

    //- This many of the nearest points may be closer than that
    std::size_t nExempt;
};

//- Keep the local minima of the distance, nearest first
void keepLocalMinima(std::vector<WallPoint>& points, const PointSpacing&);

}

#endif
