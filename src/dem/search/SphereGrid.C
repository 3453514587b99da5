// SPDX-License-Identifier: GPL-3.0-or-later

#include "SphereGrid.H"

#include <numeric>

void dem::SphereGrid::survey(const SphereSubset& set, const double width)
{
    const BinLayout shape(set.bounds, width, set.count);
    layout = shape;
    count = set.count;
    binWidth = width;

    binStarts.assign(shape.nBins() + 1, 0);
    binOfMember_.resize(count);
    std::int64_t pairsInBins = 0;
    for (int member = 0, end = count; member < end; ++member)
    {
        const int bin = shape.binOf(set.spheres[set.members[member]].v);
        binOfMember_[member] = bin;
        pairsInBins += binStarts[bin]++;
    }
    crowding = 2 * static_cast<double>(pairsInBins) / count;
}

void dem::SphereGrid::fill(const SphereSubset& set)
{
    std::partial_sum(binStarts.begin(), binStarts.end(), binStarts.begin());
    particles.resize(count + lanes);
    bins.resize(count);
    for (auto& values : centreAndReach)
    {
        values.resize(count + lanes);
    }
    for (int member = count - 1; member >= 0; --member)
    {
        const int particle = set.members[member];
        const int bin = binOfMember_[member];
        const int slot = --binStarts[bin];
        particles[slot] = particle;
        bins[slot] = bin;
        for (int lane = 0; lane < 4; ++lane)
        {
            centreAndReach[lane][slot] = set.spheres[particle].v[lane];
        }
    }
}
