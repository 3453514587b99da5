// SPDX-License-Identifier: GPL-3.0-or-later
// The speeds at which a drag law bears a sphere's weight.

#ifndef closures_fluidization_H
#define closures_fluidization_H

#include <cmath>

namespace closures
{

//- The Reynolds number, of the superficial velocity, at which a uniform bed
//  of this fluid fraction floats. At a fraction of one it is that of a free
//  fall. The law gives F(fluidFraction, Re), and Ar is |rho_p/rho_f - 1| g
//  d^3/nu^2.
template<class Law>
double
floatingReynolds(const Law& F, const double fluidFraction, const double Ar)
{
    // The mixture's pressure gradient leaves this share of the weight to drag.
    const double weight = fluidFraction * Ar / 18;
    double low = 1e-20;
    double high = 1e10;
    while (high > (1 + 1e-9) * low)
    {
        const double Re = std::sqrt(low * high);
        (Re * F(fluidFraction, Re) < weight ? low : high) = Re;
    }
    return low;
}

}

#endif
