// SPDX-License-Identifier: GPL-3.0-or-later
// Brings a field's cyclic and processor patches up to date, and no others.

#ifndef renewCoupledPatches_H
#define renewCoupledPatches_H

#include "Pstream.H"

namespace Foam
{

template<class FieldType, class Choice>
void renewCoupledPatches(FieldType& field, const Choice& chosen)
{
    constexpr auto how = Pstream::commsTypes::nonBlocking;
    const label firstRequest = Pstream::nRequests();
    for (auto& values : field.boundaryFieldRef())
    {
        if (values.coupled() && chosen(values))
        {
            values.initEvaluate(how);
        }
    }
    Pstream::waitRequests(firstRequest);
    for (auto& values : field.boundaryFieldRef())
    {
        if (values.coupled() && chosen(values))
        {
            values.evaluate(how);
        }
    }
}

template<class FieldType>
void renewCoupledPatches(FieldType& field)
{
    renewCoupledPatches(field, [](const auto&) { return true; });
}

}

#endif
