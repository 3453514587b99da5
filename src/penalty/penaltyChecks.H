// SPDX-License-Identifier: GPL-3.0-or-later
// What the penalty method would get wrong in silence. All are collective.

#ifndef penaltyChecks_H
#define penaltyChecks_H

#include "Holds.H"
#include "ParticleCloud.H"
#include "StaggeredGrid.H"

namespace Foam
{

//- Of a mesh without an open patch
void refuseNetInflow(
    const StaggeredGrid& grid, const scalarField& velocities,
    const word& field);

//- A flow that has no other way goes through the Darcy term.
void refuseLeaks(
    const StaggeredGrid& grid, const Holds& holds,
    const scalarField& velocities);

//- Of inertia that the penalty cannot keep rigid. Returns whether it warned.
bool warnOfSoftParticles(
    const ParticleCloud& cloud, scalar viscosity, scalar viscosityRatio);

}

#endif
