// SPDX-License-Identifier: GPL-3.0-or-later
#include "HeatExchange.H"
#include "particleReynolds.H"

Foam::HeatExchange::HeatExchange(
    const ThermoSettings& settings, const FluidCoupling& coupling)
    : coupling_(coupling), kernels_(coupling),
      shares_(coupling.cloud().particles().nOwned()),
      conductances_(coupling.U().size(), Zero), targets_(conductances_),
      integral_(conductances_)
{
    const ThermoSettings::Heat& heat = *settings.heat;
    const dem::Particles& particles = coupling.cloud().particles();
    const scalar deltaT = coupling.time().deltaTValue();
    const scalar perVolume = coupling.rho() * heat.Cp;
    const scalar conductivity = perVolume * coupling.nu() / heat.Pr;
    const scalar factor = coupling.cloud().settings().coarseGraining;
    scalarField own(shares_.size());
    scalarField warmth(shares_.size());
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        const dem::FluidView& fluid = particles.fluid[i];
        const scalar d = 2 * particles.motion[i].radius() / factor;
        const scalar Re = particleReynolds(particles, i, d, coupling.nu());
        const scalar conductance = pow3(factor) * M_PI * d * conductivity
                                   * heat.nusselt(fluid.fraction, Re, heat.Pr);
        const scalar capacity =
            particles.mass(i)
            * settings.materials[particles.identity[i].material].Cp;
        shares_[i] = -std::expm1(-conductance * deltaT / capacity);
        own[i] = shares_[i] * capacity / (deltaT * perVolume);
        warmth[i] = own[i] * particles.interior[i].temperature;
    }

    if (coupling.twoWay())
    {
        const List<scalarField> filtered = kernels_.spread({own, warmth});
        conductances_ = max(filtered[0], 0.0);
        targets_ = filtered[1] / max(conductances_, ROOTVSMALL)
                   * pos(conductances_ - ROOTVSMALL);
    }
}

void Foam::HeatExchange::warmFluid(
    volScalarField& T, const scalar duration, const scalarField& masses)
{
    const scalarField& volumes = T.mesh().V();
    scalarField& values = T.primitiveFieldRef();
    forAll(values, cell)
    {
        const scalar rate = conductances_[cell] * volumes[cell] / masses[cell];
        const scalar gap = targets_[cell] - values[cell];
        const scalar relaxed = dem::relaxedTime(rate, duration);
        integral_[cell] += duration * values[cell] + (duration - relaxed) * gap;
        values[cell] += rate * relaxed * gap;
    }
    T.correctBoundaryConditions();
}

void Foam::HeatExchange::warmParticles() const
{
    const scalarField mean(integral_ / coupling_.time().deltaTValue());
    const scalarField seen(kernels_.sample(List<scalarField>(1, mean)).first());
    dem::Particles& particles = cloudOf(coupling_).particles();
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        double& T = particles.interior[i].temperature;
        T += shares_[i] * (seen[i] - T);
    }
}
