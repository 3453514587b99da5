// SPDX-License-Identifier: GPL-3.0-or-later
// The size and motion of an injector's nth particle, which follow from its
// seed, its name and n alone.

#ifndef ParticleRecipe_H
#define ParticleRecipe_H

#include "Injector.H"
#include "MeshPlane.H"
#include "Particles.H"
#include "sizeLaws.H"

namespace Foam
{

class ParticleRecipe
{
public:
    struct Motion
    {
        vector velocity;

        //- Of each component of a random velocity that is added
        scalar velocityRms;

        vector spin;
    };

    ParticleRecipe(
        const polyMesh& mesh, const word& name, label seed, dem::SizeLaw sizes,
        const Motion& motion);

    const MeshPlane& plane() const { return plane_; }

    const vector& meanVelocity() const { return motion_.velocity; }

    scalar velocityRms() const { return motion_.velocityRms; }

    scalar largestDiameter() const { return sizes_.largest; }

    scalar diameter(label index) const;

    scalar volume(const label index) const
    {
        return dem::bodyVolume(diameter(index) / 2, cylinderDepth);
    }

    //- Zero for spheres
    scalar cylinderDepth = 0;

    //- The random numbers with which to place the particle
    dem::Draws placing(label index) const;

    NewParticle particle(label index, const dem::Vec3& position) const;

private:
    MeshPlane plane_;
    dem::Draws draws_;
    dem::SizeLaw sizes_;
    Motion motion_;
};

}

#endif
