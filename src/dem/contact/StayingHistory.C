// SPDX-License-Identifier: GPL-3.0-or-later

#include "StayingHistory.H"

#include <utility>

dem::StayingHistory::StayingHistory(
    PairList& list, Particles& particles, const std::vector<int>& leavers,
    std::vector<ContactRecord>& records)
    : list_(list), particles_(particles), first_(particles.nOwned(), none)
{
    std::vector<bool> leaves(particles.nOwned());
    for (const int i : leavers)
    {
        leaves[i] = true;
    }
    next_.reserve(list.shear.size());
    for (std::size_t index = 0; index < list.shear.size(); ++index)
    {
        if (!list.isTouching(index))
        {
            continue;
        }
        const auto [i, j] = list.pairs[index];
        if (larger(i, j) >= particles.nOwned() || leaves[i] || leaves[j])
        {
            records.push_back(list.recordOf(index, particles));
            continue;
        }
        const auto kept = static_cast<int>(next_.size());
        const bool firstHeads = heads(list.pairs[index], i < j);
        const double sign = firstHeads ? 1 : -1;
        list.shear[kept].v =
            packed(sign * xyz(list.shear[index].v), firstHeads ? j : i);
        if (!list.roll.empty())
        {
            list.roll[kept].v = sign * list.roll[index].v;
        }
        next_.push_back(std::exchange(first_[firstHeads ? i : j], kept));
    }
    list.shear.resize(next_.size());
    particles.noteIndices();
}

bool dem::StayingHistory::heads(const Pair pair, const bool ifEqual) const
{
    const double first = particles_.motion[pair.first].radius();
    const double second = particles_.motion[pair.second].radius();
    return first == second ? ifEqual : first < second;
}

std::vector<int> dem::StayingHistory::findNewPlaces()
{
    const std::vector<int> former = particles_.takeFormerIndices();
    const auto formerOf = [&](const int i)
    {
        return i < particles_.nOwned() ? former[i] : none;
    };
    std::vector<int> others;
    const auto nPairs = static_cast<int>(list_.pairs.size());
    for (int index = 0; index < nPairs; ++index)
    {
        const int a = formerOf(list_.pairs[index].first);
        const int b = formerOf(list_.pairs[index].second);
        if (smaller(a, b) == none)
        {
            others.push_back(index);
            continue;
        }
        const bool firstHeads = heads(list_.pairs[index], a < b);
        const double partner = firstHeads ? b : a;
        int kept = first_[firstHeads ? a : b];
        while (kept != none && list_.shear[kept].v[3] != partner)
        {
            kept = next_[kept];
        }
        if (kept != none)
        {
            const double sign = firstHeads ? 1 : -1;
            Vec4& shear = list_.shear[kept].v;
            shear = packed(sign * xyz(shear), -1.0 - index);
            if (!list_.roll.empty())
            {
                list_.roll[kept].v *= sign;
            }
        }
    }
    return others;
}

void dem::StayingHistory::moveToNewPlaces()
{
    HotArray<Packed4>& shear = list_.shear;
    const std::size_t nKept = next_.size();
    for (std::size_t kept = 0; kept < nKept; ++kept)
    {
        shear[kept].v[3] = smaller(shear[kept].v[3], 0.0);
    }
    for (std::size_t kept = 0; kept < nKept; ++kept)
    {
        while (shear[kept].v[3] < 0)
        {
            const auto place = static_cast<std::size_t>(-1 - shear[kept].v[3]);
            shear[kept].v[3] = list_.sweep;
            std::swap(shear[kept], shear[place]);
            if (!list_.roll.empty())
            {
                std::swap(list_.roll[kept], list_.roll[place]);
            }
        }
    }
}

void dem::StayingHistory::restore(
    const ContactMemory& memory, const Reach& reach, const bool withRoll)
{
    const auto resize = [&](const std::size_t size)
    {
        list_.shear.resize(size);
        list_.roll.resize(withRoll ? size : 0);
    };
    const std::vector<int> others = findNewPlaces();
    resize(larger(next_.size(), list_.pairs.size()));
    moveToNewPlaces();
    resize(list_.pairs.size());
    for (const int index : others)
    {
        list_.recallPair(index, particles_, memory, reach);
    }
}
