// SPDX-License-Identifier: GPL-3.0-or-later
// The walls' set-up, and their passage through time.

#include "Walls.H"

void dem::Walls::define(
    const std::vector<WallSettings>& settings, WallSpace space)
{
    space_ = std::move(space);

    // STL holds seven digits, and OpenFOAM writes six by default.
    const Box& bounds = space_.bounds;
    sameSurface_ = smaller(
        1e-5 * bounds.largestAtCorners([](const Vec3& p) { return length(p); }),
        1e-3 * length(bounds.high - bounds.low));

    walls_.clear();
    lively_.clear();
    timeline_ = {};
    for (const WallSettings& wall : settings)
    {
        if (wall.shape || wall.motion.moves())
        {
            lively_.push_back(size());
        }
        walls_.emplace_back(wall);

        const WallMotion& motion = wall.motion;
        std::vector<double> breaks{
            wall.startTime, wall.endTime, motion.startTime, motion.endTime};
        constexpr int stepsInRamp = 100;
        for (int n = 1; n <= stepsInRamp && wall.rampTime > 0; ++n)
        {
            breaks.push_back(wall.startTime + wall.rampTime * n / stepsInRamp);
        }
        timeline_.addBreaks(breaks);
        timeline_.addBreaks(motion.breaks);
        timeline_.cycles.insert(
            timeline_.cycles.end(), motion.cycles.begin(), motion.cycles.end());
    }
}

double dem::Walls::smoothPartOf(const double duration) const
{
    // A sliver of a step would gain nothing.
    const double sliver = 1e-5 * duration + 1e-12 * absolute(time_);
    const double next = timeline_.nextBreak(time_ + sliver);
    return next < time_ + duration - sliver ? next - time_ : duration;
}

void dem::Walls::setPatches(
    std::vector<WallTriangle> triangles, const double longestReach)
{
    patches_ = std::make_unique<TriangleWall>(std::move(triangles));
    patches_->prepare(longestReach);
    longestReach_ = longestReach;
    for (const Wall& wall : walls_)
    {
        if (wall.settings().shape)
        {
            wall.settings().shape->prepare(longestReach + sameSurface_);
        }
    }
    images_ = presentImages();
    near_.clear();
}

std::vector<dem::Walls::Image> dem::Walls::presentImages() const
{
    std::vector<Image> images{{patches_.get(), nullptr, {}, {}}};
    for (const int index : lively_)
    {
        const Wall& wall = walls_[index];
        WallShape* const shape = wall.settings().shape.get();
        if (!shape || time_ > wall.settings().endTime)
        {
            continue;
        }

        // A wall that leaves by one periodic face comes back by the other.
        std::vector<Vec3> shifts{Vec3{}};
        for (const Vec3& period : space_.periods)
        {
            const Vec3 inBody =
                wall.frame().toBody(period) - wall.frame().toBody(Vec3{});
            const double laps = std::round(
                dot(wall.pose().shift, period) / dot(period, period));
            const std::size_t nKnown = shifts.size();
            for (std::size_t k = 0; k < nKnown; ++k)
            {
                const Vec3 middle = shifts[k] - laps * period;
                shifts[k] = middle;
                if (!shape->spans(
                        inBody,
                        wall.frame().toBody(
                            0.5 * (space_.bounds.low + space_.bounds.high)
                            - middle)))
                {
                    shifts.push_back(middle - period);
                    shifts.push_back(middle + period);
                }
            }
        }
        for (const Vec3& shift : shifts)
        {
            images.push_back({shape, &wall, shift, wall.frame()});
        }
    }
    return images;
}

void dem::Walls::step(const double duration)
{
    for (const int wall : lively_)
    {
        walls_[wall].step(time_, duration);
    }
    time_ += duration;
    lastStep_ = duration;
}

void dem::Walls::undoStep()
{
    time_ -= lastStep_;
    for (const int wall : lively_)
    {
        walls_[wall].undoStep(time_);
    }
}

double dem::Walls::longestStep() const
{
    double longest = forever;
    for (const int wall : lively_)
    {
        longest = smaller(longest, walls_[wall].settings().motion.longestStep);
    }
    return longest;
}

double dem::Walls::largestSpeed(const double duration) const
{
    double largest = 0;
    for (const Image& image : images_)
    {
        if (!image.wall || !image.wall->moves())
        {
            continue;
        }
        const WallMotion& motion = image.wall->settings().motion;
        const Pose& now = image.wall->pose();
        const double nSamples =
            smaller(larger(std::ceil(duration / motion.longestStep), 8.0), 1e4);
        for (int n = 0; n <= static_cast<int>(nSamples); ++n)
        {
            const Pose rate = motion.rateAt(time_ + duration * n / nSamples);

            // So short that a rotation's chord is its arc
            const double instant =
                smaller(duration, 1e-3 / (absolute(rate.angle) + tiny));
            const Frame later = motion.frameAt(
                {now.shift + instant * rate.shift,
                 now.angle + instant * rate.angle});
            largest = larger(
                largest, image.shape->travel(
                             image.wall->frame(), later,
                             space_.bounds.shifted(-image.shift))
                             / instant);
        }
    }
    return largest;
}

double dem::Walls::travel() const
{
    double largest = 0;
    for (const Image& image : images_)
    {
        if (image.wall && image.wall->moves())
        {
            largest = larger(
                largest, image.shape->travel(
                             image.listedFrame, image.wall->frame(),
                             space_.bounds.shifted(-image.shift)));
        }
    }
    return largest;
}

dem::Vec3
dem::Walls::velocityAt(const Vec3& centre, const WallPoint& point) const
{
    const Wall& wall = walls_[point.wall];
    if (!wall.moves())
    {
        return {};
    }
    const Vec3 velocity = wall.velocityAt(onWall(centre, point));

    // A patch stays where it is, though its facets are not quite round.
    return wall.settings().shape
               ? velocity
               : velocity - dot(velocity, point.normal) * point.normal;
}

dem::Vec3
dem::Walls::velocityBeyondMean(const Vec3& centre, const WallHit& hit) const
{
    const Wall& wall = walls_[hit.point.wall];
    if (!wall.moves() || !wall.settings().shape)
    {
        return {};
    }
    const WallMotion& motion = wall.settings().motion;
    const Pose rate = motion.rateAt(time_ - lastStep_ + hit.time);
    const Vec3 point = onWall(centre, hit.point);
    const Vec3 arm = point - wall.frame().pivot();
    return masked(
        rate.shift + cross(rate.angle * motion.axis, arm)
            - wall.velocityAt(point),
        space_.freeDirections);
}
