// SPDX-License-Identifier: GPL-3.0-or-later
// This rank's seconds so far, by what they depend on.

#ifndef WorkTimes_H
#define WorkTimes_H

#include "Timed.H"
#include "scalar.H"

namespace Foam
{

struct WorkTimes
{
    WorkTimes()
    {
        const auto seconds = dem::phaseSeconds();
        for (int index = 0; index < dem::nPhases; ++index)
        {
            const auto phase = static_cast<dem::Phase>(index);
            if (phase >= dem::Phase::contacts && phase <= dem::Phase::scalars)
            {
                (phase < dem::Phase::diffusion ? onParticles : onCells) +=
                    seconds[index];
            }
        }
    }

    scalar onParticles = 0;
    scalar onCells = 0;
};

}

#endif
