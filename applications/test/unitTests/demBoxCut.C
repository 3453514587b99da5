// SPDX-License-Identifier: GPL-3.0-or-later
// Cuts of boxes, against whole bodies and against quadrature.

#include "boxCut.H"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <random>

namespace
{

//- By the midpoint rule over x and y, and exactly along z
dem::Covered integrate(
    const dem::Point& low, const dem::Point& high, const double radius,
    const bool cylinder)
{
    constexpr int n = 500;
    const double dx = (high[0] - low[0]) / n;
    const double dy = (high[1] - low[1]) / n;
    dem::Covered sum;
    for (int i = 0; i < n; ++i)
    {
        for (int j = 0; j < n; ++j)
        {
            const double x = low[0] + (i + 0.5) * dx;
            const double y = low[1] + (j + 0.5) * dy;
            const double half = std::sqrt(std::max(
                radius * radius - x * x - (cylinder ? 0 : y * y), 0.0));
            const double from = std::clamp(-half, low[2], high[2]);
            const double to = std::clamp(half, low[2], high[2]);
            const double volume = (to - from) * dx * dy;
            sum.size += volume;
            sum.moment[0] += x * volume;
            sum.moment[1] += y * volume;
            sum.moment[2] += (from + to) / 2 * volume;
        }
    }
    return sum;
}

dem::BoxCut cutOf(
    const dem::Point& low, const dem::Point& high, const double radius,
    const bool cylinder)
{
    return cylinder ? dem::cutByCylinder(low, high, radius, 1)
                    : dem::cutBySphere(low, high, radius);
}

}

TEST(BoxCut, MatchesQuadratureAndItsOwnDerivatives)
{
    std::mt19937 draws(7);
    std::uniform_real_distribution<double> corner(-1.1, 0.7);
    for (int trial = 0; trial < 60; ++trial)
    {
        const bool cylinder = trial % 2 == 1;
        const dem::Point low{corner(draws), corner(draws), corner(draws)};
        const dem::Point high{low[0] + 0.5, low[1] + 0.7, low[2] + 0.9};
        const dem::BoxCut cut = cutOf(low, high, 1, cylinder);
        const dem::Covered expected = integrate(low, high, 1, cylinder);
        EXPECT_NEAR(cut.solid.size, expected.size, 3e-5);

        constexpr double step = 1e-7;
        dem::Point further = high;
        further[0] += step;
        const dem::Covered longer = cutOf(low, further, 1, cylinder).solid;
        EXPECT_NEAR(
            cut.faces[1].size, (longer.size - cut.solid.size) / step, 1e-5);
        EXPECT_NEAR(
            cut.wetted,
            (cutOf(low, high, 1 + step, cylinder).solid.size - cut.solid.size)
                / step,
            1e-5);
        for (int axis = 0; axis < 3; ++axis)
        {
            EXPECT_NEAR(cut.solid.moment[axis], expected.moment[axis], 3e-5);
            EXPECT_NEAR(
                cut.faces[1].moment[axis],
                (longer.moment[axis] - cut.solid.moment[axis]) / step, 1e-5);
        }
    }
}

TEST(BoxCut, AddsUpToTheSphereWhereverItSits)
{
    // Without a shift, faces pass through the centre and touch the surface.
    for (const double shift : {0.0, 1e-13, 0.125, 0.0731})
    {
        double volume = 0;
        double surface = 0;
        for (int cell = 0; cell < 1000; ++cell)
        {
            const std::array<int, 3> index{
                cell % 10, cell / 10 % 10, cell / 100};
            dem::Point low{};
            dem::Point high{};
            for (int axis = 0; axis < 3; ++axis)
            {
                low[axis] = 0.25 * index[axis] - 1.25 + shift;
                high[axis] = 0.25 * (index[axis] + 1) - 1.25 + shift;
            }
            const dem::BoxCut cut = dem::cutBySphere(low, high, 1);
            volume += cut.solid.size;
            surface += cut.wetted;
        }
        EXPECT_NEAR(volume, 4 * M_PI / 3, 1e-11);
        EXPECT_NEAR(surface, 4 * M_PI, 1e-11);
    }
}
