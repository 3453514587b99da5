// SPDX-License-Identifier: GPL-3.0-or-later

#include "PairList.H"

#include <algorithm>

void dem::PairList::rebuild(
    const Particles& particles, PairSearch& search, const Reach& reach,
    const bool ghostsLast)
{
    find(particles, search, reach);
    arrange(particles, ghostsLast);
}

void dem::PairList::find(
    const Particles& particles, PairSearch& search, const Reach& reach)
{
    search.find(particles, reach, pairs);
    if (particles.nOwned() > PairSearch::manyParticles)
    {
        search.release();
    }
}

void dem::PairList::arrange(const Particles& particles, const bool ghostsLast)
{
    std::vector<Pair> withGhosts;
    if (ghostsLast)
    {
        std::size_t nInner = 0;
        for (const Pair pair : pairs)
        {
            if (larger(pair.first, pair.second) < particles.nOwned())
            {
                pairs[nInner++] = pair;
            }
            else
            {
                withGhosts.push_back(pair);
            }
        }
        std::copy(withGhosts.begin(), withGhosts.end(), pairs.data() + nInner);
    }
    firstBlockWithGhosts =
        ghostsLast
            ? static_cast<int>((pairs.size() - withGhosts.size()) / blockSize)
            : 0;
    listNewcomers(particles);
}

void dem::PairList::listNewcomers(const Particles& particles)
{
    // About as many as a core's own cache holds
    constexpr int recentBlocks = 48;

    std::vector<int> lastBlock(particles.nWithGhosts(), -recentBlocks - 1);
    const int nPairs = static_cast<int>(pairs.size());
    const int nBlocks = nPairs / blockSize + 2;
    newcomers.clear();
    newcomerStarts.assign(1, 0);
    for (int block = 0; block < nBlocks; ++block)
    {
        const int end = smaller((block + 1) * blockSize, nPairs);
        for (int index = block * blockSize; index < end; ++index)
        {
            for (const int particle : {pairs[index].first, pairs[index].second})
            {
                if (lastBlock[particle] < block - recentBlocks)
                {
                    newcomers.push_back(particle);
                }
                lastBlock[particle] = block;
            }
        }
        newcomerStarts.push_back(static_cast<int>(newcomers.size()));
    }
}

dem::ContactRecord dem::PairList::recordOf(
    const std::size_t index, const Particles& particles) const
{
    const auto [i, j] = pairs[index];
    const std::int64_t idI = particles.identity[i].id;
    const std::int64_t idJ = particles.identity[j].id;
    const double sign = idI < idJ ? 1 : -1;
    const Vec4 apart =
        particles.motion[j].position - particles.motion[i].position;
    return {
        smaller(idI, idJ), larger(idI, idJ), sign * unit(xyz(apart)),
        sign * xyz(shear[index].v),
        roll.empty() ? Vec3{} : sign * xyz(roll[index].v)};
}

void dem::PairList::remember(
    const Particles& particles, std::vector<ContactRecord>& records) const
{
    for (std::size_t index = 0; index < shear.size(); ++index)
    {
        if (isTouching(index))
        {
            records.push_back(recordOf(index, particles));
        }
    }
}

void dem::PairList::recall(
    const Particles& particles, const ContactMemory& memory, const Reach& reach,
    const bool withRoll)
{
    // Room that is never touched costs nothing, and growing would cost a copy.
    shear.clear();
    shear.reserve(pairs.size() + pairs.size() / 2);
    shear.resize(pairs.size());
    roll.assign(withRoll ? pairs.size() : 0, Packed4{});
    for (std::size_t index = 0; index < pairs.size() && !memory.empty();
         ++index)
    {
        recallPair(index, particles, memory, reach);
    }
}

void dem::PairList::recallPair(
    const std::size_t index, const Particles& particles,
    const ContactMemory& memory, const Reach& reach)
{
    // Two images of one sphere lie at least 60 degrees apart.
    constexpr double cosineOfSameImage = 0.87;

    const auto [i, j] = pairs[index];
    const Motion& a = particles.motion[i];
    const Motion& b = particles.motion[j];
    const Vec3 apart = xyz(b.position - a.position);
    const double limit =
        reach.radiusFactor * (a.radius() + b.radius()) + reach.margin;
    if (dot(apart, apart) > limit * limit)
    {
        return;
    }
    const std::int64_t idI = particles.identity[i].id;
    const std::int64_t idJ = particles.identity[j].id;
    const double sign = idI < idJ ? 1 : -1;
    memory.forEach(
        smaller(idI, idJ), larger(idI, idJ),
        [&](const ContactRecord& record)
        {
            if (sign * dot(record.normal, apart)
                > cosineOfSameImage * length(apart))
            {
                shear[index].v = packed(sign * record.shear, sweep);
                if (!roll.empty())
                {
                    roll[index].v = packed(sign * record.roll);
                }
            }
        });
}
