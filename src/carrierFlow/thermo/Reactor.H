// SPDX-License-Identifier: GPL-3.0-or-later
// What species, heat and variable density add to a step of the flow.

#ifndef Reactor_H
#define Reactor_H

#include "HeatTransport.H"
#include "ReactingGas.H"
#include "SpeciesTransport.H"
#include "UnsetInlets.H"

namespace Foam
{

//- Where it varies. Collective.
void showDensityToParticles(
    const CarrierFields& fluid, const FluidCoupling& coupling);

class Reactor
{
public:
    //- Make it after the flow
    Reactor(
        ReactingGas& gas, CarrierFields& fluid, const FluidCoupling& coupling);

    //- Before the flow's step: release mass, and say what density is wanted
    void beginStep();

    //- After it: carry, exchange and react
    void finishStep();

private:
    void warmNewParticles();
    void reportMass(const ScalarCarrier& carrier);

    ReactingGas& gas_;
    CarrierFields& fluid_;
    const FluidCoupling& coupling_;
    SpeciesTransport species_;
    std::optional<HeatTransport> heat_;
    ReleasedMass released_;
    ResultTable masses_;
    UnsetInlets unsetInlets_;
};

}

#endif
