// SPDX-License-Identifier: GPL-3.0-or-later
// A cloud in one of OpenFOAM's own solvers, whose fluid fills its cells whole
// and whose pressure has no hydrostatic part. For dilute flow.

#ifndef HostedCloud_H
#define HostedCloud_H

#include "FluidCoupling.H"
#include "FluidProperties.H"
#include "HostedRun.H"

namespace Foam
{

class HostedCloud : public regIOobject
{
public:
    TypeName("HostedCloud");

    //- The option's entries are for messages
    HostedCloud(const fvMesh& mesh, const dictionary& option);

    //- Moves the particles, at the first call in each step
    void beginStep();

    //- Call after each change that a pressure corrector makes to U
    void correct();

    bool writeData(Ostream&) const override { return true; }

private:
    tmp<vectorField> stressFromMotion() const;

    const volVectorField& U_;
    HostedRun run_;
    FluidProperties fluid_;
    volScalarField alpha_;
    ParticleCloud cloud_;
    FluidCoupling coupling_;
    volVectorField divStress_;
    label begunStep_ = -1;
};

}

#endif
