// SPDX-License-Identifier: GPL-3.0-or-later
// Which of OpenFOAM's own fvOptions can act on a filtered fluid.

#ifndef stockOptions_H
#define stockOptions_H

#include "fvOptions.H"

namespace Foam
{

//- The case's options. Refuses by name one that cannot be made.
fv::options& readOptions(const fvMesh& mesh);

//- Whether it is a porous zone for that velocity, or for U without its phase
bool resists(const fv::option& option, const word& velocity);

//- Refuse those that would do nothing, or would have to move particles too
void refuseIdleOptions(const volVectorField& U);

//- The active ones for a message, or nothing
std::string describeStockOptions(const objectRegistry& mesh);

}

#endif
