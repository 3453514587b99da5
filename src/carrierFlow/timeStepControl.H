// SPDX-License-Identifier: GPL-3.0-or-later
// The fluid step, by adjustTimeStep, maxCo and maxDeltaT in controlDict.

#ifndef timeStepControl_H
#define timeStepControl_H

#include "surfaceFieldsFwd.H"

namespace Foam
{

class FluidCoupling;
class Time;

//- Log the Courant number and, if asked to, hold it and the particles' at maxCo
void controlTimeStep(
    Time& time, const surfaceScalarField& phi, const FluidCoupling& coupling);

//- The same where the flux tells of the particles too
void controlTimeStep(Time& time, const surfaceScalarField& phi);

}

#endif
