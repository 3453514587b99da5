// SPDX-License-Identifier: GPL-3.0-or-later
// Stops a run that has diverged, before it grinds through ever more particle
// steps or writes that state. It also explains a floating-point exception.

#ifndef DivergenceGuard_H
#define DivergenceGuard_H

#include "ParticleCloud.H"
#include "volFieldsFwd.H"

#include <csignal>

namespace Foam
{

class DivergenceGuard
{
public:
    //- The velocity is null without a fluid
    DivergenceGuard(const ParticleCloud& cloud, const volVectorField* U);

    DivergenceGuard(const DivergenceGuard&) = delete;
    DivergenceGuard& operator=(const DivergenceGuard&) = delete;

    ~DivergenceGuard();

    //- Collective
    void checkStep();

private:
    static void explainException(int signal);

    void stop(const std::string& symptom, const ParticleCloud::Fastest&) const;

    const ParticleCloud& cloud_;
    const volVectorField* U_;

    //- After the first step, or negative before it
    scalar firstSpeed_ = -1;

    struct sigaction usualAction_ = {};
};

}

#endif
