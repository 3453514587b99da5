// SPDX-License-Identifier: GPL-3.0-or-later
// History reaches the next list whole, however the particles are moved about.

#include "demFixtures.H"
#include "StayingHistory.H"

using namespace dem;

namespace
{

//- A value that tells which two particles it belongs to, and in which order
Vec3 markOf(const Particles& particles, const Pair& pair)
{
    const auto a = static_cast<double>(particles.identity[pair.first].id);
    const auto b = static_cast<double>(particles.identity[pair.second].id);
    return {a - b, a * a - b * b, a < b ? 1.0 : -1.0};
}

bool touch(const Particles& particles, const Pair& pair)
{
    return length(
               xyz(particles.motion[pair.first].position
                   - particles.motion[pair.second].position))
           < 2 * radius;
}

}

TEST(StayingHistory, FollowsItsPairThroughMigrationAndSorting)
{
    for (const double newMargin : {0.0, radius})
    {
        Random random(1);
        Particles particles;
        for (int id = 0; id < 1000; ++id)
        {
            particles.add(sphere(id, random.inCube(20 * radius), {}));
            particles.motion[id].position[3] *= id % 3 == 0 ? 1.3 : 1;
        }
        PairSearch search;
        PairList list;
        list.rebuild(particles, search, {1, radius / 2});
        list.recall(particles, ContactMemory({}), {1, 0}, true);
        for (std::size_t index = 0; index < list.pairs.size(); ++index)
        {
            const Vec3 mark = markOf(particles, list.pairs[index]);
            list.shear[index].v = packed(
                mark, touch(particles, list.pairs[index]) ? list.sweep : 0);
            list.roll[index].v = packed(2.0 * mark);
        }

        const std::vector<int> leavers{900, 500, 499, 3};
        std::vector<ContactRecord> records;
        StayingHistory staying(list, particles, leavers, records);
        for (const int i : leavers)
        {
            const Particle leaver = particles.get(i);
            particles.removeByMovingLast(i);
            particles.add(leaver);
        }
        particles.reorder(search.spatialOrder(particles, {1, 0}));
        list.rebuild(particles, search, {1, newMargin});
        staying.restore(ContactMemory(records), {1, 0}, true);

        EXPECT_FALSE(records.empty());
        EXPECT_GT(list.pairs.size(), 1000U);
        for (std::size_t index = 0; index < list.pairs.size(); ++index)
        {
            const Pair& pair = list.pairs[index];
            ASSERT_EQ(list.isTouching(index), touch(particles, pair));
            if (list.isTouching(index))
            {
                const Vec3 mark = markOf(particles, pair);
                ASSERT_EQ(length(xyz(list.shear[index].v) - mark), 0);
                ASSERT_EQ(length(xyz(list.roll[index].v) - 2.0 * mark), 0);
            }
        }
    }
}
