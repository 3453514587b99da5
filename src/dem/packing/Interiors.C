// SPDX-License-Identifier: GPL-3.0-or-later

#include "Interiors.H"
#include "SphereSet.H"

dem::Interiors::Interiors(
    const Walls& walls, const std::vector<Vec3>& periods,
    const std::optional<bool> solid)
{
    for (int index = 0; index < walls.size(); ++index)
    {
        const Wall& wall = walls[index];
        const WallSettings& settings = wall.settings();
        if (!settings.shape || settings.solid != solid || wall.presence() == 0)
        {
            continue;
        }

        // A wall that leaves by one periodic face comes back by the other.
        Vec3 back{};
        for (const Vec3& period : periods)
        {
            const double laps = std::round(
                dot(wall.pose().shift, period) / dot(period, period));
            back = back - laps * period;
        }
        for (const Vec3& shift : adjacentImages(periods))
        {
            images_.push_back(
                {settings.shape.get(), index, wall.frame(), back + shift});
        }
    }
}

int dem::Interiors::wallAround(const Vec3& point) const
{
    for (const Image& image : images_)
    {
        if (image.shape->contains(image.frame.toBody(point - image.shift)))
        {
            return image.wall;
        }
    }
    return -1;
}

dem::Side dem::Interiors::sideOf(const Box& box) const
{
    const double radius = length(box.high - box.low) / 2;
    Side side = Side::outside;
    for (const Image& image : images_)
    {
        const Vec3 centre =
            image.frame.toBody(0.5 * (box.low + box.high) - image.shift);
        if (image.shape->mayCut(centre, radius))
        {
            side = Side::either;
        }
        else if (image.shape->contains(centre))
        {
            return Side::inside;
        }
    }
    return side;
}
