// SPDX-License-Identifier: GPL-3.0-or-later
// The cloud's filter, at the places where the particles were last located.
// Sampling is the adjoint of spreading, so an exchange by both loses nothing.

#ifndef ParticleKernels_H
#define ParticleKernels_H

#include "FluidCoupling.H"
#include "demConversions.H"
#include "particlePoints.H"

namespace Foam
{

class ParticleKernels
{
public:
    explicit ParticleKernels(const FluidCoupling& coupling)
        : coupling_(coupling)
    {
        const dem::Particles& particles = coupling.cloud().particles();
        for (int i = 0; i < particles.nOwned(); ++i)
        {
            const dem::Identity& identity = particles.identity[i];
            points_.push_back(pointOf(identity));
        }
    }

    //- Up to eight amounts by particle, as amounts per volume by cell
    List<scalarField> spread(const List<scalarField>& amounts) const
    {
        std::vector<FilterValues> densities(coupling_.U().size());
        if (coupling_.filter())
        {
            coupling_.filter()->spread(points_, packed(amounts), densities);
        }
        return unpacked(densities, amounts.size());
    }

    //- Up to eight values by cell, as each particle's means
    List<scalarField> sample(const List<scalarField>& values) const
    {
        std::vector<FluidSample> samples;
        if (coupling_.filter())
        {
            coupling_.filter()->sample(
                points_, coupling_.U(), coupling_.alpha(), packed(values), true,
                samples);
        }
        std::vector<FilterValues> means(points_.size());
        for (std::size_t i = 0; i < means.size(); ++i)
        {
            means[i] = samples[i].filtered;
        }
        return unpacked(means, values.size());
    }

private:
    static std::vector<FilterValues> packed(const List<scalarField>& lanes)
    {
        std::vector<FilterValues> all(lanes.first().size());
        forAll(lanes, lane)
        {
            forAll(lanes[lane], i)
            {
                setLane(all[i], lane, lanes[lane][i]);
            }
        }
        return all;
    }

    static List<scalarField>
    unpacked(const std::vector<FilterValues>& all, const label nLanes)
    {
        List<scalarField> lanes(
            nLanes, scalarField(static_cast<label>(all.size())));
        forAll(lanes, lane)
        {
            forAll(lanes[lane], i)
            {
                lanes[lane][i] = laneOf(all[i], lane);
            }
        }
        return lanes;
    }

    const FluidCoupling& coupling_;
    std::vector<MeshPoint> points_;
};

//- The one that a coupling moves
inline ParticleCloud& cloudOf(const FluidCoupling& coupling)
{
    return coupling.db().lookupObjectRef<ParticleCloud>(
        ParticleCloud::typeName);
}

}

#endif
