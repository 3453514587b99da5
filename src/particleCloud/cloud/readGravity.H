// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef readGravity_H
#define readGravity_H

#include "Time.H"
#include "uniformDimensionedFields.H"

namespace Foam
{

inline vector readGravity(const Time& time)
{
    const uniformDimensionedVectorField g(IOobject(
        "g", time.constant(), time, IOobject::MUST_READ, IOobject::NO_WRITE,
        false));
    return g.value();
}

}

#endif
