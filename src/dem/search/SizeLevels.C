// SPDX-License-Identifier: GPL-3.0-or-later

#include "SizeLevels.H"
#include "Box.H"

#include <algorithm>
#include <numeric>

namespace
{

//- The reaches in one class of size differ by this factor at most.
constexpr double classRatio = 1.6;
constexpr std::size_t mostClasses = 32;

//- With fewer others in a sphere's bin, testing them all costs less than
//  visiting a further grid.
constexpr double mostCrowding = 7;

dem::Box boxAround(const dem::Vec4& sphere)
{
    return {dem::xyz(sphere - sphere[3]), dem::xyz(sphere + sphere[3])};
}

}

dem::SphereBounds dem::SizeLevels::gather(
    const Particles& particles, const int count, const Reach& reach)
{
    const Vec4 factor{1, 1, 1, reach.radiusFactor};
    const Vec4 addition{0, 0, 0, reach.margin / 2};
    SphereBounds bounds;
    bool anyFixed = false;
    spheres_.resize(count);
    for (int i = 0; i < count; ++i)
    {
        const Vec4 sphere = factor * particles.motion[i].position + addition;
        spheres_[i].v = sphere;
        bounds.add(sphere, sphere);
        anyFixed |= particles.motion[i].fixed();
    }
    anyFixed_ = anyFixed;
    return bounds;
}

void dem::SizeLevels::classify(const SphereBounds& bounds, const int nOwned)
{
    const int count = static_cast<int>(spheres_.size());
    classes_.clear();
    for (double least = bounds.largestReach() / classRatio;
         least > bounds.low[3] && classes_.size() + 1 < mostClasses;
         least /= classRatio)
    {
        classes_.push_back({least, 0, {}});
    }
    if (classes_.empty())
    {
        classes_.push_back({0, count, bounds});
        members_.resize(count);
        std::iota(members_.begin(), members_.end(), 0);
        return;
    }
    classes_.push_back({0, 0, {}});

    // The layer of ghosts is as deep as the largest need, so most of its small
    // spheres are out of every owned one's reach.
    constexpr std::uint8_t outOfReach = mostClasses;
    Box owned;
    classOfParticle_.resize(count);
    for (int i = 0; i < count; ++i)
    {
        const Vec4 sphere = spheres_[i].v;
        if (i < nOwned)
        {
            owned.add(boxAround(sphere));
        }
        else if (!owned.overlaps(boxAround(sphere)))
        {
            classOfParticle_[i] = outOfReach;
            continue;
        }
        int index = 0;
        for (const SizeClass& sizeClass : classes_)
        {
            index += static_cast<int>(sphere[3] < sizeClass.leastReach);
        }
        classOfParticle_[i] = index;
        ++classes_[index].count;
        classes_[index].bounds.add(sphere, sphere);
    }

    std::array<int, mostClasses + 1> next{};
    for (int index = 0; index < nClasses(); ++index)
    {
        next[index + 1] = next[index] + classes_[index].count;
    }
    next[outOfReach] = next[nClasses()];
    members_.resize(count);
    for (int i = 0; i < count; ++i)
    {
        members_[next[classOfParticle_[i]]++] = i;
    }
    const auto empty = [](const SizeClass& each)
    {
        return each.count == 0;
    };
    classes_.erase(
        std::remove_if(classes_.begin(), classes_.end(), empty),
        classes_.end());
}

dem::SphereSubset
dem::SizeLevels::classesBetween(const int first, const int end) const
{
    SphereSubset set{spheres_.data(), members_.data(), 0, {}};
    for (int index = 0; index < first; ++index)
    {
        set.members += classes_[index].count;
    }
    for (int index = first; index < end; ++index)
    {
        set.count += classes_[index].count;
        set.bounds.add(classes_[index].bounds.low, classes_[index].bounds.high);
    }
    return set;
}

void dem::SizeLevels::fillGrids()
{
    grids_.resize(larger(grids_.size(), classes_.size()));

    // Crowding goes roughly with the count and the bins' volume. So one survey
    // spares those that follow, until their bins might be roomy enough.
    double crowdingFactor = 0;
    for (nLevels_ = 1;; ++nLevels_)
    {
        SphereGrid& grid = grids_[nLevels_ - 1];
        const SphereSubset rest = classesBetween(nLevels_ - 1, nClasses());
        const double countByVolume = rest.count * std::pow(rest.binWidth(), 3);
        const bool last = nLevels_ >= smaller(nClasses(), mostLevels_);
        if (last || crowdingFactor * countByVolume <= mostCrowding)
        {
            grid.survey(rest, rest.binWidth());
            if (last || grid.crowding <= mostCrowding)
            {
                grid.fill(rest);
                return;
            }
            crowdingFactor = grid.crowding / countByVolume;
        }
        const SphereSubset largest = classesBetween(nLevels_ - 1, nLevels_);
        grid.survey(largest, largest.binWidth());
        grid.fill(largest);
    }
}

void dem::SizeLevels::sort(
    const Particles& particles, const int count, const Reach& reach)
{
    classify(gather(particles, count, reach), particles.nOwned());
    fillGrids();
}

int dem::SizeLevels::busiest() const
{
    const auto quieter = [](const SphereGrid& a, const SphereGrid& b)
    {
        return a.count * a.crowding < b.count * b.crowding;
    };
    return static_cast<int>(
        std::max_element(grids_.begin(), grids_.begin() + nLevels_, quieter)
        - grids_.begin());
}
