// SPDX-License-Identifier: GPL-3.0-or-later
// The fluid's temperature, at a constant specific heat, and the energy balance.

#ifndef HeatTransport_H
#define HeatTransport_H

#include "ResultTable.H"
#include "ScalarCarrier.H"
#include "ScalarDiffusion.H"
#include "releaseMass.H"

namespace Foam
{

class HeatTransport
{
public:
    //- Make it after the flow
    HeatTransport(
        volScalarField& T, const ThermoSettings& settings,
        const CarrierFields& fluid, const FluidCoupling& coupling);

    //- Both phases, through the step that the flow has just taken
    void advance(const ScalarCarrier& carrier, const ReleasedMass& released);

    //- Give each particle its heat of reaction, if there is any, and report
    void
    finishStep(const ScalarCarrier& carrier, const scalarField& reactionHeats);

private:
    volScalarField& T_;
    const ThermoSettings& settings_;
    const FluidCoupling& coupling_;
    ScalarDiffusion diffusion_;

    //- Of the fluid, for each unit of volume at the case's density
    scalar capacity_;

    // This rank's gains in the step, in J
    scalar entered_ = 0;
    scalar released_ = 0;

    ResultTable table_;
};

}

#endif
