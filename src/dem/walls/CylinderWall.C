// SPDX-License-Identifier: GPL-3.0-or-later

#include "CylinderWall.H"

dem::CylinderWall::CylinderWall(
    const Vec3& firstEnd, const Vec3& secondEnd, const double radius,
    const bool closed, const int wall)
    : base_(firstEnd), axis_(unit(secondEnd - firstEnd)),
      length_(length(secondEnd - firstEnd)), radius_(radius),
      nParts_(closed ? 3 : 1), wall_(wall)
{
}

bool dem::CylinderWall::isBeside(const Vec3& point) const
{
    const double station = dot(point - base_, axis_);
    return absolute(station / length_ - 0.5) <= 0.5 + 1e-9;
}

bool dem::CylinderWall::contains(const Vec3& point) const
{
    return isBeside(point) && length(cross(point - base_, axis_)) < radius_;
}

bool dem::CylinderWall::mayCut(const Vec3& centre, const double radius) const
{
    // What it contains stops at its ends, even where they are open.
    return length(towards(0, centre)) < radius
           || length(towards(1, centre)) < radius
           || length(towards(2, centre)) < radius;
}

bool dem::CylinderWall::excludes(const Vec3& point) const
{
    return !contains(point) && (nParts_ > 1 || isBeside(point));
}

dem::Vec3 dem::CylinderWall::towards(const int part, const Vec3& point) const
{
    const double station = dot(point - base_, axis_);
    const Vec3 across = point - base_ - station * axis_;
    const double offAxis = length(across);

    // On the axis all of the side is equally near, and any direction will do.
    const Vec3 outward =
        offAxis > 1e-12 * radius_
            ? (1 / offAxis) * across
            : unit(cross(
                axis_,
                absolute(axis_.x) < 0.5 ? Vec3{1, 0, 0} : Vec3{0, 1, 0}));
    if (part == 0)
    {
        return (radius_ - offAxis) * outward
               + (smaller(larger(station, 0.0), length_) - station) * axis_;
    }
    return smaller(radius_ - offAxis, 0.0) * outward
           + ((part == 1 ? 0 : length_) - station) * axis_;
}

int dem::CylinderWall::list(const Vec3& centre, const double reach, double)
{
    return distance(centre, reach) < reach ? 0 : -1;
}

void dem::CylinderWall::addPoints(
    int, const Vec3& centre, const double reach,
    std::vector<WallPoint>& points) const
{
    for (int part = 0; part < nParts_; ++part)
    {
        const Vec3 toWall = towards(part, centre);
        if (dot(toWall, toWall) < reach * reach)
        {
            points.push_back({unit(toWall), length(toWall), wall_});
        }
    }
}

std::optional<dem::Impact> dem::CylinderWall::impactOn(
    const int part, const Vec3& start, const Vec3& path,
    const double radius) const
{
    const auto toWallAt = [&](const double fraction)
    {
        return towards(part, start + fraction * path);
    };
    const double pathLength = length(path);
    const Vec3 toWall = toWallAt(0);
    const bool touches = length(toWall) <= radius;
    if (touches && dot(unit(toWall), path) > 1e-7 * pathLength)
    {
        return Impact{0, -unit(toWall)};
    }

    // A sphere that glides along the inside would have an impact at every
    // instant, so it may first sink a little.
    const double contact = touches ? length(toWall) - 1e-4 * radius : radius;

    // A rim's equation is a quartic, so step to the impact and then bisect. The
    // shortest step can pass a graze of a thousandth of the radius.
    double clear = 0;
    double gap = length(toWall) - contact;
    while (gap < (1 - clear) * pathLength)
    {
        double next =
            smaller(clear + larger(gap, radius / 12) / pathLength, 1.0);
        gap = length(toWallAt(next)) - contact;
        if (gap < 0)
        {
            constexpr int nBisections = 45;
            for (int n = 0; n < nBisections; ++n)
            {
                const double middle = (clear + next) / 2;
                (length(toWallAt(middle)) < contact ? next : clear) = middle;
            }
            return Impact{clear, -unit(toWallAt(clear))};
        }
        clear = next;
    }
    return std::nullopt;
}

std::optional<dem::WallImpact> dem::CylinderWall::impact(
    int, const Vec3& start, const Vec3& path, const double radius) const
{
    std::optional<WallImpact> first;
    for (int part = 0; part < nParts_ && dot(path, path) > tiny; ++part)
    {
        const auto hit = impactOn(part, start, path, radius);
        if (hit && (!first || hit->pathFraction < first->pathFraction))
        {
            first = WallImpact{*hit, wall_};
        }
    }
    return first;
}

double dem::CylinderWall::distance(const Vec3& point, double reach) const
{
    for (int part = 0; part < nParts_; ++part)
    {
        reach = smaller(reach, length(towards(part, point)));
    }
    return reach;
}

double
dem::CylinderWall::travel(const Frame& from, const Frame& to, const Box&) const
{
    const auto travelOf = [&](const Vec3& point)
    {
        return length(to.toSpace(point) - from.toSpace(point));
    };
    const double tilt =
        length(to.directionInSpace(axis_) - from.directionInSpace(axis_));
    return larger(travelOf(base_), travelOf(base_ + length_ * axis_))
           + tilt * radius_;
}

bool dem::CylinderWall::spans(const Vec3& period, const Vec3& middle) const
{
    // An image helps only where the tube ends near a periodic face.
    const double station = dot(middle - base_, axis_);
    return length(cross(axis_, unit(period))) < 1e-6
           && smaller(station, length_ - station) > 2 * length(period);
}
