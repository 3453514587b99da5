// SPDX-License-Identifier: GPL-3.0-or-later
// A sphere's Nusselt number. Re is that of the drag laws, with the voidage.

#ifndef heatTransferLaws_H
#define heatTransferLaws_H

#include <cmath>

namespace closures
{

//- Ranz and Marshall (1952), for a sphere on its own
inline double
ranzMarshallNusselt(const double voidage, const double Re, const double Pr)
{
    return 2 + 0.6 * std::sqrt(Re / voidage) * std::cbrt(Pr);
}

//- Gunn (1978), for voidages from 0.35 and Re up to 100,000
inline double
gunnNusselt(const double voidage, const double Re, const double Pr)
{
    const double root = std::cbrt(Pr);
    return (7 - (10 - 5 * voidage) * voidage)
               * (1 + 0.7 * std::pow(Re, 0.2) * root)
           + (1.33 - (2.4 - 1.2 * voidage) * voidage) * std::pow(Re, 0.7)
                 * root;
}

}

#endif
