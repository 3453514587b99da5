// SPDX-License-Identifier: GPL-3.0-or-later

#include "Region.H"
#include "ClosedSurface.H"
#include "components.H"

dem::Vec3 dem::Region::wayIn(const Vec3& point, const double sphereRadius) const
{
    const Box inner = box.grown(-sphereRadius);
    Vec3 way{};
    for (const auto along : components)
    {
        way.*along = larger(inner.low.*along - point.*along, 0.0)
                     - larger(point.*along - inner.high.*along, 0.0);
    }

    const double height = dot(point - centre, axis);
    const Vec3 radial = point - centre - height * axis;
    const double beyondSide = length(radial) + sphereRadius - radius;
    const double beyondEnd = absolute(height) + sphereRadius - halfLength;
    if (beyondSide > 0)
    {
        way =
            way
            - beyondSide * (length(radial) > 0 ? unit(radial) : Vec3{1, 1, 1});
    }
    return way - std::copysign(larger(beyondEnd, 0.0), height) * axis;
}

bool dem::Region::holds(const Vec3& point, const double sphereRadius) const
{
    return length(wayIn(point, sphereRadius)) <= 1e-9 * sphereRadius
           && (!surface
               || (!surface->cuts(point, sphereRadius)
                   && surface->contains(point)));
}

dem::Side dem::Region::sideOf(const Box& part) const
{
    const Vec3 middle = 0.5 * (part.low + part.high);
    const double reach = length(part.high - middle);
    if (!box.overlaps(part) || length(wayIn(middle, -reach)) > 0)
    {
        return Side::outside;
    }
    if (surface && surface->cuts(middle, reach))
    {
        return Side::either;
    }
    if (surface && !surface->contains(middle))
    {
        return Side::outside;
    }
    const double furthestOut = part.largestAtCorners(
        [&](const Vec3& corner) { return length(wayIn(corner, 0)); });
    return furthestOut > 0 ? Side::either : Side::inside;
}

dem::Box dem::Region::boundsWithin(const Box& limits) const
{
    const Box outer = surface ? surface->bounds() : box;
    Box bounds;
    for (const auto along : components)
    {
        const double cosine = absolute(axis.*along);
        const double reach =
            halfLength * cosine
            + radius * std::sqrt(larger(1 - cosine * cosine, 0.0));
        bounds.low.*along = larger(
            larger(limits.low.*along, box.low.*along), centre.*along - reach);
        bounds.high.*along = smaller(
            smaller(limits.high.*along, box.high.*along),
            centre.*along + reach);
        bounds.low.*along = larger(bounds.low.*along, outer.low.*along);
        bounds.high.*along = smaller(bounds.high.*along, outer.high.*along);
        if (bounds.low.*along >= bounds.high.*along)
        {
            return {};
        }
    }
    return bounds;
}
