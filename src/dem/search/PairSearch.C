// SPDX-License-Identifier: GPL-3.0-or-later

#include "PairSearch.H"
#include "SizeLevels.H"
#include "gridPairs.H"

#include <algorithm>
#include <limits>
#include <numeric>

struct dem::PairSearch::Workspace
{
    SizeLevels levels;
    std::vector<int> rowOfPair;
    PairsByRow others;

    explicit Workspace(const int mostLevels) : levels(mostLevels) {}

    void sortByRow(const Pair* pairs, int count, const BinLayout& layout);
    int collect(HotArray<Pair>& pairs);
};

void dem::PairSearch::Workspace::sortByRow(
    const Pair* const pairs, const int count, const BinLayout& layout)
{
    const Packed4* const spheres = levels.all().spheres;
    std::vector<int>& starts = others.rowStarts;
    starts.assign(layout.nRows() + 1, 0);
    rowOfPair.resize(count);
    for (int index = 0; index < count; ++index)
    {
        // The larger sphere has many pairs, which keep it in the cache.
        const Vec4& a = spheres[pairs[index].first].v;
        const Vec4& b = spheres[pairs[index].second].v;
        rowOfPair[index] = layout.rowNearest(a[3] < b[3] ? a : b);
        ++starts[rowOfPair[index]];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    others.pairs.resize(count);
    for (int index = count - 1; index >= 0; --index)
    {
        others.pairs[--starts[rowOfPair[index]]] = pairs[index];
    }
}

int dem::PairSearch::Workspace::collect(HotArray<Pair>& pairs)
{
    if (levels.size() == 1)
    {
        return addPairsWithin(levels[0], pairs, 0);
    }

    // Level after level, the list would take a sweep through memory many times.
    // So all other pairs are woven into those of the busiest level.
    const int busiest = levels.busiest();
    int count = 0;
    for (int level = 0; level < levels.size(); ++level)
    {
        if (level != busiest)
        {
            count = addPairsWithin(levels[level], pairs, count);
        }
        for (int finer = level + 1; finer < levels.size(); ++finer)
        {
            count = addPairsBetween(levels[level], levels[finer], pairs, count);
        }
    }
    sortByRow(pairs.data(), count, levels[busiest].layout);
    return addPairsWithin(levels[busiest], pairs, 0, &others);
}

dem::PairSearch::PairSearch() : PairSearch(std::numeric_limits<int>::max()) {}

dem::PairSearch::PairSearch(const int mostLevels)
    : mostLevels_(mostLevels), work_(std::make_unique<Workspace>(mostLevels))
{
}

dem::PairSearch::PairSearch(PairSearch&&) noexcept = default;
dem::PairSearch& dem::PairSearch::operator=(PairSearch&&) noexcept = default;
dem::PairSearch::~PairSearch() = default;

void dem::PairSearch::find(
    const Particles& particles, const Reach& reach, HotArray<Pair>& pairs)
{
    const int nOwned = particles.nOwned();
    if (nOwned == 0)
    {
        pairs.clear();
        return;
    }
    work_->levels.sort(particles, particles.nWithGhosts(), reach);
    pairs.resize(work_->collect(pairs));

    const Motion* const motion = particles.motion.data();
    const bool anyFixed = work_->levels.anyFixed();
    const auto needless = [&](const Pair& pair)
    {
        const auto [i, j] = pair;
        if (larger(i, j) >= nOwned
            && (smaller(i, j) >= nOwned
                || particles.identity[i].id == particles.identity[j].id))
        {
            return true;
        }
        return anyFixed && motion[i].fixed() && motion[j].fixed();
    };
    pairs.erase(
        std::remove_if(pairs.begin(), pairs.end(), needless), pairs.end());
}

std::vector<int>
dem::PairSearch::spatialOrder(const Particles& particles, const Reach& reach)
{
    const int nOwned = particles.nOwned();
    if (nOwned == 0)
    {
        return {};
    }
    SizeLevels& levels = work_->levels;
    levels.sort(particles, nOwned, reach);
    const auto orderOf = [&](const SphereGrid& grid)
    {
        return std::vector<int>(
            grid.particles.begin(), grid.particles.begin() + nOwned);
    };
    if (levels.size() == 1)
    {
        return orderOf(levels[0]);
    }

    // All sizes together, in the bins that the list of pairs follows
    SphereGrid grid;
    grid.survey(levels.all(), levels[levels.busiest()].binWidth);
    grid.fill(levels.all());
    return orderOf(grid);
}

void dem::PairSearch::release()
{
    work_ = std::make_unique<Workspace>(mostLevels_);
}

int dem::PairSearch::nLevels() const
{
    return work_->levels.size();
}
