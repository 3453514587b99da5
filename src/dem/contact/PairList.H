// SPDX-License-Identifier: GPL-3.0-or-later
// The Verlet list, with each pair's tangential history beside it.

#ifndef dem_PairList_H
#define dem_PairList_H

#include "ContactMemory.H"
#include "PairSearch.H"

namespace dem
{

struct PairList
{
    static constexpr int blockSize = 256;

    HotArray<Pair> pairs;

    //- Empty without history. Lane 3 is the sweep in which the pair last
    //  touched, which spares a visit to clear those that have parted.
    HotArray<Packed4> shear;

    //- Empty without history or without rolling friction. Valid with the shear.
    HotArray<Packed4> roll;

    //- The number of the latest sweep
    double sweep = 1;

    //- Block by block, the particles that no recent block has had. There is an
    //  empty block after the last.
    std::vector<int> newcomers;
    std::vector<int> newcomerStarts;

    //- Where pairs with ghosts come last: the first block that has any
    int firstBlockWithGhosts = 0;

    //- Find the pairs anew. Their history is then for recall() to give.
    void rebuild(
        const Particles& particles, PairSearch& search, const Reach& reach,
        bool ghostsLast = false);

    // The same in two parts, between which pairs may be removed
    void find(const Particles& particles, PairSearch& search, const Reach&);
    void arrange(const Particles& particles, bool ghostsLast);

    bool isTouching(const std::size_t index) const
    {
        return shear[index].v[3] == sweep;
    }

    ContactRecord recordOf(std::size_t index, const Particles&) const;

    void
    remember(const Particles& particles, std::vector<ContactRecord>&) const;

    //- Give a new list's pairs their history. Contacts lie within the reach.
    void recall(
        const Particles& particles, const ContactMemory&, const Reach&,
        bool withRoll);

    void recallPair(
        std::size_t index, const Particles&, const ContactMemory&,
        const Reach&);

private:
    void listNewcomers(const Particles& particles);
};

}

#endif
