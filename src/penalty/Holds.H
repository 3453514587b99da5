// SPDX-License-Identifier: GPL-3.0-or-later
// The nodes that a Darcy term keeps at a given velocity (Vincent et al.,
// section 4.3.1): those in walls, and in the cores of fixed particles.

#ifndef Holds_H
#define Holds_H

#include "scalarField.H"

namespace Foam
{

struct Holds
{
    explicit Holds(const label nNodes)
        : holder(nNodes, none), velocity(nNodes, Zero)
    {
    }

    enum Holder : char
    {
        none,
        particle,
        wall,

        //- Exactly, without a Darcy term
        patch
    };

    List<Holder> holder;
    scalarField velocity;
};

}

#endif
