// SPDX-License-Identifier: GPL-3.0-or-later
// Joining and finding axis-aligned boxes.

#include "BoxGrid.H"
#include "joinFlatBoxes.H"

#include <gtest/gtest.h>

#include <set>

using namespace dem;

namespace
{

//- Unit squares in the plane z = 0, in rows of seven
std::vector<Box> squares(const std::vector<int>& numbers)
{
    std::vector<Box> boxes;
    for (const int n : numbers)
    {
        const std::div_t place = std::div(n, 7);
        const Vec3 corner{1.0 * place.rem, 1.0 * place.quot, 0};
        boxes.push_back({corner, corner + Vec3{1, 1, 0}});
    }
    return boxes;
}

TEST(JoinFlatBoxes, MakesOneOfARectangleInAnyOrder)
{
    for (const auto& order :
         {std::vector{0, 1, 2, 7, 8, 9}, std::vector{0, 9, 1, 7, 2, 8}})
    {
        const std::vector<Box> joined = joinFlatBoxes(squares(order));
        ASSERT_EQ(joined.size(), 1U);
        EXPECT_EQ(length(joined[0].low), 0);
        EXPECT_EQ(length(joined[0].high - Vec3{3, 2, 0}), 0);
    }
}

TEST(JoinFlatBoxes, KeepsTheArmsOfAnAngleApart)
{
    EXPECT_EQ(joinFlatBoxes(squares({0, 1, 2, 7, 14})).size(), 2U);
    EXPECT_EQ(
        joinFlatBoxes({{{0, 0, 0}, {1, 1, 0}}, {{0, 0, 0}, {1, 0, 1}}}).size(),
        2U);
}

TEST(BoxGrid, FindsTheBoxesThatOverlapAnother)
{
    const BoxGrid grid(squares({0, 1, 2, 7, 8, 9, 20}));
    std::set<int> found;
    grid.forEachOverlapping(
        {{1.5, 0.5, -1}, {2.5, 1.5, 1}}, [&](const int n) { found.insert(n); });
    EXPECT_EQ(found, (std::set{1, 2, 4, 5}));
}

}
