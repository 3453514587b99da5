// SPDX-License-Identifier: GPL-3.0-or-later
// The cloud as an injector sees it.

#ifndef InjectionTarget_H
#define InjectionTarget_H

#include "CellLocator.H"
#include "Walls.H"

namespace Foam
{

struct InjectionTarget
{
    const polyMesh& mesh;
    const CloudSettings& settings;
    const CellLocator& locator;
    const std::vector<dem::Vec3>& periods;
    const dem::Walls& walls;

    //- Of the particles that were there before
    scalar largestDiameter;

    const dem::Particles& particles;

    label& nextId;

    //- This rank's new particles, which the cloud has yet to take in
    std::vector<dem::Particle> added;

    //- If it is set, it may take and clear those at any add()
    std::function<void(std::vector<dem::Particle>&)> takeEarly{};

    void add(const dem::Particle& particle);

    //- Every rank takes the same ids. Returns the first.
    label takeIds(const ParticleSource& source, label count);

    dem::Particle made(
        const ParticleSource& source, const NewParticle& given, label id,
        label cell) const;
};

}

#endif
