// SPDX-License-Identifier: GPL-3.0-or-later
// A scalar that has no file has no value for its inlets. This warns once for
// each patch that then blows fluid in.

#ifndef UnsetInlets_H
#define UnsetInlets_H

#include "ReactingGas.H"

namespace Foam
{

class UnsetInlets
{
public:
    UnsetInlets(const ReactingGas& gas, const volVectorField& U);

    //- By the patches' present velocities. Collective.
    void warn();

private:
    const volVectorField& U_;
    wordList fields_;

    //- Those that prescribe their flow, and have had no warning
    labelList patches_;
};

}

#endif
