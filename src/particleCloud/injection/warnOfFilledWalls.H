// SPDX-License-Identifier: GPL-3.0-or-later
// A closed wall is filled like any space, which its user may not expect.

#ifndef warnOfFilledWalls_H
#define warnOfFilledWalls_H

#include "InjectionTarget.H"

namespace Foam
{

//- Collective. Of the particles from firstId on, in walls that have no entry
//  `solid`. Returns whether there are any.
bool warnOfFilledWalls(const InjectionTarget& cloud, label firstId);

}

#endif
