// SPDX-License-Identifier: GPL-3.0-or-later
// A filter that holds about as many particles everywhere (Capecelatro Eq. 6.9).
// Each particle is shared between the two nearest of a ladder of fixed widths,
// so that amounts are conserved.

#ifndef AdaptiveFilter_H
#define AdaptiveFilter_H

#include "VolumeFilter.H"

#include <map>

namespace Foam
{

//- Every member function that takes points is collective.
class AdaptiveFilter
{
public:
    //- With a count of zero, the width stays the first
    AdaptiveFilter(const fvMesh& mesh, scalar firstWidth, scalar count);

    scalar firstWidth() const { return firstWidth_; }

    const VolumeFilter& first() { return rung(0); }

    //- Choose each point's width, from their density under the first
    void adapt(const std::vector<MeshPoint>& points);

    //- For the same points
    void spread(
        const std::vector<MeshPoint>& points,
        const std::vector<FilterValues>& amounts,
        std::vector<FilterValues>& densities);

private:
    //- Each has twice the variance of the one below
    const VolumeFilter& rung(int level);

    const fvMesh& mesh_;
    scalar firstWidth_;
    scalar count_;
    std::map<int, VolumeFilter> ladder_;

    //- By point: its filter's variance over the first's
    std::vector<scalar> variances_;

    // Over all ranks
    int lowest_ = 0;
    int highest_ = 0;
};

}

#endif
