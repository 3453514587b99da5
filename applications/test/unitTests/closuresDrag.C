// SPDX-License-Identifier: GPL-3.0-or-later
// The drag laws against their limits, and against their authors' own forms.

#include "dragLaws.H"

#include <cmath>
#include <gtest/gtest.h>

namespace
{

using Law = double (*)(double, double);

double standardWenYu(const double fluidFraction, const double Re)
{
    return closures::wenYuDrag(fluidFraction, Re, closures::wenYuExponent);
}

constexpr Law laws[] = {
    closures::stokesDrag, closures::schillerNaumannDrag, closures::tennetiDrag,
    standardWenYu, closures::ergunWenYuDrag};

// Beads of 1 mm in air
constexpr double d = 1e-3;
constexpr double rho = 1.2;
constexpr double mu = 1.8e-5;

double force(const Law law, const double epsilon, const double slip)
{
    const double Re = epsilon * rho * slip * d / mu;
    return 3 * M_PI * mu * d * epsilon * slip * law(epsilon, Re);
}

double dragCoefficient(const Law law, const double Re)
{
    const double slip = Re * mu / (rho * d);
    return force(law, 1, slip) / (rho * slip * slip / 2 * M_PI * d * d / 4);
}

//- The fluid bears the drag of all spheres on its own share of the section
double bedGradient(const Law law, const double epsilon, const double U)
{
    const double spheresPerVolume = (1 - epsilon) / (M_PI / 6 * d * d * d);
    return spheresPerVolume * force(law, epsilon, U / epsilon) / epsilon;
}

}

TEST(Drag, LoneSphereInCreepingFlowFeelsStokesDrag)
{
    for (const Law law : laws)
    {
        EXPECT_DOUBLE_EQ(law(1, 0), 1);
    }
}

TEST(Drag, RoundOffBeyondClearFluidChangesNothing)
{
    for (const Law law : laws)
    {
        EXPECT_NEAR(law(1 + 1e-15, 0), 1, 1e-13);
    }
}

TEST(Drag, LoneSphereFollowsTheStandardDragCurve)
{
    for (const Law law :
         {closures::schillerNaumannDrag, closures::tennetiDrag, standardWenYu,
          closures::ergunWenYuDrag})
    {
        EXPECT_NEAR(dragCoefficient(law, 10), 4.26, 0.04 * 4.26);
        EXPECT_NEAR(dragCoefficient(law, 100), 1.087, 0.04 * 1.087);
    }
}

TEST(Drag, CoefficientIsConstantInNewtonsRegime)
{
    for (const Law law :
         {closures::schillerNaumannDrag, closures::tennetiDrag, standardWenYu})
    {
        EXPECT_NEAR(dragCoefficient(law, 1001), 0.44, 1e-12);
        EXPECT_NEAR(dragCoefficient(law, 1e5), 0.44, 1e-12);
    }
}

TEST(Drag, LoneSphereLawsIgnoreTheFluidFraction)
{
    for (const Law law : {closures::stokesDrag, closures::schillerNaumannDrag})
    {
        for (const double slip : {0.01, 1.0, 20.0})
        {
            EXPECT_NEAR(force(law, 0.4, slip) / force(law, 1, slip), 1, 1e-12);
        }
    }
}

TEST(Drag, DenseBedObeysErgunsEquation)
{
    for (const double epsilon : {0.36, 0.6, 0.799})
    {
        for (const double U : {1e-3, 2.0})
        {
            const double phi = 1 - epsilon;
            const double ergun = (150 * mu * phi * phi * U / (d * d)
                                  + 1.75 * rho * phi * U * U / d)
                                 / std::pow(epsilon, 3);
            EXPECT_NEAR(
                bedGradient(closures::ergunWenYuDrag, epsilon, U) / ergun, 1,
                1e-12);
        }
    }
}

TEST(Drag, ErgunGivesWayToWenYuAtFourFifths)
{
    EXPECT_DOUBLE_EQ(closures::ergunWenYuDrag(0.8, 30), standardWenYu(0.8, 30));
}

TEST(Drag, WenYuSuspensionSettlesAsRichardsonAndZakiFound)
{
    // At a given weight, the slip goes as 1/F.
    for (const double epsilon : {0.5, 0.9})
    {
        EXPECT_NEAR(
            epsilon / standardWenYu(epsilon, 0), std::pow(epsilon, 4.65),
            1e-14);
        EXPECT_NEAR(
            epsilon / closures::wenYuDrag(epsilon, 0, 3.7),
            std::pow(epsilon, 4.7), 1e-14);
    }
}

TEST(Drag, TennetiIsHisWholeForceLessThePressureGradient)
{
    for (const double phi : {0.01, 0.3, 0.6})
    {
        for (const double Re : {0.0, 20.0, 300.0})
        {
            const double whole =
                (1 + 0.15 * std::pow(Re, 0.687)) / std::pow(1 - phi, 3)
                + 5.81 * phi / std::pow(1 - phi, 3)
                + 0.48 * std::pow(phi, 1.0 / 3) / std::pow(1 - phi, 4)
                + std::pow(phi, 3) * Re
                      * (0.95 + 0.61 * std::pow(phi, 3) / std::pow(1 - phi, 2));
            EXPECT_NEAR(
                closures::tennetiDrag(1 - phi, Re) / whole, 1 - phi, 1e-12);
        }
    }
}
