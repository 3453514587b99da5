// SPDX-License-Identifier: GPL-3.0-or-later

#include "StepLimit.H"
#include "ContactScales.H"
#include "lubrication.H"

#include <algorithm>

dem::StepLimit::StepLimit(
    const ContactSettings& settings, const Sizes& sizes, const double gravity,
    const double freeTravel)
    : smallestRadius_(sizes.smallestRadius)
{
    if (settings.type != ContactType::softSphere)
    {
        travelPerStep_ = freeTravel;
        // A particle at rest on a wall then hops by about 1% of its diameter.
        // A bed of hard spheres would be stirred by that much.
        if (gravity > 0)
        {
            const double hop =
                settings.type == ContactType::none ? 0.01 : 0.001;
            fixedStep_ = std::sqrt(4 * hop * smallestRadius_ / gravity);
        }
        return;
    }

    radiiPerStep_ = 2 * settings.particleCFL;
    const std::size_t nMaterials = sizes.byMaterial.size();
    for (std::size_t a = 0; a < nMaterials; ++a)
    {
        const auto [radius, mass] = sizes.byMaterial[a];
        if (mass == 0)
        {
            continue;
        }

        // Films are explicit dashpots, and a sphere may have several.
        constexpr double filmDampingPerStep = 0.3;
        fixedStep_ = smaller(
            fixedStep_,
            filmDampingPerStep * mass
                / (mostFilmDamping(settings.lubrication, radius) + tiny));
        for (std::size_t b = 0; b < nMaterials; ++b)
        {
            const Sizes::Smallest& other = sizes.byMaterial[b];
            if (other.mass > 0)
            {
                addContact(
                    settings, settings.pairs[a * nMaterials + b],
                    mass * other.mass / (mass + other.mass),
                    radius * other.radius / (radius + other.radius), 2);
            }
        }
        for (std::size_t law = a; law < settings.walls.size();
             law += nMaterials)
        {
            addContact(settings, settings.walls[law], mass, radius, 1);
        }
    }
}

void dem::StepLimit::addContact(
    const ContactSettings& settings, const Coefficients<double>& law,
    const double mass, const double radius, const double closingPerSpeed)
{
    if (law.stiffness <= 0)
    {
        return;
    }
    const bool isHertz = settings.normal == NormalLaw::Hertz;

    const ContactScales scales(settings.normal, law, mass, radius);

    // In a dense pack, explicit dashpots are unstable beyond this.
    const double dampingPerStep = isHertz ? 0.15 : 0.2;

    // In longer steps, a collision's error could exceed what its dashpot takes.
    const double withoutGain =
        larger(scales.radians() / 15, 2.2 * std::sqrt(law.damping));
    const double radiansPerStep = std::min(
        {scales.radians() / settings.stepsPerCollision, withoutGain,
         dampingPerStep / larger(law.damping, tiny)});

    const double step = radiansPerStep / scales.frequency(closingPerSpeed);
    if (isHertz)
    {
        hertzStepAtUnitSpeed_ = smaller(hertzStepAtUnitSpeed_, step);
        hertzRadiansPerStep_ = smaller(hertzRadiansPerStep_, radiansPerStep);
    }
    else
    {
        fixedStep_ = smaller(fixedStep_, step);
    }
}

double
dem::StepLimit::longestStep(const Extremes& extremes, const double gain) const
{
    const double speed = std::sqrt(extremes.speedSqr) + gain + tiny;
    const double radiiPerTime =
        std::sqrt(extremes.radiiPerTimeSqr) + gain / smallestRadius_ + tiny;
    return std::min(
        {fixedStep_, radiiPerStep_ / radiiPerTime, travelPerStep_ / speed,
         hertzStepAtUnitSpeed_ * std::pow(speed, -0.2),
         hertzRadiansPerStep_ / (std::sqrt(extremes.frequencySqr) + tiny)});
}

double dem::StepLimit::stepsFor(
    const double duration, const Extremes& extremes,
    const SpeedGain& gain) const
{
    const auto stepsNeededAt = [&](const double nSteps)
    {
        const double step = longestStep(
            extremes,
            gain.byWalls
                + smaller(gain.acceleration * duration / nSteps, gain.total));
        // The allowance keeps round-off from adding a step.
        return larger(std::ceil(duration / step * (1 - 1e-6)), 1.0);
    };

    // More steps mean less gain in each, so the answer lies between these.
    double enough = stepsNeededAt(1);
    double tooFew = stepsNeededAt(enough) - 1;
    while (enough - tooFew > larger(1.0, 1e-12 * enough))
    {
        const double middle = std::floor((enough + tooFew) / 2);
        (stepsNeededAt(middle) <= middle ? enough : tooFew) = middle;
    }
    return enough;
}
