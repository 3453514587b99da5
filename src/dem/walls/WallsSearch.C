// SPDX-License-Identifier: GPL-3.0-or-later
// Where particles touch or hit the walls.

#include "Walls.H"

#include "roundedCrease.H"

#include <algorithm>

namespace
{

//- A wall that is laid on a patch takes its place
constexpr double headStartOverPatches = 1e-5;

//- Within 2.5 degrees
bool areParallel(const dem::WallPoint& a, const dem::WallPoint& b)
{
    return dot(a.normal, b.normal) > 0.999;
}

}

void dem::Walls::rebuild(const Particles& particles, const Reach& reach)
{
    images_ = presentImages();
    for (const Image& image : images_)
    {
        image.shape->clearList();
    }
    near_.clear();
    entries_.clear();
    const int nImages = static_cast<int>(images_.size());
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        const Motion& motion = particles.motion[i];
        if (motion.fixed())
        {
            continue;
        }
        const Vec3 centre = xyz(motion.position);
        const double limit =
            (reach.radiusFactor + creaseReach) * motion.radius() + reach.margin;
        const int first = static_cast<int>(entries_.size());
        for (int index = 0; index < nImages; ++index)
        {
            const Image& image = images_[index];
            const int handle = image.shape->list(
                image.wall ? image.listedFrame.toBody(centre - image.shift)
                           : centre,
                image.wall ? limit + sameSurface_ : limit, reach.margin);
            if (handle >= 0)
            {
                entries_.push_back({index, handle});
            }
        }
        if (const int end = static_cast<int>(entries_.size()); end > first)
        {
            near_.push_back({i, first, end});
        }
    }
}

void dem::Walls::addPoints(
    const Entry& entry, const Frame& frame, const Vec3& centre,
    const double radius, const double reach,
    std::vector<WallPoint>& points) const
{
    const Image& image = images_[entry.image];
    if (image.wall->presence() == 0)
    {
        return;
    }
    const double recess = (1 - image.wall->presence()) * radius;
    const std::size_t first = points.size();
    image.shape->addPoints(
        entry.handle, frame.toBody(centre - image.shift), reach - recess,
        points);
    for (std::size_t n = first; n < points.size(); ++n)
    {
        points[n].normal = frame.directionInSpace(points[n].normal);
        points[n].distance += recess;
        points[n].image = entry.image;
    }
}

bool dem::Walls::liesOn(const WallPoint& added, const WallPoint& patch) const
{
    return areParallel(added, patch)
           && added.distance - patch.distance
                  <= sameSurface_ + headStartOverPatches * patch.distance;
}

void dem::Walls::findPoints(
    const NearParticle& near, const Vec3& centre, const double radius,
    const double reach, std::vector<WallPoint>& points) const
{
    points.clear();
    int k = near.firstEntry;
    if (entries_[k].image == 0)
    {
        patches_->addPoints(entries_[k++].handle, centre, reach, points);
    }
    const std::size_t nOnPatches = points.size();
    for (; k < near.endEntry; ++k)
    {
        addPoints(
            entries_[k], images_[entries_[k].image].wall->frame(), centre,
            radius, nOnPatches > 0 ? reach + sameSurface_ : reach, points);
    }

    // The patch's point stays where it is, so that it still holds the sphere.
    for (std::size_t n = 0; n < nOnPatches; ++n)
    {
        const WallPoint* nearest = nullptr;
        for (std::size_t added = nOnPatches; added < points.size(); ++added)
        {
            const WallPoint& point = points[added];
            if (liesOn(point, points[n])
                && (!nearest || point.distance < nearest->distance))
            {
                nearest = &point;
            }
        }
        if (nearest)
        {
            points[n].wall = nearest->wall;
            points[n].image = nearest->image;
        }
    }

    if (points.size() > 1)
    {
        keepLocalMinima(points);
        while (points.size() > 1 && points.back().distance > reach)
        {
            points.pop_back();
        }
    }
}

std::optional<dem::WallHit> dem::Walls::pushBy(
    const Entry& entry, const Vec3& centre, const Vec3& velocity,
    const double radius, const double elapsed) const
{
    const Image& image = images_[entry.image];
    const Frame& frame = image.wall->frame();
    std::vector<WallPoint> points;
    image.shape->addPoints(
        entry.handle, frame.toBody(centre - image.shift),
        image.wall->presence() * radius, points);
    const double growth = image.wall->presenceRate() * radius;
    for (WallPoint& point : points)
    {
        point.image = entry.image;
        point.normal = unit(masked(
            frame.directionInSpace(point.normal), space_.freeDirections));
        const Vec3 wallVelocity =
            masked(velocityAt(centre, point), space_.freeDirections)
            - growth * point.normal;
        if (dot(velocity - wallVelocity, point.normal) > 1e-3 * growth)
        {
            return WallHit{elapsed, point, wallVelocity};
        }
    }
    return std::nullopt;
}

