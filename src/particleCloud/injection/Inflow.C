// SPDX-License-Identifier: GPL-3.0-or-later

#include "Inflow.H"
#include "Vacancies.H"
#include "contactForce.H"
#include "Time.H"

namespace Foam
{
namespace
{

//- Simpson's rule, refined where a table has a corner or a jump. Many kinds of
//  Function1 cannot integrate themselves.
scalar integral(
    const std::function<scalar(scalar)>& f, const scalar from, const scalar to,
    const int depth = 0)
{
    constexpr int mostDepth = 24;
    const scalar span = to - from;
    const scalar ends = f(from) + f(to);
    const scalar middle = f(from + span / 2);
    const scalar quarters = f(from + span / 4) + f(to - span / 4);
    const scalar coarse = (ends + 4 * middle) / 6;
    const scalar fine = (ends + 2 * middle + 4 * quarters) / 12;
    if (depth == mostDepth
        || mag(fine - coarse) <= std::ldexp(1e-10, depth) * fine)
    {
        return span * fine;
    }
    return integral(f, from, from + span / 2, depth + 1)
           + integral(f, from + span / 2, to, depth + 1);
}

//- From the patch to a new centre, in radii: beyond the reach of its force
scalar standOff(const dem::ContactSettings& contact)
{
    const scalar range = contact.forceRange == dem::ForceRange::constant
                             ? contact.constantRange
                             : dem::mostRangeInDiameters;
    return 1 + 1e-6
           + (contact.type == dem::ContactType::softSphere ? 2 * range : 0);
}

}
}

Foam::Inflow::Inflow(PatchSurface surface, ParticleRecipe recipe, Rate rate)
    : surface_(std::move(surface)), recipe_(std::move(recipe)),
      rate_(std::move(rate))
{
}

Foam::scalar Foam::Inflow::volumeOf(const label index) const
{
    return recipe_.volume(index);
}

Foam::scalar
Foam::Inflow::amountOf(const label index, const scalar density) const
{
    return rate_.byNumber ? 1 : density * volumeOf(index);
}

bool Foam::Inflow::covers(
    const scalar owed, const label index, const scalar density) const
{
    // Round-off must not hold back the last of a whole number of particles.
    return owed >= (1 - 1e-6) * amountOf(index, density);
}

Foam::NewParticle Foam::Inflow::drawParticle(
    const label index, dem::Draws draws, const InjectionTarget& cloud) const
{
    const auto [onPatch, inward] = surface_.draw(draws);
    const dem::Vec3 velocity = toDem(recipe_.meanVelocity()) + speed * inward;

    // Spread over one step's travel, they form a stream and not sheets.
    const scalar lead = draws.uniform() * cloud.mesh.time().deltaTValue();
    const scalar depth =
        standOff(cloud.settings.contact) * recipe_.diameter(index) / 2;
    const dem::Vec3 start =
        surface_.liftedClear(onPatch + depth * inward, inward, depth);
    NewParticle particle = recipe_.particle(index, start + lead * velocity);
    particle.velocity += recipe_.plane().velocity(toFoam(speed * inward));
    return particle;
}

void Foam::Inflow::admitDue(InjectionTarget& cloud, Progress& progress) const
{
    constexpr std::size_t batchSize = 1024;
    const scalar density = cloud.settings.materials[material].rho;
    const scalar radius = largestDiameter() / 2;
    const dem::Box zone = surface_.bounds().grown(
        (3 * standOff(cloud.settings.contact) + 1) * radius
        + (mag(recipe_.meanVelocity()) + speed)
              * cloud.mesh.time().deltaTValue());
    const Vacancies vacancies(cloud, cloud.walls, zone, radius);
    dem::SphereSet admitted(zone, radius, cloud.periods);

    std::size_t nTries = 4;
    while (nTries <= batchSize
           && covers(progress.owed, progress.number, density))
    {
        progress.nSearches = (progress.nSearches + 1) % labelMax;
        std::vector<NewParticle> tries;
        std::vector<dem::Sphere> spheres;
        scalar owed = progress.owed;
        for (label index = progress.number;
             tries.size() < batchSize && covers(owed, index, density); ++index)
        {
            const dem::Draws draws =
                recipe_.placing(index).branch(progress.nSearches);
            for (std::size_t n = 0; n < nTries; ++n)
            {
                tries.push_back(drawParticle(index, draws.branch(n), cloud));
                spheres.push_back(
                    {toDem(tries.back().position), tries.back().diameter / 2});
            }
            owed -= amountOf(index, density);
        }

        const std::vector<Verdict> verdicts = vacancies.judge(spheres);
        for (std::size_t first = 0; first < tries.size(); first += nTries)
        {
            std::size_t n = first;
            while (n < first + nTries
                   && (verdicts[n].hindrance != Hindrance::none
                       || admitted.overlaps(spheres[n])))
            {
                ++n;
            }
            if (n == first + nTries)
            {
                nTries *= 4;
                break;
            }
            admitted.add(spheres[n]);
            const label id = cloud.takeIds(*this, 1);
            if (verdicts[n].cell >= 0)
            {
                cloud.added.push_back(
                    cloud.made(*this, tries[n], id, verdicts[n].cell));
            }
            progress.owed -= amountOf(progress.number++, density);
        }
    }
}

Foam::Inflow::Delivery
Foam::Inflow::feed(InjectionTarget& cloud, Progress& progress) const
{
    const scalar density = cloud.settings.materials[material].rho;
    const auto volumeOnItsWay = [&]
    {
        return min(progress.owed / amountOf(progress.number, density), 1.0)
               * volumeOf(progress.number);
    };
    Delivery delivery;
    delivery.steadyVolume = -volumeOnItsWay();

    const Time& time = cloud.mesh.time();
    const scalar from = max(time.value() - time.deltaTValue(), startTime);
    const scalar to = min(time.value(), endTime);
    if (to > from)
    {
        progress.owed += integral(rate_.value, from, to);
    }

    const label first = progress.number;
    if (covers(progress.owed, first, density))
    {
        admitDue(cloud, progress);
    }
    for (label index = first; index < progress.number; ++index)
    {
        ++delivery.number;
        delivery.smallestDiameter =
            min(delivery.smallestDiameter, recipe_.diameter(index));
        delivery.mass += density * volumeOf(index);
    }
    delivery.steadyVolume += delivery.mass / density + volumeOnItsWay();
    delivery.blocked = covers(progress.owed, progress.number, density);
    return delivery;
}
