// SPDX-License-Identifier: GPL-3.0-or-later

#include "FilterDiffusion.H"
#include "Timed.H"
#include "Pstream.H"
#include "PstreamReduceOps.H"

namespace Foam::filtering
{
namespace
{

//- The most of a cell's content that leaves in one step. All of it would still
//  be positive, but would leave a checkerboard undamped; this halves it.
constexpr scalar shareLeaving = 0.75;

//- Up to this many steps, splitting off the smallest cells gains too little
constexpr scalar cheapSteps = 24;

//- Steps over the typical need. More would cost time and accuracy, since long
//  steps flatten the kernel's peak and long links sharpen it.
constexpr scalar headroom = 1.25;

//- Beyond this many sub-steps for each step, implicit steps cost less
constexpr scalar maxSubSteps = 12;

//- The most runs of steps that implicit steps may part
constexpr label maxImplicitRuns = 16;

//- The steps that most of the volume needs, as a geometric mean, which a few
//  tiny cells cannot sway
scalar typicalSteps(const LinkGraph& graph)
{
    scalar sum = 0, volume = 0;
    for (label row = 0; row < graph.nRows(); ++row)
    {
        sum += graph.volume(row) * std::log1p(graph.rate(row) / shareLeaving);
        volume += graph.volume(row);
    }
    reduce(sum, sumOp<scalar>());
    reduce(volume, sumOp<scalar>());
    return std::expm1(sum / max(volume, VSMALL));
}

}

FilterDiffusion::FilterDiffusion(
    std::vector<CellLink> links, const CellHalo& halo,
    const scalar* cellVolumes)
    : links_(std::make_unique<LinkGraph>(links, halo, cellVolumes))
{
    const scalar needed = std::ceil(links_->fastestRate() / shareLeaving);
    const scalar allowed =
        std::ceil(max(cheapSteps, headroom * typicalSteps(*links_)));
    nSteps_ = label(min(needed, allowed));
    if (needed > allowed)
    {
        splitOffExcess(std::move(links), halo, cellVolumes);
    }
}

void FilterDiffusion::splitOffExcess(
    std::vector<CellLink> links, const CellHalo& halo,
    const scalar* cellVolumes)
{
    const label longRun = (nSteps_ + maxImplicitRuns - 1) / maxImplicitRuns;
    nSteps_ = (nSteps_ + longRun - 1) / longRun * longRun;

    std::vector<scalar> ceilings(halo.nSlots(), VGREAT);
    for (label row = 0; row < links_->nRows(); ++row)
    {
        ceilings[links_->cell(row)] =
            links_->ceilingFor(row, shareLeaving * nSteps_);
    }
    halo.fetch(ceilings);

    std::vector<CellLink> excess;
    for (CellLink& link : links)
    {
        const scalar ceiling = min(ceilings[link.from], ceilings[link.to]);
        if (link.conductance > ceiling)
        {
            excess.push_back({link.from, link.to, link.conductance - ceiling});
            link.conductance = ceiling;
        }
    }
    links_.reset();
    links_ = std::make_unique<LinkGraph>(links, halo, cellVolumes);
    excess_ = std::make_unique<LinkGraph>(excess, halo, cellVolumes);

    const scalar needed =
        std::ceil(excess_->fastestRate() * excessTime() / shareLeaving);
    if (needed <= maxSubSteps)
    {
        nSubSteps_ = label(needed);
    }
    else
    {
        stepsPerRun_ = longRun;
        implicitExcess_ =
            std::make_unique<StiffDiffusion>(*excess_, excessTime());
    }
}

void FilterDiffusion::diffuseExcess(std::vector<FilterValues>& values) const
{
    for (label i = 0; i < nSubSteps_; ++i)
    {
        excess_->step(values, excessTime() / nSubSteps_);
    }
    if (implicitExcess_)
    {
        implicitExcess_->step(values);
    }
}

void FilterDiffusion::diffuse(std::vector<FilterValues>& values) const
{
    const dem::Timed timed(dem::Phase::diffusion);
    diffuseExcess(values);
    for (label run = 0; run < nRuns(); ++run)
    {
        for (label i = 0; i < stepsPerRun_; ++i)
        {
            links_->step(values, scalar(1) / nSteps_);
        }
        diffuseExcess(values);
    }
    values.resize(links_->halo().nCells());
}

}
