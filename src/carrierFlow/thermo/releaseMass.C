// SPDX-License-Identifier: GPL-3.0-or-later
#include "releaseMass.H"
#include "ParticleKernels.H"

namespace Foam
{
namespace
{

//- Returns the mass that it loses
scalar shrink(
    dem::Particles& particles, const int i,
    const ThermoSettings::Release& release, const scalar deltaT)
{
    dem::Interior& interior = particles.interior[i];
    const scalar rate =
        release.rate * release.arrhenius.factor(interior.temperature);
    const scalar share = -std::expm1(-rate * deltaT)
                         * max(release.fraction - interior.released, 0.0);
    const scalar ofPresent = share / (1 - interior.released);
    const scalar lost = ofPresent * particles.mass(i);
    interior.released += share;
    particles.scaleMass(i, 1 - ofPresent);
    return lost;
}

void releaseFrom(
    const int index, const ThermoSettings& settings,
    const FluidCoupling& coupling, ReleasedMass& released)
{
    enum Lane
    {
        mass = vector::nComponents,
        warmth,
        nLanes
    };
    const ThermoSettings::Material& material = settings.materials[index];
    if (!material.release)
    {
        return;
    }
    const ThermoSettings::Release& release = *material.release;
    const scalar deltaT = coupling.time().deltaTValue();
    dem::Particles& particles = cloudOf(coupling).particles();
    List<scalarField> amounts(nLanes, scalarField(particles.nOwned(), Zero));
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        if (particles.identity[i].material != index)
        {
            continue;
        }
        const scalar lost = shrink(particles, i, release, deltaT);
        double& T = particles.interior[i].temperature;
        released.kilograms += lost;
        amounts[mass][i] = lost / (deltaT * coupling.rho());
        amounts[warmth][i] = amounts[mass][i] * T;
        for (direction axis = 0; axis < vector::nComponents; ++axis)
        {
            amounts[axis][i] =
                amounts[mass][i] * particles.motion[i].velocity[axis];
        }
        if (settings.heat)
        {
            released.energy +=
                lost * ((settings.heat->Cp - material.Cp) * T + release.heat);
            T += lost * release.heat / (particles.mass(i) * material.Cp);
        }
    }

    const List<scalarField> filtered =
        ParticleKernels(coupling).spread(amounts);
    released.mass += filtered[mass];
    released.warmth += filtered[warmth];
    for (direction axis = 0; axis < vector::nComponents; ++axis)
    {
        released.momentum.replace(
            axis, released.momentum.component(axis) + filtered[axis]);
    }
    const auto nSpecies = static_cast<label>(release.products.size());
    released.bySpecies.setSize(
        nSpecies, scalarField(released.mass.size(), Zero));
    forAll(released.bySpecies, species)
    {
        released.bySpecies[species] +=
            release.products[species] * filtered[mass];
    }
}

}
}

Foam::ReleasedMass
Foam::releaseMass(const ThermoSettings& settings, const FluidCoupling& coupling)
{
    const scalarField zeros(coupling.U().size(), Zero);
    ReleasedMass released{zeros, vectorField(zeros.size(), Zero), zeros, {}};
    for (int index = 0; index < static_cast<int>(settings.materials.size());
         ++index)
    {
        releaseFrom(index, settings, coupling, released);
    }
    cloudOf(coupling).fitToSmallerSizes();
    return released;
}
