// SPDX-License-Identifier: GPL-3.0-or-later

#include "StiffDiffusion.H"
#include "LaneSums.H"
#include "dispatch.H"

namespace Foam::filtering
{
namespace
{

//- The summed residual, as a share of the content, at which a lane is solved
constexpr scalar tolerance = 1e-14;

constexpr label maxIterations = 20000;
constexpr label nLanes = LaneSums::nLanes;

//- Zero in the lanes that are solved, or that have nothing to divide by
FilterValues quotient(
    const FilterValues& above, const FilterValues& below,
    const std::array<bool, nLanes>& solved)
{
    FilterValues result{};
    for (label i = 0; i < nLanes; ++i)
    {
        if (!solved[i] && laneOf(below, i) > 0)
        {
            setLane(result, i, laneOf(above, i) / laneOf(below, i));
        }
    }
    return result;
}

}

StiffDiffusion::StiffDiffusion(const LinkGraph& graph, const scalar time)
    : graph_(graph), time_(time), preconditioner_(graph, time),
      direction_(graph.halo().nSlots()), residual_(graph.nRows()),
      preconditioned_(graph.nRows()), product_(graph.nRows())
{
}

LaneSums StiffDiffusion::contentAndNegatives(
    const std::vector<FilterValues>& values) const
{
    LaneSums sums;
    for (label row = 0; row < graph_.nRows(); ++row)
    {
        for (const int half : {0, 1})
        {
            const dem::Vec4 value = values[graph_.cell(row)][half].v;
            sums.first[half].v += graph_.volume(row) * dem::absolute(value);
            sums.second[half].v += dem::smaller(value, dem::Vec4{});
        }
    }
    return sums.overAllRanks();
}

//- The preconditioned square of the residual, and the sum of its magnitudes
LaneSums StiffDiffusion::residualNorms() const
{
    LaneSums sums;
    for (label row = 0; row < graph_.nRows(); ++row)
    {
        for (const int half : {0, 1})
        {
            const dem::Vec4 residual = residual_[row][half].v;
            sums.first[half].v += preconditioned_[row][half].v * residual;
            sums.second[half].v += dem::absolute(residual);
        }
    }
    return sums.overAllRanks();
}

//- Take the next search direction, and return its square in the matrix's norm
LaneSums StiffDiffusion::turnAndMultiply(const FilterValues& retained) const
{
    for (label row = 0; row < graph_.nRows(); ++row)
    {
        FilterValues& direction = direction_[graph_.cell(row)];
        for (const int half : {0, 1})
        {
            direction[half].v = preconditioned_[row][half].v
                                + retained[half].v * direction[half].v;
        }
    }
    graph_.halo().fetch(direction_);

    LaneSums sums;
    for (label row = 0; row < graph_.nRows(); ++row)
    {
        const FilterValues gain = graph_.inflow(row, direction_.data());
        for (const int half : {0, 1})
        {
            const dem::Vec4 direction = direction_[graph_.cell(row)][half].v;
            product_[row][half].v =
                graph_.volume(row) * direction - time_ * gain[half].v;
            sums.first[half].v += direction * product_[row][half].v;
        }
    }
    return sums.overAllRanks();
}

void StiffDiffusion::advance(
    std::vector<FilterValues>& values, const FilterValues& length) const
{
    for (label row = 0; row < graph_.nRows(); ++row)
    {
        const label celli = graph_.cell(row);
        for (const int half : {0, 1})
        {
            values[celli][half].v += length[half].v * direction_[celli][half].v;
            residual_[row][half].v -= length[half].v * product_[row][half].v;
        }
    }
}

void StiffDiffusion::step(std::vector<FilterValues>& values) const
{
    const LaneSums start =
        dem::vectorised([&] { return contentAndNegatives(values); });

    // Start from zero. The old values' residual can be so much larger than
    // their content that its round-off would spoil conservation.
    for (label row = 0; row < graph_.nRows(); ++row)
    {
        FilterValues& value = values[graph_.cell(row)];
        residual_[row][0].v = graph_.volume(row) * value[0].v;
        residual_[row][1].v = graph_.volume(row) * value[1].v;
        value = FilterValues{};
    }

    FilterValues lastSquare{};
    for (label iteration = 0;; ++iteration)
    {
        preconditioner_.apply(residual_, preconditioned_);
        const LaneSums norms = dem::vectorised([&] { return residualNorms(); });
        std::array<bool, nLanes> solved{};
        for (label i = 0; i < nLanes; ++i)
        {
            solved[i] = laneOf(norms.first, i) < VSMALL
                        || laneOf(norms.second, i)
                               <= tolerance * laneOf(start.first, i);
        }
        if (std::count(solved.begin(), solved.end(), true) == nLanes)
        {
            break;
        }
        if (iteration == maxIterations)
        {
            FatalErrorInFunction
                << "The volume filter's diffusion through the smallest cells"
                << " did not converge in " << maxIterations << " iterations."
                << " Enlarge those cells, or narrow the filter."
                << exit(FatalError);
        }
        dem::vectorised(
            [&]
            {
                const LaneSums curvature =
                    turnAndMultiply(quotient(norms.first, lastSquare, solved));
                advance(values, quotient(norms.first, curvature.first, solved));
            });
        lastSquare = norms.first;
    }

    // The exact step keeps a lane non-negative, so round-off must too.
    for (const int half : {0, 1})
    {
        const dem::Vec4 zero{};
        const dem::Vec4 least =
            start.second[half].v < zero ? dem::splat(-VGREAT) : zero;
        for (label row = 0; row < graph_.nRows(); ++row)
        {
            dem::Vec4& value = values[graph_.cell(row)][half].v;
            value = dem::larger(value, least);
        }
    }
}

}
