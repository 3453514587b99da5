// SPDX-License-Identifier: GPL-3.0-or-later
// Read cell values at points with the deposit's weights. Those weights centre
// on the point only within a lattice. Elsewhere a gradient makes up the offset.

#ifndef FlowSampler_H
#define FlowSampler_H

#include "FlowGradient.H"
#include "ShapeDeposit.H"

namespace Foam::filtering
{

class FlowSampler
{
    const ShapeDeposit& deposit_;

    //- The centre of each shape's real cell
    std::vector<dem::Packed4> cellCentres_;

    FlowGradient gradient_;

    //- U and alpha in the halo's slots, then on the boundary faces
    mutable std::vector<dem::Packed4> flow_;

    mutable std::vector<FlowGradient::Gradient> gradients_;

    void load(
        const volVectorField& U, const UList<vector>& slips,
        const volScalarField& alpha) const;

    LADEN_INLINE dem::Vec4 offsetCorrection(
        const vector& position, const ShapeDeposit::Weights& weights) const;

public:
    FlowSampler(
        const FaceNeighbours& neighbours, const ShapeCover& cover,
        const ShapeDeposit& deposit);

    //- The cell values grow to hold the halo. Any slips are by boundary face.
    void sample(
        const std::vector<MeshPoint>& points, const volVectorField& U,
        const volScalarField& alpha, std::vector<FilterValues>& cellValues,
        std::vector<FluidSample>& samples,
        const UList<vector>& slips = {}) const;
};

}

#endif
