// SPDX-License-Identifier: GPL-3.0-or-later
// The flux that turns the last step's CarrierFields::mass() into the present.

#ifndef carryingFlux_H
#define carryingFlux_H

#include "CarrierFields.H"

namespace Foam
{

//- The flow's own flux does so only to the pressure's tolerance, and at second
//  order in time not at all. A potential flow makes up the difference.
tmp<surfaceScalarField> carryingFlux(const CarrierFields& fluid);

}

#endif
