// SPDX-License-Identifier: GPL-3.0-or-later
// Particles at random places in a region, without overlap. They are scattered
// clear of walls and earlier particles, and then pushed apart.
//
//     bed { type random; material glass; diameter 1e-3; solidFraction 0.5; }

#ifndef RandomInjector_H
#define RandomInjector_H

#include "MeshRegion.H"
#include "ParticleRecipe.H"
#include "Separator.H"
#include "SphereSet.H"

namespace Foam
{

class Vacancies;

class RandomInjector : public Injector
{
public:
    //- A number of particles or, where that is zero, their volume
    struct Amount
    {
        scalar count;
        scalar volume;

        //- The entry that asks for it, for messages
        string origin;

        //- Whether the volume is a share of the region's, which solid walls cut
        bool isShare = false;
    };

    //- Refuses an amount that cannot fit
    RandomInjector(
        const Amount& amount, ParticleRecipe recipe, MeshRegion region);

    //- Whether both fill one region at random, and the first's particles may
    //  still move to make room for the second's
    static bool mix(const Injector& first, const Injector& second);

    //- Particles that the cloud has yet to take in are pushed apart with these
    void inject(InjectionTarget& cloud) const override;

private:
    void fill(InjectionTarget& cloud) const;

    void drawSizes(const Amount& amount);

    void refuse(const std::string& advice) const;

    //- Without a cover, in the region's bounds
    dem::Sphere drawSphere(
        label index, dem::Draws draws,
        const std::optional<CellCover>& cover) const;

    //- Add these particles to the spheres of their ranks
    void scatter(
        std::vector<label> indices, label turn, const InjectionTarget& cloud,
        const Vacancies& vacancies, const std::optional<CellCover>& cover,
        dem::Particles& spheres) const;

    //- Of its own particles and those that it mixes with, and the largest
    std::pair<dem::Separator::Radii, scalar>
    radiiWith(const std::vector<dem::Particle>& companions) const;

    ParticleRecipe recipe_;
    MeshRegion region_;
    Amount amount_;
    label count_ = 0;
    scalar solidFraction_ = 0;

    //- The share of a planar region that the particles cover
    scalar areaFraction_ = 0;

    dem::Separator::Radii radii_{GREAT, 0};
    scalar largestRadius_ = 0;
};

}

#endif
