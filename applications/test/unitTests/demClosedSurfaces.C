// SPDX-License-Identifier: GPL-3.0-or-later
// The inside of closed surfaces, and lattices in part, against formulas.

#include "ClosedSurface.H"
#include "Draws.H"
#include "Lattice.H"

#include <gtest/gtest.h>

#include <algorithm>

namespace dem
{
namespace
{

using Facets = std::vector<Facet>;

//- Its faces are cut into n by n squares, whose triangles face either way
Facets cuboid(const Box& box, const int n = 1)
{
    Facets facets;
    for (int k = 0; k < 6 * n * n; ++k)
    {
        const int face = k / (n * n);
        const auto corner = [&](const int across, const int up)
        {
            std::array<double, 3> share{};
            const int row = k / n % n;
            share[face % 3] = face < 3 ? 0 : 1;
            share[(face + 1) % 3] = 1.0 * (k % n + across) / n;
            share[(face + 2) % 3] = 1.0 * (row + up) / n;
            return box.low
                   + masked({share[0], share[1], share[2]}, box.high - box.low);
        };
        facets.push_back({corner(0, 0), corner(1, 0), corner(1, 1)});
        facets.push_back({corner(0, 0), corner(0, 1), corner(1, 1)});
    }
    return facets;
}

Facets operator+(Facets some, const Facets& more)
{
    some.insert(some.end(), more.begin(), more.end());
    return some;
}

Box cube(const double low, const double high)
{
    return {{low, low, low}, {high, high, high}};
}

//- Of radii 2 and 1 about the z axis. Its seams do not close exactly.
Facets torus(const int n)
{
    const auto corner = [&](const int i, const int j)
    {
        const double around = 2 * M_PI * i / n;
        const double within = 2 * M_PI * j / n;
        const double radius = 2 + std::cos(within);
        return Vec3{
            static_cast<float>(radius * std::cos(around)),
            static_cast<float>(radius * std::sin(around)),
            static_cast<float>(std::sin(within))};
    };
    Facets facets;
    for (int i = 0; i < n; ++i)
    {
        for (int j = 0; j < n; ++j)
        {
            const Vec3 opposite = corner(i + 1, j + 1);
            facets.push_back({corner(i, j), corner(i + 1, j), opposite});
            facets.push_back({corner(i, j), corner(i, j + 1), opposite});
        }
    }
    return facets;
}

double depthInTorus(const Vec3& point)
{
    return 1 - std::hypot(std::hypot(point.x, point.y) - 2, point.z);
}

//- At the middles of unit cubes, which line up with edges and corners
template<class IsInside>
void expectInside(const Facets& facets, const IsInside& isInside)
{
    const ClosedSurface surface(facets);
    ASSERT_TRUE(surface.gaps().empty());
    for (int n = 0; n < 1000; ++n)
    {
        const int row = n / 10 % 10;
        const int layer = n / 100;
        const Vec3 point{n % 10 - 0.5, row - 0.5, layer - 0.5};
        ASSERT_EQ(surface.contains(point), isInside(point)) << n;
    }
}

TEST(ClosedSurface, HoldsPointsInLineWithEdgesAndCorners)
{
    expectInside(
        cuboid(cube(0, 8), 16),
        [](const Vec3& p) { return cube(0, 8).contains(p); });
}

TEST(ClosedSurface, RayThroughACornerIsCastAgain)
{
    const Vec3 firstHeading{0.8191725134, 0.3710436067, 0.2497004779};
    const ClosedSurface surface(cuboid(cube(0, 8), 4));
    for (const Facet& facet : cuboid(cube(0, 8), 4))
    {
        const Vec3 point = facet[1] - 1.5 * firstHeading;
        EXPECT_EQ(surface.contains(point), cube(0, 8).contains(point));
    }
}

TEST(ClosedSurface, NestedShellsTakeTurns)
{
    expectInside(
        cuboid(cube(3, 5)) + cuboid(cube(0, 8)) + cuboid(cube(1, 7), 3),
        [](const Vec3& p)
        {
            return cube(3, 5).contains(p)
                   || (cube(0, 8).contains(p) && !cube(1, 7).contains(p));
        });
}

TEST(ClosedSurface, ShellsThatOverlapOrTouchAddUp)
{
    for (const Box& other :
         {cube(2, 7), cube(4, 8), cube(5, 8), Box{{4, 0, 0}, {8, 4, 4}},
          Box{{1, 1, -1}, {3, 3, 8}}})
    {
        expectInside(
            cuboid(cube(0, 4)) + cuboid(other), [&](const Vec3& p)
            { return cube(0, 4).contains(p) || other.contains(p); });
    }
}

TEST(ClosedSurface, RepeatsAndJunctionsAreNoGaps)
{
    const Facets coarse = cuboid(cube(0, 6));
    const Facets fine = cuboid(cube(0, 6), 3);
    const Facets mixed = Facets(coarse.begin(), coarse.begin() + 4)
                         + Facets(fine.begin() + 36, fine.end());
    for (const Facets& facets :
         {coarse + coarse, coarse + Facets{coarse[3]}, mixed})
    {
        expectInside(
            facets, [](const Vec3& p) { return cube(0, 6).contains(p); });
    }
}

TEST(ClosedSurface, GapsAreOnTheRimOfAHole)
{
    Facets facets = cuboid(cube(0, 8), 8);
    const auto [a, b, c] = facets.back();
    facets.pop_back();
    const ClosedSurface surface(facets);
    ASSERT_EQ(surface.gaps().size(), 3U);
    const std::vector<Vec3>& gaps = surface.gaps();
    EXPECT_NEAR(length(gaps[0] + gaps[1] + gaps[2] - a - b - c), 0, 1e-12);
}

TEST(ClosedSurface, FineTorusFollowsItsFormula)
{
    const ClosedSurface surface(torus(240));
    ASSERT_TRUE(surface.gaps().empty());

    // The facets' sagitta is 3 (pi/240)^2/2.
    constexpr double error = 1e-3;
    constexpr double radius = 0.2;
    Draws draws(1);
    for (int n = 0; n < 20000; ++n)
    {
        const Vec3 point =
            masked(2.0 * draws.inUnitCube() - Vec3{1, 1, 1}, {3.2, 3.2, 1.2});
        const double depth = depthInTorus(point);
        if (std::abs(depth) < error
            || std::abs(std::abs(depth) - radius) < error)
        {
            continue;
        }
        ASSERT_EQ(surface.contains(point), depth > 0);
        ASSERT_EQ(surface.cuts(point, radius), std::abs(depth) < radius);
        ASSERT_NEAR(
            depthInTorus(point + surface.wayOff(point, radius)),
            std::copysign(std::max(std::abs(depth), radius), depth), 2 * error);
    }
}

TEST(ClosedSurface, WayOffClearsACorner)
{
    const ClosedSurface surface(cuboid(cube(0, 8)));
    const Vec3 way = surface.wayOff({0.5, 0.6, 7.3}, 1);
    EXPECT_NEAR(length(way - Vec3{0.5, 0.4, -0.3}), 0, 1e-12);
}

TEST(ClosedSurface, SectionNeedsNoEnds)
{
    // The plane passes through corners, and the faces along y are left out.
    Facets sides;
    for (const Facet& facet : cuboid({{0, 0, 0}, {8, 0.2, 8}}, 2))
    {
        if (facet[0].y != facet[2].y)
        {
            sides.push_back(facet);
        }
    }
    EXPECT_FALSE(ClosedSurface(sides).gaps().empty());
    const ClosedSurface square(sides, {0, 1, 0}, {0, 0.1, 0});
    ASSERT_TRUE(square.gaps().empty());
    EXPECT_TRUE(square.contains({4, 50, 4}));
    EXPECT_FALSE(square.contains({9, 0.1, 4}));
    EXPECT_FALSE(square.cuts({4, 0.1, 3}, 2.9));
    EXPECT_TRUE(square.cuts({4, 0.1, 3}, 3.1));

    sides.pop_back();
    EXPECT_EQ(ClosedSurface(sides, {0, 1, 0}, {0, 0.15, 0}).gaps().size(), 2U);
}

TEST(Lattice, SitesInBoxesKeepTheirOrderAndNumbers)
{
    const std::vector<Box> boxes{
        {{4.01, -1, 3.01}, {9.01, 7.01, 30}}, cube(-2, 5.01), cube(40, 50)};
    for (const Packing packing :
         {Packing::simpleCubic, Packing::bodyCentred, Packing::faceCentred,
          Packing::hexagonal})
    {
        Lattice lattice(packing, {{0, 0, 0}, {11, 9, 13}}, {1, 1, 1});
        lattice.setSpacing(0.9, {});
        std::vector<std::pair<std::int64_t, double>> expected;
        std::int64_t count = 0;
        const Vec3 mixer{1, 100, 10000};
        lattice.forEachSite(
            [&](const Vec3& site)
            {
                if (boxes[0].contains(site) || boxes[1].contains(site))
                {
                    expected.emplace_back(count, dot(site, mixer));
                }
                ++count;
            });
        decltype(expected) found;
        EXPECT_EQ(
            lattice.forEachSiteIn(
                boxes, [&](const Vec3& site, const std::int64_t number)
                { found.emplace_back(number, dot(site, mixer)); }),
            count);
        EXPECT_EQ(found, expected);
    }
}

}
}
