// SPDX-License-Identifier: GPL-3.0-or-later
// Carries over from step to step what the face flux has beyond that of the cell
// values. Without it, the pressure would have to make that up anew in each
// step, and would grow as the step shrinks.

#ifndef FluxMemory_H
#define FluxMemory_H

#include "CarrierFields.H"

namespace Foam
{

class FluxMemory
{
public:
    explicit FluxMemory(const CarrierFields& fields);

    //- Call before the fields change
    void beginStep();

    //- Call before U changes, with the time scheme's weight
    void weigh(const volScalarField& weightOfNew);

    //- The old steps' part of the excess's time derivative, as a source
    const surfaceScalarField& source() const { return source_; }

    void finishStep();

private:
    template<class Visit>
    void forEachExcess(const Visit& visit) const;

    const CarrierFields& fields_;

    //- Only schemes of second order need it
    surfaceScalarField weightOfNew_;

    //- At the step's start
    surfaceScalarField excess_;

    //- Of the excess. Only schemes of second order keep and write it.
    surfaceScalarField rate_;

    surfaceScalarField source_;
};

}

#endif
