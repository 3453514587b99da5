// SPDX-License-Identifier: GPL-3.0-or-later
#include "releaseMass.H"
#include "ParticleKernels.H"

namespace Foam
{
namespace
{

//- What one particle gives off
struct Loss
{
    scalar mass = 0;

    //- Mass times temperature
    scalar warmth = 0;
};

Loss shrink(
    dem::Particles& particles, const int i,
    const ThermoSettings::Release& release, const scalar Cp,
    const scalar deltaT)
{
    dem::Interior& interior = particles.interior[i];
    double& T = interior.temperature;
    Loss loss;
    for (scalar timeLeft = deltaT; timeLeft > 0;)
    {
        const scalar rate = release.rate * release.arrhenius.factor(T);
        const scalar reserve = max(release.fraction - interior.released, 0.0)
                               / (1 - interior.released);
        scalar share = -std::expm1(-rate * timeLeft) * reserve;

        // Its own heat must not change the rate by more than 5% in one go.
        const scalar sensitivity =
            mag(release.heat) * release.arrhenius.activationTemperature;
        const scalar most = sensitivity > 0 && T > 1
                                ? max(0.05 * Cp * sqr(T) / sensitivity, 1e-5)
                                : 1;
        timeLeft =
            share > most ? timeLeft + std::log1p(-most / reserve) / rate : 0;
        share = min(share, most);

        const scalar lost = share * particles.mass(i);
        loss.mass += lost;
        loss.warmth += lost * T;
        interior.released += share * (1 - interior.released);
        particles.scaleMass(i, 1 - share);
        T += Cp > 0 ? share * release.heat / ((1 - share) * Cp) : 0;
    }
    return loss;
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
        const Loss loss = shrink(particles, i, release, material.Cp, deltaT);
        released.kilograms += loss.mass;
        amounts[mass][i] = loss.mass / (deltaT * coupling.rho());
        amounts[warmth][i] = loss.warmth / (deltaT * coupling.rho());
        for (direction axis = 0; axis < vector::nComponents; ++axis)
        {
            amounts[axis][i] =
                amounts[mass][i] * particles.motion[i].velocity[axis];
        }
        if (settings.heat)
        {
            released.energy += (settings.heat->Cp - material.Cp) * loss.warmth
                               + loss.mass * release.heat;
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
