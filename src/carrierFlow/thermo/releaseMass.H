// SPDX-License-Identifier: GPL-3.0-or-later
// Particles give off mass at first order in what they have left to give, and
// shrink. That makes the sources of Capecelatro's Eqs. 2.18, 2.22 and 2.35.

#ifndef releaseMass_H
#define releaseMass_H

#include "ThermoSettings.H"

namespace Foam
{

class FluidCoupling;

//- What a unit of volume gets in a second, over the case's density
struct ReleasedMass
{
    scalarField mass;
    vectorField momentum;

    //- Mass times temperature
    scalarField warmth;

    List<scalarField> bySpecies;

    // This rank's, in the step
    scalar kilograms = 0;

    //- What the energy of both phases gains, in J
    scalar energy = 0;
};

//- For the coming step. Collective.
ReleasedMass
releaseMass(const ThermoSettings& settings, const FluidCoupling& coupling);

}

#endif
