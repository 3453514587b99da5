// SPDX-License-Identifier: GPL-3.0-or-later
// The fields of one class of particles, under a filter of their own.

#ifndef FilteredParticles_H
#define FilteredParticles_H

#include "AdaptiveFilter.H"
#include "CloudFunction.H"
#include "volFields.H"

namespace Foam
{

//- From the keys width, adaptive and particlesInFilter
class FilterChoice
{
public:
    FilterChoice(const dictionary& dict, bool adaptiveByDefault);

    //- Null until there has been a particle, unless the width was given
    AdaptiveFilter* forCloud(const fvMesh& mesh, const ParticleCloud& cloud);

private:
    scalar width_;
    scalar count_ = 0;
    std::unique_ptr<AdaptiveFilter> filter_;
};

class FilteredParticles
{
public:
    //- Other functions can find the fields only if they have a suffix, which
    //  may be empty
    FilteredParticles(
        const fvMesh& mesh, const ParticleSelection& selection,
        const std::optional<word>& suffix = std::nullopt);

    //- Collective. Returns the filter, or null if there is none yet.
    AdaptiveFilter*
    update(ParticleCloud& cloud, FilterChoice& choice, bool withTemperature);

    bool has(const dem::Particles& particles, const int i) const
    {
        return selection_.has(particles, i);
    }

    void write() const;

    volScalarField fraction;
    volScalarField density;
    volVectorField flux;
    volVectorField velocity;
    volScalarField temperature;

private:
    //- Zero where the filter's tail is lost in round-off
    scalar perMass(const label cell) const
    {
        return fraction[cell] > 1e-12 ? 1 / density[cell] : 0;
    }

    void updateTemperature(
        AdaptiveFilter& filter, const std::vector<MeshPoint>& points,
        std::vector<FilterValues>& amounts);

    ParticleSelection selection_;
};

}

#endif
