// SPDX-License-Identifier: GPL-3.0-or-later
// A step of the backward scheme is one of Euler's, shorter and from a start
// that is carried forward.

#ifndef FlowStep_H
#define FlowStep_H

#include "Time.H"

namespace Foam
{

struct FlowStep
{
    //- The instant in which a fresh flow comes to fit its boundaries
    FlowStep() = default;

    FlowStep(const Time& time, const bool secondOrder)
        : deltaT(time.deltaTValue()),
          ratio(secondOrder ? deltaT / time.deltaT0Value() : 0),
          implicitTime(deltaT * (1 + ratio) / (1 + 2 * ratio)),
          carry(sqr(ratio) / (1 + 2 * ratio))
    {
    }

    bool isInstant() const { return deltaT == 0; }

    scalar deltaT = 0;

    //- Of this step to the last. Zero at first order.
    scalar ratio = 0;

    //- For which the new forces act
    scalar implicitTime = 1;

    //- The share of the last step's change that is repeated
    scalar carry = 0;
};

}

#endif
