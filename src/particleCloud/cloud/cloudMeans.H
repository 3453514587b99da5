// SPDX-License-Identifier: GPL-3.0-or-later
// The whole cloud as one kind of particle.

#ifndef cloudMeans_H
#define cloudMeans_H

#include "ParticleCloud.H"
#include "PstreamReduceOps.H"
#include "clusterCorrelations.H"

namespace Foam
{

//- All are zero for an empty cloud
struct CloudMeans
{
    scalar volume;
    scalar density;
    scalar sauterDiameter;
};

//- Collective
inline CloudMeans cloudMeans(const ParticleCloud& cloud)
{
    const dem::Particles& particles = cloud.particles();
    vector sums(Zero);
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        const scalar radius = particles.motion[i].radius();
        sums += particles.volume(i)
                * vector(1, particles.identity[i].density, 1 / (2 * radius));
    }
    reduce(sums, sumOp<vector>());
    if (sums.x() == 0)
    {
        return {0, 0, 0};
    }
    return {sums.x(), sums.y() / sums.x(), sums.x() / sums.z()};
}

//- Of the real particles that the cloud's parcels stand for
inline scalar clusterFallSpeed(
    const ParticleCloud& cloud, const CloudMeans& means,
    const scalar fluidDensity)
{
    return closures::clusterFallSpeed(
        means.density / fluidDensity, mag(cloud.gravity()),
        means.sauterDiameter / cloud.settings().coarseGraining);
}

}

#endif
