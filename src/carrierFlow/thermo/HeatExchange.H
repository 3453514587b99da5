// SPDX-License-Identifier: GPL-3.0-or-later
// Heat between the particles and the fluid in one step. Each particle trades
// with all fluid under its kernel, so energy is kept and nothing overshoots.

#ifndef HeatExchange_H
#define HeatExchange_H

#include "ParticleKernels.H"
#include "ThermoSettings.H"

namespace Foam
{

class HeatExchange
{
public:
    //- Collective
    HeatExchange(const ThermoSettings& settings, const FluidCoupling& coupling);

    //- For a part of the step. Masses are by cell, over the case's density.
    void
    warmFluid(volScalarField& T, scalar duration, const scalarField& masses);

    //- After all parts. Collective.
    void warmParticles() const;

private:
    const FluidCoupling& coupling_;
    ParticleKernels kernels_;

    //- By particle: how much of the way to a steady fluid's temperature it goes
    scalarField shares_;

    // By cell: the conductance over the fluid's heat capacity by volume, and
    // the particles' temperature that it weights
    scalarField conductances_;
    scalarField targets_;

    //- The fluid's temperature, integrated over the parts so far
    scalarField integral_;
};

}

#endif
