// SPDX-License-Identifier: GPL-3.0-or-later

#include "AdaptiveFilter.H"
#include "depthOf.H"
#include "fvMesh.H"

Foam::AdaptiveFilter::AdaptiveFilter(
    const fvMesh& mesh, const scalar firstWidth, const scalar count)
    : mesh_(mesh), firstWidth_(firstWidth), count_(count)
{
}

const Foam::VolumeFilter& Foam::AdaptiveFilter::rung(const int level)
{
    return ladder_
        .try_emplace(level, mesh_, firstWidth_ * pow(2.0, level / 2.0))
        .first->second;
}

void Foam::AdaptiveFilter::adapt(const std::vector<MeshPoint>& points)
{
    if (count_ == 0)
    {
        return;
    }
    FilterValues one{};
    one[0].v[0] = 1;
    std::vector<FilterValues> crowding;
    first().spread(points, std::vector(points.size(), one), crowding);

    // Eq. 6.9 by number, which holds for mixed sizes and in a plane too
    const scalar inCube = count_ * 6 / M_PI / depthOf(mesh_, mesh_.solutionD());
    const scalar widest = mag(mesh_.bounds().span());
    scalar least = 1;
    scalar most = 1;
    variances_.clear();
    for (const MeshPoint& point : points)
    {
        const scalar density = max(crowding[point.cell][0].v[0], SMALL);
        const scalar width = pow(inCube / density, 1.0 / mesh_.nSolutionD());
        variances_.push_back(sqr(min(width, widest) / firstWidth_));
        least = min(least, variances_.back());
        most = max(most, variances_.back());
    }
    lowest_ = std::ilogb(returnReduce(least, minOp<scalar>()));
    highest_ = std::ilogb(returnReduce(most, maxOp<scalar>())) + 1;
}

void Foam::AdaptiveFilter::spread(
    const std::vector<MeshPoint>& points,
    const std::vector<FilterValues>& amounts,
    std::vector<FilterValues>& densities)
{
    if (count_ == 0)
    {
        first().spread(points, amounts, densities);
        return;
    }
    densities.assign(mesh_.nCells(), {});
    std::vector<FilterValues> part;
    for (int level = lowest_; level <= highest_; ++level)
    {
        std::vector<MeshPoint> sharers;
        std::vector<FilterValues> shares;
        for (std::size_t i = 0; i < points.size(); ++i)
        {
            // Linear in the variance, which the mixture then has exactly
            const scalar ratio = std::ldexp(variances_[i], -level);
            const scalar share = min(2 * ratio - 1, 2 - ratio);
            if (share > 0)
            {
                sharers.push_back(points[i]);
                shares.push_back(
                    {{{share * amounts[i][0].v}, {share * amounts[i][1].v}}});
            }
        }
        if (returnReduce(sharers.empty(), andOp<bool>()))
        {
            continue;
        }
        rung(level).spread(sharers, shares, part);
        for (label cell = 0; cell < mesh_.nCells(); ++cell)
        {
            densities[cell][0].v += part[cell][0].v;
            densities[cell][1].v += part[cell][1].v;
        }
    }
}
