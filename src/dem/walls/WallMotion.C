// SPDX-License-Identifier: GPL-3.0-or-later

#include "WallMotion.H"

dem::Pose dem::WallMotion::rateAt(const double time) const
{
    if (time < startTime || time > endTime)
    {
        return {};
    }
    return {
        velocity ? velocity(time) : Vec3{},
        angularSpeed ? angularSpeed(time) : 0};
}

dem::Pose
dem::WallMotion::changeOver(const double time, const double duration) const
{
    const Vec4 change = integral(
        [&](const double now)
        {
            const Pose rate = rateAt(now);
            return packed(rate.shift, rate.angle);
        },
        larger(time, startTime), smaller(time + duration, endTime));
    return {xyz(change), change[3]};
}
