// SPDX-License-Identifier: GPL-3.0-or-later
// The straight columns of equal cells that a mesh has along a periodic
// direction, across ranks.

#ifndef CellColumns_H
#define CellColumns_H

#include "Vec3.H"
#include "labelList.H"
#include "vector.H"

#include <vector>

namespace Foam
{

class dictionary;
class polyMesh;

struct CellColumns
{
    //- Along the entry `direction`. Refuses a mesh that has none. Collective.
    CellColumns(
        const polyMesh& mesh, const std::vector<dem::Vec3>& periods,
        const dictionary& dict);

    vector period{Zero};
    label nLayers = 0;

    // By cell. Columns are numbered over all ranks.
    labelList column;
    labelList layer;
};

}

#endif
