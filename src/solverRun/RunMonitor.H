// SPDX-License-Identifier: GPL-3.0-or-later
// The end of each step of a solver, and of its run: writing, the log, and the
// table of times.

#ifndef RunMonitor_H
#define RunMonitor_H

#include "DivergenceGuard.H"
#include "Progress.H"
#include "WorkTimes.H"

namespace Foam
{

//- Every member function is collective.
class RunMonitor
{
public:
    //- Start-up ends here
    RunMonitor(
        Time& time, const ParticleCloud& cloud,
        const volVectorField* U = nullptr);

    void endStep();

    void endRun();

private:
    void hintAtRebalancing();

    Time& time_;
    const ParticleCloud& cloud_;
    DivergenceGuard guard_;
    Progress progress_;
    dem::Timed running_{dem::Phase::rest};
    bool hinted_ = false;
};

}

#endif
