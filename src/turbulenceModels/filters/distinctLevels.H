// SPDX-License-Identifier: GPL-3.0-or-later
// The levels at which points or cells lie, through their round-off.

#ifndef distinctLevels_H
#define distinctLevels_H

#include "scalar.H"

#include <algorithm>

namespace Foam
{

//- The lowest value of each run of nearly equal ones, in order
template<class Levels>
Levels distinctLevels(Levels values, const scalar tolerance)
{
    std::sort(values.begin(), values.end());
    const auto same = [=](const scalar a, const scalar b)
    {
        return b - a < tolerance;
    };
    values.resize(
        std::unique(values.begin(), values.end(), same) - values.begin());
    return values;
}

}

#endif
