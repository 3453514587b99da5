// SPDX-License-Identifier: GPL-3.0-or-later

#include "roundedCrease.H"

#include <algorithm>

//- The normal is at the lowest point of a parabola through the distances of
//  three facets.
dem::Vec3 dem::roundCrease(std::vector<WallPoint>& points)
{
    const WallPoint nearest = points.front();
    const auto adjoins = [&](const WallPoint& point)
    {
        return point.wall == nearest.wall
               && dot(point.normal, nearest.normal) > 0.966;
    };
    const auto ahead = std::find_if(points.begin() + 1, points.end(), adjoins);
    if (ahead == points.end())
    {
        return {};
    }
    const double turnAhead = length(ahead->normal - nearest.normal) + 1e-12;
    const Vec3 along = (1 / turnAhead) * (ahead->normal - nearest.normal);
    const double slopeAhead = (ahead->distance - nearest.distance) / turnAhead;

    // Without a facet behind, take one that is just about to become a minimum.
    double turnBehind = turnAhead;
    double slopeBehind = nearest.distance * turnBehind / 2;
    for (auto behind = ahead + 1; behind != points.end(); ++behind)
    {
        const Vec3 turn = behind->normal - nearest.normal;
        if (adjoins(*behind) && dot(turn, along) < -0.7 * length(turn))
        {
            turnBehind = length(turn);
            slopeBehind = (behind->distance - nearest.distance) / turnBehind;
            break;
        }
    }
    const double turn = (slopeBehind * turnAhead - slopeAhead * turnBehind)
                        / (2 * (slopeAhead + slopeBehind) + tiny);
    points.front().normal = unit(nearest.normal + turn * along);
    points.erase(std::remove_if(ahead, points.end(), adjoins), points.end());
    return turnAhead * along;
}

dem::Vec3 dem::creaseResistance(
    const Vec3& turn, const Vec3& velocity, const double normalForce,
    const double friction, const double massOverStep)
{
    const double angle = length(turn);
    const Vec3 across = (1 / (angle + tiny)) * turn;
    const double most = smaller(angle / 2, friction) * absolute(normalForce);

    // As with friction, no step may reverse the motion.
    const double stopping = massOverStep / 7 * dot(velocity, across);
    return -larger(smaller(stopping, most), -most) * across;
}
