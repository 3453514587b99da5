// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef makeParticle_H
#define makeParticle_H

#include "CloudSettings.H"
#include "Injector.H"
#include "demConversions.H"

namespace Foam
{

//- Without a past, and with the density of its material
inline dem::Particle makeParticle(
    const CloudSettings& settings, const label material, const bool fixed,
    const NewParticle& given, const label id, const label cell)
{
    const scalar density = settings.materials[material].rho;
    const scalar radius = given.diameter / 2;
    dem::Particle particle{};
    particle.motion = dem::makeMotion(
        toDem(given.position), toDem(given.velocity), toDem(given.spin), radius,
        fixed ? 0 : 1 / (density * settings.volumeOf(radius)));
    particle.identity = {
        id, density, static_cast<int>(material), static_cast<int>(cell),
        toDem(given.position)};
    particle.fluid.meanVelocity = toDem(given.velocity);
    return particle;
}

}

#endif
