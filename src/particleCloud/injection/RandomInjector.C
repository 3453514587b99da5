// SPDX-License-Identifier: GPL-3.0-or-later
// How many particles a request stands for, and whether they can fit.

#include "RandomInjector.H"
#include "InjectionTarget.H"
#include "demConversions.H"
#include "machineMemory.H"

Foam::RandomInjector::RandomInjector(
    const Amount& amount, ParticleRecipe recipe, MeshRegion region)
    : recipe_(std::move(recipe)), region_(std::move(region)), amount_(amount)
{
    // Random close packing of equal spheres, and of equal discs
    constexpr scalar closestInSpace = 0.64;
    constexpr scalar closestInPlane = 0.84;

    // A sample spares drawing every size of an absurd request.
    constexpr label nSamples = 1000;
    scalar meanVolume = 0;
    for (label index = 0; index < nSamples; ++index)
    {
        meanVolume += recipe_.volume(index) / nSamples;
    }
    const scalar count = max(amount.count, amount.volume / meanVolume);
    if (count > labelMax)
    {
        refuse(
            "That is about " + Foam::name(count)
            + " particles, too many to number. Lengths are in metres.");
    }
    solidFraction_ = count * meanVolume / region_.volume();
    if (solidFraction_ < 1)
    {
        refuseBeyondMemory(count, amount.origin);
    }
    if (count < nSamples || solidFraction_ < (count < 1e6 ? 10 : 1))
    {
        drawSizes(amount);
    }

    if (count_ == 0 && solidFraction_ == 0)
    {
        refuse("That is less than half a particle. Ask for more.");
    }
    if (areaFraction_ > closestInPlane)
    {
        refuse(
            "The particles would cover " + Foam::name(areaFraction_)
            + " of the plane, and at random they jam near 0.8. A solid "
              "fraction counts the mesh's whole depth. Ask for fewer.");
    }
    if (areaFraction_ == 0 && solidFraction_ > closestInSpace)
    {
        refuse(
            "The particles would fill " + Foam::name(solidFraction_)
            + " of the region, and at random they jam near 0.6. Ask for fewer, "
              "or enlarge the region.");
    }
}

void Foam::RandomInjector::drawSizes(const Amount& amount)
{
    scalar volume = 0;
    scalar area = 0;
    scalar sumOfRadii = 0;
    for (;; ++count_)
    {
        const scalar radius = recipe_.diameter(count_) / 2;
        if (count_ >= amount.count
            && volume + recipe_.volume(count_) / 2 > amount.volume)
        {
            break;
        }
        volume += recipe_.volume(count_);
        area += M_PI * sqr(radius);
        sumOfRadii += radius;
        radii_.smallest = min(radii_.smallest, radius);
        largestRadius_ = max(largestRadius_, radius);
    }
    radii_.mean = sumOfRadii / max(count_, 1);
    solidFraction_ = volume / region_.volume();

    const vector& free = recipe_.plane().free();
    if (cmptSum(free) == 2)
    {
        const dem::Box& bounds = region_.bounds();
        const scalar depth =
            toFoam(bounds.high - bounds.low) & (vector::one - free);
        areaFraction_ = area * depth / region_.volume();
    }
}

void Foam::RandomInjector::inject(InjectionTarget& cloud) const
{
    dem::Interiors solids(cloud.walls, cloud.periods);
    if (solids.empty())
    {
        fill(cloud);
        return;
    }

    // Only now is it known which solid walls act, and where they are.
    MeshRegion rest = region_;
    rest.leaveOut(std::move(solids));
    if (rest.volume() == 0)
    {
        refuse(
            "All of the region is inside walls with 'solid true'. Move it, or "
            "give 'solid false' to a wall that is to hold particles.");
    }
    Amount amount = amount_;
    amount.volume *= amount.isShare ? rest.volume() / region_.volume() : 1;
    RandomInjector around(amount, recipe_, std::move(rest));
    around.setSource(*this);
    around.fill(cloud);
}

bool Foam::RandomInjector::mix(const Injector& first, const Injector& second)
{
    const auto* a = dynamic_cast<const RandomInjector*>(&first);
    const auto* b = dynamic_cast<const RandomInjector*>(&second);
    return a && b && !a->fixed && a->region_.isSameAs(b->region_);
}

std::pair<dem::Separator::Radii, Foam::scalar> Foam::RandomInjector::radiiWith(
    const std::vector<dem::Particle>& companions) const
{
    scalar smallest = radii_.smallest;
    scalar largest = largestRadius_;
    vector2D sumAndCount(Zero);
    for (const dem::Particle& particle : companions)
    {
        smallest = min(smallest, particle.motion.radius());
        largest = max(largest, particle.motion.radius());
        sumAndCount += vector2D(particle.motion.radius(), 1);
    }
    reduce(sumAndCount, sumOp<vector2D>());
    sumAndCount += count_ * vector2D(radii_.mean, 1);

    // Single precision hides the round-off, which depends on the ranks.
    const auto mean = static_cast<float>(sumAndCount.x() / sumAndCount.y());
    return {
        {returnReduce(smallest, minOp<scalar>()), mean},
        returnReduce(largest, maxOp<scalar>())};
}

void Foam::RandomInjector::refuse(const std::string& advice) const
{
    FatalErrorInFunction << amount_.origin.c_str() << nl << advice.c_str()
                         << exit(FatalError);
}
