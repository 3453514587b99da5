// SPDX-License-Identifier: GPL-3.0-or-later
// The directions that a mesh's periods span.

#ifndef directionsOfPeriods_H
#define directionsOfPeriods_H

#include "demConversions.H"
#include "symmTensor.H"

#include <vector>

namespace Foam
{

//- The tensor that projects onto them
inline symmTensor periodicDirections(const std::vector<dem::Vec3>& periods)
{
    symmTensor projection(Zero);
    for (const dem::Vec3& period : periods)
    {
        vector axis = toFoam(unit(period));
        axis -= projection & axis;
        if (mag(axis) > 1e-6)
        {
            projection += sqr(axis) / magSqr(axis);
        }
    }
    return projection;
}

}

#endif
