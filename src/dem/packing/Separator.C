// SPDX-License-Identifier: GPL-3.0-or-later

#include "Separator.H"

#include "ContactShares.H"
#include "ClosedSurface.H"

namespace dem
{
namespace
{

constexpr double firstSwelling = 0.01;
constexpr double skinInMeanRadii = 0.7;

//- Swollen spheres that overlap by less than this are truly apart
constexpr double harmlessOverlap = 0.8;

Vec3 rounded(const Vec3& v)
{
    return {std::rint(v.x), std::rint(v.y), std::rint(v.z)};
}

}
}

dem::Separator::Separator(
    Particles& particles, Domain& domain, Walls& walls, const Region& region,
    const Radii& radii)
    : particles_(particles), domain_(domain), walls_(walls), region_(region),
      surface_(std::move(region_.surface)), skin_(skinInMeanRadii * radii.mean),
      quantum_(std::ldexp(
          1, std::ilogb(larger(radii.smallest, 1e-3 * radii.mean)) - 18))
{
}

double dem::Separator::haloWidth(const Radii& radii, const double largestRadius)
{
    return 2 * (1 + firstSwelling) * largestRadius
           + skinInMeanRadii * radii.mean;
}

void dem::Separator::rebuild()
{
    const Reach reach{1 + swelling_, skin_};
    std::vector<ContactRecord> noRecords;
    domain_.migrate(particles_, noRecords);
    origins_.resize(particles_.nOwned());
    nearSurface_.clear();
    for (int i = 0; i < particles_.nOwned(); ++i)
    {
        const Motion& motion = particles_.motion[i];
        origins_[i] = xyz(motion.position);
        if (surface_ && !motion.fixed()
            && surface_->cuts(
                origins_[i], reach.radiusFactor * motion.radius() + skin_))
        {
            nearSurface_.push_back(i);
        }
    }
    walls_.rebuild(particles_, reach);
    domain_.createGhosts(particles_);
    search_.find(particles_, reach, pairs_);
    domain_.dropHiddenPairs(particles_, pairs_);
}

void dem::Separator::pushPairs()
{
    spheres_.resize(particles_.nWithGhosts());
    pushes_.assign(spheres_.size(), {});
    for (std::size_t i = 0; i < spheres_.size(); ++i)
    {
        const Vec4 scaled = (1 / quantum_) * particles_.motion[i].position;
        spheres_[i].v = packed(rounded(xyz(scaled)), scaled[3]);
    }

    for (const auto& [i, j] : pairs_)
    {
        const Vec4& a = spheres_[i].v;
        const Vec4& b = spheres_[j].v;
        const Vec3 apart = xyz(a - b);
        const double touching = a[3] + b[3];
        const double reach = (1 + swelling_) * touching;
        if (dot(apart, apart) >= reach * reach)
        {
            continue;
        }
        const double overlap = reach - length(apart);
        const Vec3 way = overlap * unit(apart);

        // The smaller gives way, or its many fellows would shake the larger.
        const double weights = a[3] * a[3] + b[3] * b[3];
        Push& first = pushes_[i];
        Push& second = pushes_[j];
        first.sum = first.sum + rounded(b[3] * b[3] / weights * way);
        second.sum = second.sum - rounded(a[3] * a[3] / weights * way);
        const double relative = overlap / (swelling_ * touching);
        first.overlap = larger(first.overlap, relative);
        second.overlap = larger(second.overlap, relative);
    }
}

void dem::Separator::pushOffWall(const int i, const Vec3& way)
{
    Push& push = pushes_[i];
    const double radii = length(way) / particles_.motion[i].radius();
    push.byWalls = push.byWalls + rounded((1 / quantum_) * way);
    push.overlap = larger(push.overlap, radii / swelling_);
    push.deepInWall = push.deepInWall || radii > 0.4;
}

