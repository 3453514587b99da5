// SPDX-License-Identifier: GPL-3.0-or-later
// The two-step filter of Capecelatro section 2.4, on any polyhedral mesh: a
// smooth deposit onto nearby cells, then diffusion to the stated width.

#ifndef VolumeFilter_H
#define VolumeFilter_H

#include "UList.H"
#include "Vec4.H"
#include "volFieldsFwd.H"
#include "vector.H"

#include <array>
#include <memory>
#include <vector>

namespace Foam
{

class fvMesh;

namespace filtering
{
class FilterDiffusion;
class FlowSampler;
class ShapeDeposit;
}

//- A point, and the cell of this rank that holds it
struct MeshPoint
{
    vector position;
    label cell;
};

//- Eight quantities that are filtered together
using FilterValues = std::array<dem::Packed4, 2>;

inline scalar laneOf(const FilterValues& values, const std::size_t lane)
{
    return values[lane / 4].v[lane % 4];
}

inline void
setLane(FilterValues& values, const std::size_t lane, const scalar value)
{
    values[lane / 4].v[lane % 4] = value;
}

//- What a particle reads from the mesh
struct FluidSample
{
    //- U in lanes 0 to 2 and alpha in lane 3, interpolated to second order
    dem::Packed4 flow;

    //- Cell values averaged over the particle's own filter kernel
    FilterValues filtered;
};

//- Every member function is collective: all ranks call it together.
class VolumeFilter
{
    const fvMesh& mesh_;
    std::unique_ptr<filtering::ShapeDeposit> deposit_;
    std::unique_ptr<filtering::FilterDiffusion> diffusion_;
    std::unique_ptr<filtering::FlowSampler> sampler_;

    //- Scratch space for sample()
    mutable std::vector<FilterValues> cellValues_;

public:
    //- The width is the Gaussian's full width at half height
    VolumeFilter(const fvMesh& mesh, scalar width);

    ~VolumeFilter();

    //- The passes over the whole mesh that one diffusion takes
    label nDiffusionSteps() const;

    //- Spread amounts[i], held at points[i], into amounts per volume by cell
    void spread(
        const std::vector<MeshPoint>& points,
        const std::vector<FilterValues>& amounts,
        std::vector<FilterValues>& densities) const;

    //- Read the flow at each point, and apply the adjoint of spread() to
    //  cellValues. Without diffuse, only the deposit's weights average them.
    void sample(
        const std::vector<MeshPoint>& points, const volVectorField& U,
        const volScalarField& alpha,
        const std::vector<FilterValues>& cellValues, bool diffuse,
        std::vector<FluidSample>& samples) const;

    //- The same, with a slip added to U on each boundary face
    void sample(
        const std::vector<MeshPoint>& points, const volVectorField& U,
        const UList<vector>& slips, const volScalarField& alpha,
        const std::vector<FilterValues>& cellValues, bool diffuse,
        std::vector<FluidSample>& samples) const;
};

}

#endif
