// SPDX-License-Identifier: GPL-3.0-or-later
// Moves values to other ranks and places, and back, by a plan that is made
// once.

#ifndef Relocation_H
#define Relocation_H

#include "Neighbours.H"
#include "labelList.H"
#include "scalar.H"

namespace Foam
{

//- Every member function is collective.
class Relocation
{
public:
    Relocation() = default;

    //- Where each of this rank's values goes
    Relocation(const labelList& ranks, const labelList& places);

    void forward(const scalar* here, scalar* there) const
    {
        move(here, sent_, there, received_);
    }

    void back(const scalar* there, scalar* here) const
    {
        move(there, received_, here, sent_);
    }

private:
    void move(
        const scalar* from, const Neighbours::Mail<label>& taken, scalar* to,
        const Neighbours::Mail<label>& put) const;

    Neighbours partners_;

    // Places, by partner
    Neighbours::Mail<label> sent_;
    Neighbours::Mail<label> received_;
};

}

#endif
