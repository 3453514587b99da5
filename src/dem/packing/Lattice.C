// SPDX-License-Identifier: GPL-3.0-or-later

#include "Lattice.H"
#include "components.H"

#include <algorithm>

namespace
{

//- Every packing repeats after this many planes
constexpr int period = 6;

}

dem::Lattice::Lattice(
    const Packing packing, const Box& box, const Vec3& freeDirections)
    : packing_(packing), box_(box)
{
    const auto endOfFree = std::stable_partition(
        axes_.begin(), axes_.end(),
        [&](const int axis) { return freeDirections.*components[axis] > 0; });
    planar_ = endOfFree != axes_.end();

    std::array<double, 3> planes{2, 2, 2};
    std::array<double, 3> pitches{};
    switch (packing)
    {
    case Packing::simpleCubic:
        planes.fill(1);
        pitches.fill(1);
        break;
    case Packing::bodyCentred:
        pitches.fill(std::sqrt(1.0 / 3));
        break;
    case Packing::faceCentred:
        pitches.fill(std::sqrt(0.5));
        break;
    case Packing::hexagonal:
        planes[1] = planar_ ? 2 : 6;
        pitches = {0.5, std::sqrt(3.0) / planes[1], std::sqrt(2.0 / 3)};
        break;
    }
    for (int k = 0; k < endOfFree - axes_.begin(); ++k)
    {
        planesPerCell_.*components[axes_[k]] = planes[k];
        pitchPerSpacing_.*components[axes_[k]] = pitches[k];
    }
}

bool dem::Lattice::isSite(const Index& index) const
{
    const auto i = index[axes_[0]];
    const auto j = index[axes_[1]];
    const auto k = index[axes_[2]];
    switch (packing_)
    {
    case Packing::bodyCentred:
        return i % 2 == k % 2 && j % 2 == k % 2;
    case Packing::faceCentred:
        return (i + j + k) % 2 == 0;
    case Packing::hexagonal:
        return planar_ ? (i + j) % 2 == 0
                       : j % 3 == k % 2 && (i + j / 3 + k) % 2 == 0;
    default:
        return true;
    }
}

void dem::Lattice::setSpacing(const double spacing, const Vec3& periodic)
{
    const auto fitting = [](const double room, const double step)
    {
        return std::floor(room / step + 1e-9);
    };
    pitch_ = spacing * pitchPerSpacing_;
    for (const auto along : components)
    {
        const double size = box_.high.*along - box_.low.*along;
        const double pitch = pitch_.*along;
        const double perCell = planesPerCell_.*along;
        if (pitch > 0)
        {
            nPlanes_.*along = larger(
                periodic.*along != 0 ? perCell * fitting(size, perCell * pitch)
                                     : fitting(size - spacing, pitch) + 1,
                1.0);
        }
    }
}

void dem::Lattice::setCounts(const Vec3& counts)
{
    for (const auto along : components)
    {
        if (pitchPerSpacing_.*along > 0)
        {
            nPlanes_.*along = counts.*along * planesPerCell_.*along;
            pitch_.*along =
                (box_.high.*along - box_.low.*along) / nPlanes_.*along;
        }
    }
}

double dem::Lattice::nSites() const
{
    double nInPeriod = 0;
    for (int n = 0; n < period * period * period; ++n)
    {
        nInPeriod +=
            isSite({n % period, n / period % period, n / (period * period)})
                ? 1
                : 0;
    }
    return nCrossings() * nInPeriod / (period * period * period);
}

double dem::Lattice::spacing() const
{
    // Every site sees the same distances, and the origin is one of them.
    constexpr int planesToSearch = 7;
    double nearest = 1e100;
    for (int n = 1; n < planesToSearch * planesToSearch * planesToSearch; ++n)
    {
        const Index index{
            n % planesToSearch, n / planesToSearch % planesToSearch,
            n / (planesToSearch * planesToSearch)};
        const Vec3 steps{1.0 * index[0], 1.0 * index[1], 1.0 * index[2]};
        const double distance = length(masked(steps, pitch_));
        if (isSite(index) && distance > 0 && !(planar_ && index[axes_[2]] > 0))
        {
            nearest = smaller(nearest, distance);
        }
    }
    return nearest;
}

