// SPDX-License-Identifier: GPL-3.0-or-later
// A class of particles, by the keys minDiameter, maxDiameter and material.

#ifndef ParticleSelection_H
#define ParticleSelection_H

#include "CloudSettings.H"
#include "Particles.H"

namespace Foam
{

class ParticleSelection
{
public:
    ParticleSelection() = default;

    ParticleSelection(const dictionary& dict, const CloudSettings& settings);

    bool has(const dem::Particles& particles, const int i) const
    {
        const scalar diameter = 2 * particles.motion[i].radius();
        return diameter >= least_ && diameter < beyond_
               && (material_ < 0
                   || particles.identity[i].material == material_);
    }

private:
    scalar least_ = 0;
    scalar beyond_ = GREAT;
    label material_ = -1;
};

}

#endif