void dem::Separator::pushOffWalls()
{
    std::vector<WallPoint> points;
    ContactShares shares;
    for (const Walls::NearParticle& near : walls_.nearParticles())
    {
        const Vec4 sphere = quantum_ * spheres_[near.particle].v;
        const double reach = (1 + swelling_) * sphere[3];
        walls_.findPoints(near, xyz(sphere), sphere[3], reach, points);
        pushes_[near.particle].nearWall = true;
        shares.solve(points, reach);
        for (std::size_t n = 0; n < points.size(); ++n)
        {
            pushOffWall(
                near.particle,
                shares[n] * (points[n].distance - reach) * points[n].normal);
        }
    }
    for (const int i : nearSurface_)
    {
        const Vec4 sphere = quantum_ * spheres_[i].v;
        pushes_[i].nearWall = true;
        pushOffWall(
            i, surface_->wayOff(xyz(sphere), (1 + swelling_) * sphere[3]));
    }
    for (int i = 0; i < particles_.nOwned(); ++i)
    {
        const Vec4 sphere = quantum_ * spheres_[i].v;
        const double reach = (1 + swelling_) * sphere[3];
        if (particles_.motion[i].fixed())
        {
            pushes_[i] = {};
        }
        else if (!region_.holds(xyz(sphere), reach + skin_))
        {
            pushes_[i].nearWall = true;
            pushOffWall(i, region_.wayIn(xyz(sphere), reach));
        }
    }
}

double dem::Separator::move()
{
    constexpr double gain = 0.5;
    constexpr double momentum = 0.93;
    double displacementSqr = 0;
    for (int i = 0; i < particles_.nOwned(); ++i)
    {
        Motion& motion = particles_.motion[i];
        if (motion.fixed())
        {
            continue;
        }

        // Short steps, and no crowd's push, keep a centre before its wall.
        const Push& push = pushes_[i];
        const Vec3 step = masked(
            push.deepInWall ? gain * push.byWalls
                            : momentum * xyz(motion.velocity)
                                  + gain * (push.sum + push.byWalls),
            walls_.freeDirections());
        const double longest =
            larger(0.2 * motion.radius(), push.nearWall ? 0 : 0.3 * skin_)
            / quantum_;
        const Vec3 taken =
            rounded(longest / larger(length(step), longest) * step);

        const Vec3 position = quantum_ * (xyz(spheres_[i].v) + taken);
        motion.velocity = packed(taken, motion.inverseMass());
        motion.position = packed(position, motion.radius());
        const Vec3 moved = position - origins_[i];
        displacementSqr = larger(displacementSqr, dot(moved, moved));
    }
    return displacementSqr;
}

bool dem::Separator::run()
{
    // Less swelling is slower, but finds room where there is little.
    constexpr double leastSwelling = firstSwelling / 20;
    constexpr int patience = 100;
    constexpr double progress = 0.9;

    swelling_ = firstSwelling;
    rebuild();
    particles_.reorder(search_.spatialOrder(particles_, {1, skin_}));
    rebuild();

    double overlapToBeat = forever;
    for (int nIdle = 0;; ++nIdle)
    {
        pushPairs();
        pushOffWalls();
        Maxima overlap{};
        for (int i = 0; i < particles_.nOwned(); ++i)
        {
            overlap[0] = larger(overlap[0], pushes_[i].overlap);
        }
        domain_.takeLargestOfAllRanks(overlap);

        if (overlap[0] < harmlessOverlap)
        {
            return true;
        }
        if (overlap[0] < overlapToBeat)
        {
            overlapToBeat = progress * overlap[0];
            nIdle = 0;
        }
        else if (nIdle >= patience)
        {
            if (swelling_ / 4 < leastSwelling)
            {
                return false;
            }
            swelling_ /= 4;
            overlapToBeat = forever;
        }

        Maxima displacementSqr{move()};
        domain_.takeLargestOfAllRanks(displacementSqr);
        if (4 * displacementSqr[0] > skin_ * skin_)
        {
            rebuild();
        }
        else
        {
            domain_.updateGhosts(particles_);
        }
    }
}

std::vector<int> dem::Separator::stuck() const
{
    std::vector<int> indices;
    for (int i = 0; i < particles_.nOwned(); ++i)
    {
        if (pushes_[i].overlap >= harmlessOverlap)
        {
            indices.push_back(i);
        }
    }
    return indices;
}
