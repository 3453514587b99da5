// SPDX-License-Identifier: GPL-3.0-or-later
// Brings a field's cyclic and processor patches up to date, and no others.

#ifndef renewCoupledPatches_H
#define renewCoupledPatches_H

#include "Pstream.H"

namespace Foam
{

template<class FieldType>
void renewCoupledPatches(FieldType& field)
{
    constexpr auto how = Pstream::commsTypes::nonBlocking;
    const label firstRequest = Pstream::nRequests();
    for (auto& values : field.boundaryFieldRef())
    {
        if (values.coupled())
        {
            values.initEvaluate(how);
        }
    }
    Pstream::waitRequests(firstRequest);
    for (auto& values : field.boundaryFieldRef())
    {
        if (values.coupled())
        {
            values.evaluate(how);
        }
    }
}

}

#endif
