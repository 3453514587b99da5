// SPDX-License-Identifier: GPL-3.0-or-later

#include "SphereSet.H"

#include <algorithm>

std::vector<dem::Vec3> dem::adjacentImages(const std::vector<Vec3>& periods)
{
    std::vector<Vec3> shifts{Vec3{}};
    for (const Vec3& period : periods)
    {
        for (const Vec3& known : std::vector<Vec3>(shifts))
        {
            shifts.push_back(known - period);
            shifts.push_back(known + period);
        }
    }
    return shifts;
}

dem::SphereSet::SphereSet(
    const Box& zone, const double largestRadius,
    const std::vector<Vec3>& periods)
    : zone_(zone), binsPerLength_(1 / (3 * largestRadius)),
      shifts_(adjacentImages(periods))
{
}

template<class Visit>
void dem::SphereSet::forEachBin(const Box& box, const Visit& visit) const
{
    const auto bin = [&](const double coordinate)
    {
        return static_cast<std::int64_t>(
            std::floor(coordinate * binsPerLength_));
    };
    for (auto k = bin(box.low.z); k <= bin(box.high.z); ++k)
    {
        for (auto j = bin(box.low.y); j <= bin(box.high.y); ++j)
        {
            for (auto i = bin(box.low.x); i <= bin(box.high.x); ++i)
            {
                // Bins that share a key cost time, but change no answer.
                constexpr std::uint64_t stride = 2097143;
                visit((k * stride + j) * stride + i);
            }
        }
    }
}

bool dem::SphereSet::addOne(const Tagged& sphere)
{
    constexpr double radiusOfGiantInBins = 4;
    if (!zone_.overlaps(sphere.bounds()))
    {
        return false;
    }
    if (sphere.radius * binsPerLength_ > radiusOfGiantInBins)
    {
        giants_.push_back(sphere);
        return true;
    }
    forEachBin(
        sphere.bounds(),
        [&](const std::uint64_t key) { bins_[key].push_back(sphere); });
    return true;
}

void dem::SphereSet::add(const Sphere& sphere)
{
    addTagged(sphere, 0);
}

bool dem::SphereSet::addTagged(const Sphere& sphere, const std::size_t tag)
{
    bool kept = false;
    for (const Vec3& shift : shifts_)
    {
        kept = addOne({{sphere.centre + shift, sphere.radius}, tag}) || kept;
    }
    return kept;
}

void dem::SphereSet::addImages(const Sphere& sphere)
{
    for (std::size_t image = 1; image < shifts_.size(); ++image)
    {
        addOne({{sphere.centre + shifts_[image], sphere.radius}, 0});
    }
}

bool dem::SphereSet::overlaps(const Sphere& sphere) const
{
    return overlapsOneThat(sphere, nullptr);
}

bool dem::SphereSet::overlapsOneThat(
    const Sphere& sphere, const Test& passes) const
{
    const auto overlapsAny = [&](const std::vector<Tagged>& others)
    {
        return std::any_of(
            others.begin(), others.end(),
            [&](const Tagged& other)
            {
                return length(other.centre - sphere.centre)
                           < (1 - 1e-9) * (other.radius + sphere.radius)
                       && (!passes || passes(other.tag, other.centre));
            });
    };
    bool found = overlapsAny(giants_);
    forEachBin(
        sphere.bounds(),
        [&](const std::uint64_t key)
        {
            const auto bin = bins_.find(key);
            found = found || (bin != bins_.end() && overlapsAny(bin->second));
        });
    return found;
}
