// SPDX-License-Identifier: GPL-3.0-or-later

#include "lubrication.H"
#include "ContactShares.H"
#include "filmResistance.H"

namespace
{

class Film
{
public:
    Film(const dem::Lubrication& settings, const closures::FilmResistance& law)
        : settings_(settings), law_(law),
          atActivation_(law.at(settings.activationGap)),
          atFloor_(law.at(settings.minGap))
    {
    }

    //- The mean over a step's travel, so that a fast sphere cannot skip the
    //  thinnest film
    double damping(const double radius, double gap, double travel) const
    {
        gap /= radius;
        travel = dem::larger(
            dem::absolute(travel) / radius, 1e-6 * settings_.minGap);
        const double mean =
            (integral(gap + travel / 2) - integral(gap - travel / 2)) / travel;
        return 6 * M_PI * settings_.viscosity * radius * mean;
    }

private:
    double integral(double gap) const
    {
        gap = dem::smaller(dem::larger(gap, 0.0), settings_.activationGap);
        return law_.integral(dem::larger(gap, settings_.minGap))
               + atFloor_ * dem::smaller(gap, settings_.minGap)
               - atActivation_ * gap;
    }

    dem::Lubrication settings_;
    closures::FilmResistance law_;
    double atActivation_;
    double atFloor_;
};

}

void dem::lubricatePairs(
    Particles& particles, const HotArray<Pair>& pairs, const Lubrication& film,
    const double deltaT)
{
    const Film between(film, closures::pairFilm);
    for (const auto [i, j] : pairs)
    {
        const Motion& a = particles.motion[i];
        const Motion& b = particles.motion[j];
        const Vec3 apart = xyz(b.position - a.position);
        const double distance = length(apart);
        const double gap = distance - a.radius() - b.radius();

        // The harmonic mean gives unequal spheres their limit in a thin film.
        const double radius = 2 / (a.predicted[3] + b.predicted[3]);
        if (gap > film.activationGap * radius || distance == 0)
        {
            continue;
        }
        const Vec3 normal = (1 / distance) * apart;
        const double closing = dot(xyz(a.predicted - b.predicted), normal);

        // The paper's speed is that of each sphere, half of the closing speed.
        const Vec4 force = packed(
            (between.damping(radius, gap, closing * deltaT) * closing / 2)
            * normal);
        particles.load[i].force -= force;
        particles.load[j].force += force;
    }
}

void dem::lubricateWalls(
    Particles& particles, Walls& walls, const Lubrication& film,
    const double deltaT, const double slipTime)
{
    const Film between(film, closures::wallFilm);
    std::vector<WallPoint> points;
    ContactShares shares;
    for (const Walls::NearParticle& near : walls.nearParticles())
    {
        const Motion& motion = particles.motion[near.particle];
        const Vec3 centre = xyz(motion.position);
        const double radius = motion.radius();
        const double reach = (1 + film.activationGap) * radius;
        walls.findPoints(near, centre, radius, reach, points);

        // Neighbouring facets have one film between them.
        shares.solve(points, reach);
        for (std::size_t n = 0; n < points.size(); ++n)
        {
            const WallPoint& point = points[n];
            const double closing =
                dot(xyz(motion.predicted) - walls.velocityAt(centre, point),
                    point.normal);
            const Vec3 force =
                (between.damping(
                     radius, point.distance - radius, closing * deltaT)
                 * closing * shares[n])
                * point.normal;
            particles.load[near.particle].force -= packed(force);
            walls.receive(centre, point, slipTime * force);
        }
    }
}

double dem::mostFilmDamping(const Lubrication& film, const double radius)
{
    return film.activationGap > 0 ? 6 * M_PI * film.viscosity * radius
                                        * closures::wallFilm.at(film.minGap)
                                  : 0;
}
