// SPDX-License-Identifier: GPL-3.0-or-later
// Which of the nearest points of a wall's many parts a sphere really touches.

#ifndef dem_localMinima_H
#define dem_localMinima_H

#include "WallShape.H"

namespace dem
{

//- Keep the local minima of the distance, nearest first
void keepLocalMinima(std::vector<WallPoint>& points);

}

#endif
