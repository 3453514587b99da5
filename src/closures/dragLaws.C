// SPDX-License-Identifier: GPL-3.0-or-later

#include "dragLaws.H"

#include <algorithm>
#include <cmath>

namespace
{

double inertialCorrection(const double Re)
{
    return 1 + 0.15 * std::pow(Re, 0.687);
}

//- Drag over Stokes drag, with Newton's constant coefficient at high Re
double loneSphere(const double Re, const double newton = 0.44)
{
    return Re < 1000 ? inertialCorrection(Re) : (newton / 24) * Re;
}

double ergun(const double fluidFraction, const double Re)
{
    return (150 * (1 - fluidFraction) + 1.75 * Re)
           / (18 * fluidFraction * fluidFraction);
}

//- Roots would fail on a round-off excess of fluid.
double solidFraction(const double fluidFraction)
{
    return std::max(1 - fluidFraction, 0.0);
}

//- Keeps powers and logarithms of Re finite
constexpr double leastRe = 1e-30;

}

double closures::stokesDrag(const double fluidFraction, double /*Re*/)
{
    return 1 / fluidFraction;
}

double
closures::schillerNaumannDrag(const double fluidFraction, const double Re)
{
    const double inverse = 1 / fluidFraction;
    return loneSphere(Re * inverse) * inverse;
}

double closures::putnamDrag(const double fluidFraction, const double Re)
{
    const double slipRe = Re / fluidFraction;
    return slipRe > 1000 ? (0.424 / 24) * slipRe
                         : 1 + std::cbrt(slipRe * slipRe) / 6;
}

double closures::tennetiDrag(const double fluidFraction, const double Re)
{
    const double solid = solidFraction(fluidFraction);
    const double solidCubed = solid * solid * solid;
    const double inverse = 1 / fluidFraction;
    const double inverseSqr = inverse * inverse;

    const double viscous = 5.81 * solid + 0.48 * std::cbrt(solid) * inverse;
    const double inertial =
        solidCubed * Re * (0.95 + 0.61 * solidCubed * inverseSqr);
    return (loneSphere(Re) + viscous) * inverseSqr + fluidFraction * inertial;
}

double closures::wenYuDrag(
    const double fluidFraction, const double Re, const double exponent)
{
    return loneSphere(Re) * std::pow(fluidFraction, -exponent);
}

double closures::ergunWenYuDrag(const double fluidFraction, const double Re)
{
    return fluidFraction < 0.8 ? ergun(fluidFraction, Re)
                               : wenYuDrag(fluidFraction, Re, wenYuExponent);
}

double closures::tsujiDrag(const double fluidFraction, const double Re)
{
    return fluidFraction < 0.8
               ? ergun(fluidFraction, Re)
               : loneSphere(Re, 0.43) * std::pow(fluidFraction, -3.7);
}

double closures::beetstraDrag(const double fluidFraction, const double Re)
{
    const double solid = solidFraction(fluidFraction);
    const double fluidSqr = fluidFraction * fluidFraction;
    const double logRe = std::log(std::max(Re, leastRe));
    const double inertial =
        (1 / fluidFraction + 3 * fluidFraction * solid
         + 8.4 * std::exp(-0.343 * logRe))
        / (1 + std::exp(3 * M_LN10 * solid - (0.5 + 2 * solid) * logRe));
    return (10 * solid + (0.413 / 24) * Re * inertial) / fluidSqr
           + fluidSqr * (1 + 1.5 * std::sqrt(solid));
}

double
closures::beetstraSizeFactor(const double fluidFraction, const double sizeRatio)
{
    return sizeRatio
           * (fluidFraction * (1 + 0.064 * sizeRatio * sizeRatio)
              + (1 - fluidFraction) * sizeRatio);
}

double closures::diFeliceDrag(const double fluidFraction, const double Re)
{
    const double decades = 1.5 - std::log10(std::max(Re, leastRe));
    return wenYuDrag(
        fluidFraction, Re, 3.7 - 0.65 * std::exp(-decades * decades / 2));
}

double closures::happelDrag(const double fluidFraction, const double Re)
{
    const double solid = solidFraction(fluidFraction);
    const double root = std::cbrt(solid);
    const double fifth = solid * root * root;
    return fluidFraction * loneSphere(Re) * (3 + 2 * fifth)
           / (3 - 4.5 * root + 4.5 * fifth - 3 * solid * solid);
}

double closures::syamlalOBrienDrag(const double fluidFraction, const double Re)
{
    const double slipRe = Re / fluidFraction;
    const double A = std::pow(fluidFraction, 4.14);
    const double B = fluidFraction <= 0.85 ? 0.8 * std::pow(fluidFraction, 1.28)
                                           : std::pow(fluidFraction, 2.65);
    const double x = 0.06 * slipRe;
    const double hindrance =
        (A - x + std::sqrt((A - x) * (A - x) + 4 * x * B)) / 2;
    const double root = 0.63 * std::sqrt(slipRe) + 4.8 * std::sqrt(hindrance);
    return root * root / (24 * hindrance * hindrance);
}
