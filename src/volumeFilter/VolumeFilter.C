// SPDX-License-Identifier: GPL-3.0-or-later

#include "VolumeFilter.H"
#include "Timed.H"
#include "FilterDiffusion.H"
#include "FlowSampler.H"
#include "cellLinks.H"
#include "fvMesh.H"

namespace Foam
{

VolumeFilter::VolumeFilter(const fvMesh& mesh, const scalar width) : mesh_(mesh)
{
    using namespace filtering;

    if (!std::isfinite(width) || width < 0)
    {
        FatalErrorInFunction << "The filter's width is " << width
                             << ". It must be a length of zero or more."
                             << exit(FatalError);
    }
    const scalar variance = sqr(width) / (8 * std::log(2.0));

    CellHalo halo(mesh.nCells());
    const FaceNeighbours neighbours(mesh, halo);
    std::vector<CellLink> links;
    {
        // The cover is the largest thing that set-up holds, so free it early.
        const ShapeCover cover = floodShapes(neighbours, halo);
        halo.connect();
        links = cellLinks(neighbours, cover, halo, variance);
        deposit_ = std::make_unique<ShapeDeposit>(mesh, cover, halo);
        sampler_ = std::make_unique<FlowSampler>(neighbours, cover, *deposit_);
    }
    diffusion_ = std::make_unique<FilterDiffusion>(
        std::move(links), halo, mesh.cellVolumes().cdata());
}

VolumeFilter::~VolumeFilter() = default;

label VolumeFilter::nDiffusionSteps() const
{
    return diffusion_->nSteps();
}

void VolumeFilter::spread(
    const std::vector<MeshPoint>& points,
    const std::vector<FilterValues>& amounts,
    std::vector<FilterValues>& densities) const
{
    const dem::Timed timed(dem::Phase::deposit);
    deposit_->spread(points, amounts, densities);
    const scalarField& volumes = mesh_.cellVolumes();
    forAll(volumes, celli)
    {
        const scalar perVolume = 1 / volumes[celli];
        densities[celli][0].v *= perVolume;
        densities[celli][1].v *= perVolume;
    }
    diffusion_->diffuse(densities);
}

void VolumeFilter::sample(
    const std::vector<MeshPoint>& points, const volVectorField& U,
    const volScalarField& alpha, const std::vector<FilterValues>& cellValues,
    const bool diffuse, std::vector<FluidSample>& samples) const
{
    sample(points, U, {}, alpha, cellValues, diffuse, samples);
}

void VolumeFilter::sample(
    const std::vector<MeshPoint>& points, const volVectorField& U,
    const UList<vector>& slips, const volScalarField& alpha,
    const std::vector<FilterValues>& cellValues, const bool diffuse,
    std::vector<FluidSample>& samples) const
{
    const dem::Timed timed(dem::Phase::deposit);
    cellValues_ = cellValues;
    cellValues_.resize(mesh_.nCells());
    if (diffuse)
    {
        diffusion_->diffuse(cellValues_);
    }
    sampler_->sample(points, U, alpha, cellValues_, samples, slips);
}

}
