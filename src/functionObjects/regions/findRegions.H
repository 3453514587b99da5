// SPDX-License-Identifier: GPL-3.0-or-later
// Connected sets of cells, across ranks and periodic faces, with their moments.

#ifndef findRegions_H
#define findRegions_H

#include "boolList.H"
#include "labelList.H"
#include "scalarField.H"
#include "tensor.H"
#include "vector.H"

#include <vector>

namespace Foam
{

class polyMesh;

struct Region
{
    scalar volume = 0;

    //- The integral of the weights
    scalar amount = 0;

    // These may lie beyond a periodic face
    vector centroid{Zero};
    vector weightedCentre{Zero};

    //- Of position over the volume
    symmTensor covariance{Zero};

    //- Whether it holds a cell that was marked as open
    bool open = false;

    //- Whether it meets its own periodic image, which leaves it no true centre
    bool endless = false;
};

struct Regions
{
    //- The same on every rank
    std::vector<Region> all;

    //- Its index in those, or -1
    labelList ofCell;
};

//- Collective. Ranks share the sums of their pieces, and no cells.
Regions findRegions(
    const polyMesh& mesh, const boolList& inside, const scalarField& weights,
    const boolList& open);

struct Spread
{
    scalar mean;
    scalar deviation;

    //- Capecelatro Eq. 4.5, with a margin that round-off cannot cross
    scalar threshold(const scalar deviations) const
    {
        return mean + deviations * deviation + std::copysign(1e-12, deviations);
    }
};

//- Of cell values, by volume. Collective.
Spread spreadOf(const polyMesh& mesh, const scalarField& values);

//- Of a sphere of its volume, or on a planar mesh of a disc as deep as that.
//  On a single row of cells it is the length.
scalar equivalentDiameter(const polyMesh& mesh, const Region& region);

struct Ellipsoid
{
    //- The longest first. On a planar mesh the last is zero.
    vector semiAxes;

    //- Their directions, as rows
    tensor axes;
};

//- That with the region's moments of inertia
Ellipsoid equivalentEllipsoid(const polyMesh& mesh, const Region& region);

}

#endif