dem::Vec3 dem::Lattice::firstCrossing() const
{
    return 0.5
           * (box_.low + box_.high - masked(nPlanes_ - Vec3{1, 1, 1}, pitch_));
}

void dem::Lattice::forEachSite(
    const std::function<void(const Vec3&)>& visit) const
{
    const Vec3 first = firstCrossing();
    for (std::int64_t k = 0; k < nPlanes_.z; ++k)
    {
        for (std::int64_t j = 0; j < nPlanes_.y; ++j)
        {
            for (std::int64_t i = 0; i < nPlanes_.x; ++i)
            {
                if (isSite({i, j, k}))
                {
                    visit(first + masked({1.0 * i, 1.0 * j, 1.0 * k}, pitch_));
                }
            }
        }
    }
}

std::int64_t
dem::Lattice::nSitesBetween(const Index& low, const Index& high) const
{
    const auto repeats = [&](const int axis, const std::int64_t plane)
    {
        return (high[axis] - plane + period - 1) / period;
    };
    const auto end = [&](const int axis)
    {
        return std::min(low[axis] + period, high[axis]);
    };
    std::int64_t count = 0;
    for (auto k = low[2]; k < end(2); ++k)
    {
        for (auto j = low[1]; j < end(1); ++j)
        {
            for (auto i = low[0]; i < end(0); ++i)
            {
                count += isSite({i, j, k})
                             ? repeats(0, i) * repeats(1, j) * repeats(2, k)
                             : 0;
            }
        }
    }
    return count;
}

std::int64_t dem::Lattice::forEachSiteIn(
    const std::vector<Box>& boxes,
    const std::function<void(const Vec3&, std::int64_t)>& visit) const
{
    const Vec3 first = firstCrossing();
    const auto planesBelow = [&](const Vec3& point, const double ifFlat)
    {
        Index count{};
        for (int axis = 0; axis < 3; ++axis)
        {
            const auto along = components[axis];
            const double planes =
                pitch_.*along > 0
                    ? std::ceil((point - first).*along / pitch_.*along)
                    : ifFlat;
            count[axis] = static_cast<std::int64_t>(
                smaller(larger(planes, 0.0), nPlanes_.*along));
        }
        return count;
    };

    // Stretches of rows: the planes along z and y, and the range along x
    std::vector<std::array<std::int64_t, 4>> stretches;
    for (const Box& box : boxes)
    {
        const Index low = planesBelow(box.low, 0);
        const Index high = planesBelow(box.high, 1);
        for (auto k = low[2]; k < high[2] && low[0] < high[0]; ++k)
        {
            for (auto j = low[1]; j < high[1]; ++j)
            {
                stretches.push_back({k, j, low[0], high[0]});
            }
        }
    }
    std::sort(stretches.begin(), stretches.end());

    const Index all = planesBelow(box_.grown(length(pitch_)).high, 1);
    Index next{0, -1, -1};
    std::int64_t beforeRow = 0;
    for (const auto& [k, j, begin, end] : stretches)
    {
        if (j != next[1] || k != next[2])
        {
            next = {0, j, k};
            beforeRow = nSitesBetween({0, 0, 0}, {all[0], all[1], k})
                        + nSitesBetween({0, 0, k}, {all[0], j, k + 1});
        }
        std::int64_t& i = next[0];
        i = std::max(i, begin);
        auto number = beforeRow + nSitesBetween({0, j, k}, {i, j + 1, k + 1});
        for (; i < end; ++i)
        {
            if (isSite(next))
            {
                visit(
                    first + masked({1.0 * i, 1.0 * j, 1.0 * k}, pitch_),
                    number++);
            }
        }
    }
    return nSitesBetween({0, 0, 0}, all);
}
