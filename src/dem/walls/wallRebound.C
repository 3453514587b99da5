// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallRebound.H"
#include "collisionImpulse.H"

void dem::reboundFromWalls(
    Particles& particles, Walls& walls, const ContactSettings& settings,
    const double deltaT)
{
    // A particle wedged in a corner waits there for the rest of the step.
    constexpr int mostBounces = 16;

    for (const Walls::NearParticle& near : walls.nearParticles())
    {
        const Motion& motion = particles.motion[near.particle];
        const int material = particles.identity[near.particle].material;
        Vec3 velocity = xyz(motion.velocity);
        Vec3 spin = xyz(motion.surfaceSpin);
        Vec3 position = xyz(motion.position) - deltaT * velocity;
        double elapsed = 0;

        int nBounces = 0;
        for (; nBounces < mostBounces; ++nBounces)
        {
            const auto hit = walls.firstHit(
                near, position, velocity, motion.radius(), elapsed);
            const double until = hit ? hit->time : deltaT;
            position = position + (until - elapsed) * velocity;
            elapsed = until;
            if (!hit)
            {
                break;
            }
            const Kick kick = collisionKick(
                settings
                    .rebounds[hit->point.wall * settings.nMaterials + material],
                hit->point.normal, velocity - hit->wallVelocity, spin, 1);
            velocity = velocity + kick.velocity;
            spin = spin + kick.surfaceSpin;
            walls.receive(
                position, hit->point,
                (-1 / motion.inverseMass()) * kick.velocity);
        }
        if (nBounces > 0)
        {
            particles.deflect(near.particle, position, velocity, spin);
        }
    }
}

void dem::pushOutOfWalls(Particles& particles, const Walls& walls)
{
    if (!walls.hasShapes())
    {
        return;
    }
    std::vector<WallPoint> points;
    for (const Walls::NearParticle& near : walls.nearParticles())
    {
        Motion& motion = particles.motion[near.particle];
        const double reach = (1 - 1e-3) * motion.radius();
        walls.findPoints(
            near, xyz(motion.position), motion.radius(), reach, points);
        Vec3 shift{};
        for (const WallPoint& point : points)
        {
            // A wall that grows does so by collisions.
            if (point.image > 0 && walls[point.wall].presenceRate() == 0)
            {
                const double depth =
                    reach - point.distance + dot(shift, point.normal);
                shift = shift - larger(depth, 0.0) * point.normal;
            }
        }
        motion.position += packed(masked(shift, walls.freeDirections()));
    }
}
