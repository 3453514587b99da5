// SPDX-License-Identifier: GPL-3.0-or-later

#include "FlowSampler.H"
#include "dispatch.H"
#include "floodShapes.H"
#include "volFields.H"

namespace Foam::filtering
{
namespace
{

//- Our cells whose shapes reach a host outside a lattice, on any rank
std::vector<label>
cellsNeedingGradient(const ShapeCover& cover, const ShapeDeposit& deposit)
{
    const CellHalo& halo = deposit.halo();
    std::vector<label> nUses(halo.nSlots(), 0);
    for (std::size_t shapei = 0; shapei < cover.shapes.size(); ++shapei)
    {
        for (const label host : cover.hosts[shapei])
        {
            nUses[cover.slots[shapei]] += deposit.isCentred(host) ? 0 : 1;
        }
    }
    halo.addToOwners(nUses, plusEqOp<label>());

    std::vector<label> cells;
    for (label celli = 0; celli < halo.nCells(); ++celli)
    {
        if (nUses[celli] > 0)
        {
            cells.push_back(celli);
        }
    }
    return cells;
}

dem::Packed4 pack(const vector& v, const scalar last)
{
    return {dem::Vec4{v.x(), v.y(), v.z(), last}};
}

}

FlowSampler::FlowSampler(
    const FaceNeighbours& neighbours, const ShapeCover& cover,
    const ShapeDeposit& deposit)
    : deposit_(deposit), cellCentres_(deposit.slots().size()),
      gradient_(
          neighbours, deposit.halo(), cellsNeedingGradient(cover, deposit)),
      flow_(deposit.halo().nSlots() + neighbours.mesh().nBoundaryFaces()),
      gradients_(deposit.halo().nSlots())
{
    for (std::size_t shapei = 0; shapei < cover.shapes.size(); ++shapei)
    {
        cellCentres_[shapei] = pack(cover.shapes[shapei].cellCentre, 0);
    }
}

void FlowSampler::load(
    const volVectorField& U, const UList<vector>& slips,
    const volScalarField& alpha) const
{
    const CellHalo& halo = deposit_.halo();
    forAll(U, celli)
    {
        flow_[celli] = pack(U[celli], alpha[celli]);
    }
    for (const fvPatch& patch : U.mesh().boundary())
    {
        const vectorField& patchU = U.boundaryField()[patch.index()];
        const scalarField& patchAlpha = alpha.boundaryField()[patch.index()];
        const label first =
            halo.nSlots() + patch.start() - U.mesh().nInternalFaces();
        forAll(patchU, i)
        {
            flow_[first + i] = pack(patchU[i], patchAlpha[i]);
        }
    }
    forAll(slips, face)
    {
        flow_[halo.nSlots() + face].v += pack(slips[face], 0).v;
    }
    halo.fetch(flow_);
    gradient_.evaluate(flow_, gradients_);
    halo.fetch(gradients_);
}

LADEN_INLINE dem::Vec4 FlowSampler::offsetCorrection(
    const vector& position, const ShapeDeposit::Weights& weights) const
{
    dem::Vec4 centre{}, alongX{}, alongY{}, alongZ{};
    for (label i = 0; i < weights.size; ++i)
    {
        const label shapei = weights.shapes[i];
        const double weight = weights.values[i];
        const auto& gradient = gradients_[deposit_.slots()[shapei]];
        centre += weight * cellCentres_[shapei].v;
        alongX += weight * gradient[0].v;
        alongY += weight * gradient[1].v;
        alongZ += weight * gradient[2].v;
    }
    const dem::Vec4 offset = pack(position, 0).v - weights.scale * centre;
    return weights.scale
           * (offset[0] * alongX + offset[1] * alongY + offset[2] * alongZ);
}

void FlowSampler::sample(
    const std::vector<MeshPoint>& points, const volVectorField& U,
    const volScalarField& alpha, std::vector<FilterValues>& cellValues,
    std::vector<FluidSample>& samples, const UList<vector>& slips) const
{
    load(U, slips, alpha);
    cellValues.resize(deposit_.halo().nSlots());
    deposit_.halo().fetch(cellValues);
    samples.resize(points.size());

    dem::vectorised(
        [&]
        {
            for (std::size_t pointi = 0; pointi < points.size(); ++pointi)
            {
                const MeshPoint& point = points[pointi];
                const ShapeDeposit::Weights weights = deposit_.weigh(point);
                dem::Vec4 flow{}, first{}, second{};
                for (label i = 0; i < weights.size; ++i)
                {
                    const label slot = deposit_.slots()[weights.shapes[i]];
                    flow += weights.values[i] * flow_[slot].v;
                    first += weights.values[i] * cellValues[slot][0].v;
                    second += weights.values[i] * cellValues[slot][1].v;
                }
                flow *= weights.scale;

                // Extrapolation must not take the fluid fraction to zero.
                const double leastAlpha = dem::larger(0.5 * flow[3], SMALL);
                if (!deposit_.isCentred(point.cell))
                {
                    flow += offsetCorrection(point.position, weights);
                }
                flow[3] = dem::smaller(dem::larger(flow[3], leastAlpha), 1.0);

                samples[pointi].flow.v = flow;
                samples[pointi].filtered[0].v = weights.scale * first;
                samples[pointi].filtered[1].v = weights.scale * second;
            }
        });
}

}
