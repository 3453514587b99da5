// SPDX-License-Identifier: GPL-3.0-or-later
// The Reynolds number of the drag and heat transfer laws.

#ifndef particleReynolds_H
#define particleReynolds_H

#include "Particles.H"
#include "scalar.H"

namespace Foam
{

//- In the fluid as the particle last saw it. The viscosity is that of the
//  case's constant density.
inline scalar particleReynolds(
    const dem::Particles& particles, const int particle, const scalar diameter,
    const scalar nu)
{
    const dem::FluidView& fluid = particles.fluid[particle];
    const dem::Vec3 slip =
        fluid.velocity - dem::xyz(particles.motion[particle].velocity);
    return (1 + fluid.densityExcess) * fluid.fraction * diameter * length(slip)
           / nu;
}

}

#endif