std::optional<dem::WallHit> dem::Walls::hitOn(
    const Entry& entry, const Vec3& centre, const Vec3& velocity, double radius,
    const double elapsed) const
{
    const Image& image = images_[entry.image];
    if (image.wall && image.wall->presenceRate() > 0)
    {
        if (const auto push = pushBy(entry, centre, velocity, radius, elapsed))
        {
            return push;
        }
    }
    const double timeLeft = lastStep_ - elapsed;
    Vec3 start = centre - image.shift;
    Vec3 path = timeLeft * velocity;
    const bool moves = image.wall && image.wall->moves();
    if (moves)
    {
        const Vec3 end = image.wall->frame().toBody(start + path);
        start = image.wall->frameWithinStep(elapsed / lastStep_).toBody(start);
        path = end - start;
    }
    radius *= image.wall ? image.wall->presence() : 1;
    const auto impact =
        radius > 0 ? image.shape->impact(entry.handle, start, path, radius)
                   : std::nullopt;
    if (!impact)
    {
        return std::nullopt;
    }

    WallHit hit{
        elapsed + impact->pathFraction * timeLeft,
        {-impact->normal, radius, impact->wall, entry.image},
        {}};
    Vec3& normal = hit.point.normal;
    if (moves)
    {
        normal = image.wall->frameWithinStep(hit.time / lastStep_)
                     .directionInSpace(normal);
    }
    hit.wallVelocity = masked(
        velocityAt(centre + (hit.time - elapsed) * velocity, hit.point),
        space_.freeDirections);
    normal = unit(masked(normal, space_.freeDirections));

    // In a turning frame the path is a chord, which may cut a wall that the
    // sphere is leaving.
    const Vec3 relative = velocity - hit.wallVelocity;
    const double roundOff = 1e-12 * length(hit.wallVelocity);
    if (dot(relative, normal) <= 1e-8 * length(relative) + roundOff)
    {
        return std::nullopt;
    }
    return hit;
}

std::optional<dem::WallHit> dem::Walls::firstHit(
    const NearParticle& near, const Vec3& centre, const Vec3& velocity,
    const double radius, const double elapsed) const
{
    std::optional<WallHit> first;
    for (int k = near.firstEntry; k < near.endEntry; ++k)
    {
        const auto hit = hitOn(entries_[k], centre, velocity, radius, elapsed);
        const double headStart = first && first->point.image == 0
                                     ? headStartOverPatches * radius
                                     : 0;
        if (hit
            && (!first || hit->time < first->time
                || (hit->time - first->time) * length(velocity) < headStart))
        {
            first = hit;
        }
    }
    if (first && first->point.image == 0 && near.endEntry > near.firstEntry + 1)
    {
        handToAddedWall(
            near, centre + (first->time - elapsed) * velocity, *first);
    }
    return first;
}

void dem::Walls::handToAddedWall(
    const NearParticle& near, const Vec3& centre, WallHit& hit) const
{
    const double radius = hit.point.distance;
    std::vector<WallPoint> points;
    for (int k = near.firstEntry + 1; k < near.endEntry; ++k)
    {
        const Wall& wall = *images_[entries_[k].image].wall;
        addPoints(
            entries_[k],
            wall.moves() ? wall.frameWithinStep(hit.time / lastStep_)
                         : wall.frame(),
            centre, radius, radius + sameSurface_, points);
    }
    for (const WallPoint& point : points)
    {
        // One that is moving off the patch could not keep the sphere inside.
        const Vec3 velocity =
            masked(velocityAt(centre, point), space_.freeDirections);
        const double across = dot(velocity, hit.point.normal);
        if (liesOn(point, hit.point)
            && absolute(across) <= 0.05 * length(velocity))
        {
            hit.point.wall = point.wall;
            hit.point.image = point.image;
            hit.wallVelocity = velocity - across * hit.point.normal;
            return;
        }
    }
}

double dem::Walls::clearance(const Vec3& point, double reach) const
{
    for (const Image& image : images_)
    {
        if (!image.wall)
        {
            reach = image.shape->distance(point, reach);
        }
        else if (image.wall->presence() > 0)
        {
            reach = image.shape->distance(
                image.wall->frame().toBody(point - image.shift), reach);
        }
    }
    return reach;
}
