// SPDX-License-Identifier: GPL-3.0-or-later
// What measurements in risers give for clusters, with the equation numbers of
// Capecelatro. The argument phi is the mean solid fraction.

#ifndef clusterCorrelations_H
#define clusterCorrelations_H

#include <cmath>

namespace closures
{

//- Eq. 4.1: Noymer and Glicksman
inline double clusterFallSpeed(
    const double densityRatio, const double gravity, const double diameter)
{
    return 0.75 * std::sqrt(densityRatio * gravity * diameter);
}

//- The solid fraction of clusters at the wall. Eq. 4.6: Harris et al.
inline double wallClusterFraction(const double phi)
{
    const double power = std::pow(phi, 1.48);
    return 0.58 * power / (0.013 + power);
}

//- Of the solid fraction. Eq. 4.7
inline double issangyaDeviation(const double phi)
{
    return 1.584 * phi * (0.55 - phi);
}

//- The same, from the structure factor of hard spheres. Eq. 4.9
inline double wangDeviation(const double phi)
{
    return phi * (1 - phi) * (1 - phi)
           / std::sqrt(1 + phi * (4 + phi * (4 + phi * (phi - 4))));
}

}

#endif
