// SPDX-License-Identifier: GPL-3.0-or-later
// The check, safe writing and the watch for divergence, for a cloud in one of
// OpenFOAM's own solvers, whose Time and loop are not ours.

#ifndef HostedRun_H
#define HostedRun_H

#include "DivergenceGuard.H"
#include "SafeWriting.H"
#include "foamCompat.H"

#include <optional>

namespace Foam
{

//- Every member function is collective.
class HostedRun : public SelfWritingObject
{
public:
    //- Make it before the cloud, which must not read an unfinished time
    explicit HostedRun(const Time& time);

    //- The solver's end is the only sign that its last time is whole.
    ~HostedRun() override;

    //- Prints the check. Both must last while steps are taken.
    void watch(const ParticleCloud& cloud, const volVectorField& U);

    void beginStep();

    //- Call before the solver writes
    void endStep();

    //- For a write that no step's end foresaw, as a function object may ask for
    bool writeFiles() const override;

private:
    mutable SafeWriting writing_;
    std::optional<DivergenceGuard> guard_;
};

}

#endif
