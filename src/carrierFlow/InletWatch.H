// SPDX-License-Identifier: GPL-3.0-or-later
// A plain inlet fixes the velocity between the particles. Under a bed, less
// than half of the flow that its user meant then enters, and the log should say
// so.

#ifndef InletWatch_H
#define InletWatch_H

#include "CarrierFields.H"

namespace Foam
{

class InletWatch
{
public:
    explicit InletWatch(const CarrierFields& fields);

    //- Collective, after a step. It speaks once of each patch.
    void look();

private:
    const CarrierFields& fields_;
    std::vector<label> patches_;
    long nSteps_ = 0;
};

}

#endif
