// SPDX-License-Identifier: GPL-3.0-or-later
// The density and viscosity in constant/transportProperties.

#ifndef FluidProperties_H
#define FluidProperties_H

#include "dimensionedScalar.H"

namespace Foam
{

struct CloudSettings;

//- The entry of that name in transportProperties, which may be missing
word continuousPhase(const dictionary& transport);

struct FluidProperties
{
    //- Refuses a fluid that is not Newtonian. The phase may have no name.
    FluidProperties(const dictionary& transport, const word& phase);

    //- Add what a cloud's contacts and steps need to know of the fluid
    CloudSettings immerse(CloudSettings settings) const;

    dimensionedScalar rho;
    dimensionedScalar nu;
};

}

#endif
