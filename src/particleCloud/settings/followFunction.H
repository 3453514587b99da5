// SPDX-License-Identifier: GPL-3.0-or-later
// The corners, jumps and waves of a Function1 of time.

#ifndef followFunction_H
#define followFunction_H

#include "Timeline.H"
#include "dictionary.H"

namespace Foam
{

//- In which a wave is followed
constexpr double stepsInPeriod = 200;

//- Add those of a function of scalars or vectors, and of any within it. Each
//  stretch between two corners is divided in nParts. Its own time is zero at
//  the delay.
template<class Type>
void followFunction(
    const dictionary& dict, const word& key, int nParts, scalar delay,
    dem::Timeline& timeline);

}

#endif
