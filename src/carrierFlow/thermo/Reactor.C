// SPDX-License-Identifier: GPL-3.0-or-later
#include "Reactor.H"
#include "Timed.H"
#include "ParticleKernels.H"

Foam::Reactor::Reactor(
    ReactingGas& gas, CarrierFields& fluid, const FluidCoupling& coupling)
    : gas_(gas), fluid_(fluid), coupling_(coupling),
      species_(gas.species, fluid, coupling, gas.T != nullptr),
      masses_(fluid.mesh.time(), "variableDensity", "mass", "In kg and kg/s"),
      unsetInlets_(gas, fluid.U)
{
    unsetInlets_.warn();
    if (gas.T || gas.settings.releases())
    {
        cloudOf(coupling).particles().keepInterior();
    }
    if (gas.T)
    {
        heat_.emplace(*gas.T, gas.settings, fluid, coupling);
        warmNewParticles();
    }
}

void Foam::Reactor::warmNewParticles()
{
    dem::Particles& particles = cloudOf(coupling_).particles();
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        if (double& T = particles.interior[i].temperature; T == 0)
        {
            T = gas_.settings.materials[particles.identity[i].material]
                    .temperature;
        }
    }
}

void Foam::showDensityToParticles(
    const CarrierFields& fluid, const FluidCoupling& coupling)
{
    if (!fluid.density)
    {
        return;
    }
    const List<scalarField> ratios(
        1, fluid.density->ratio()().primitiveField());
    const scalarField seen(ParticleKernels(coupling).sample(ratios).first());
    dem::Particles& particles = cloudOf(coupling).particles();
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        particles.fluid[i].densityExcess = seen[i] - 1;
    }
}

void Foam::Reactor::beginStep()
{
    const dem::Timed timed(dem::Phase::scalars);
    if (!fluid_.density)
    {
        return;
    }
    VariableDensity& density = *fluid_.density;
    density.wanted == gas_.densityRatio();
    showDensityToParticles(fluid_, coupling_);
    if (gas_.settings.releases())
    {
        released_ = releaseMass(gas_.settings, coupling_);
        density.source = released_.mass;
        density.momentumSource = released_.momentum;
    }
}

void Foam::Reactor::finishStep()
{
    const dem::Timed timed(dem::Phase::scalars);
    unsetInlets_.warn();
    const ScalarCarrier carrier(fluid_);
    if (heat_)
    {
        warmNewParticles();
        heat_->advance(carrier, released_);
    }
    species_.advance(carrier, released_.bySpecies);
    if (heat_)
    {
        heat_->finishStep(carrier, species_.reactionHeats());
    }
    if (fluid_.density)
    {
        reportMass(carrier);
    }
}

void Foam::Reactor::reportMass(const ScalarCarrier& carrier)
{
    const dem::Particles& particles = coupling_.cloud().particles();
    scalar solid = 0;
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        solid += particles.mass(i);
    }
    const auto add = [&](const char* column, const scalar own)
    {
        masses_.add(column, returnReduce(own, sumOp<scalar>()));
    };
    const scalar rho = coupling_.rho();
    add("fluid", rho * sumProd(carrier.mass(), fluid_.mesh.V().field()));
    add("particles", solid);
    add("inflow", -rho * patchOutflow(fluid_.weighted(fluid_.alphaPhi)));
    add("release", released_.kilograms / fluid_.mesh.time().deltaTValue());
    masses_.add("pressureRatio", fluid_.density->pressureRatio());
    const scalarField lawful(
        fluid_.density->pressureRatio()
        * gas_.densityRatio()().primitiveField());
    masses_.add(
        "lag",
        gMax(mag(fluid_.density->ratio()().primitiveField() / lawful - 1)));
    masses_.endRow();
}
