// SPDX-License-Identifier: GPL-3.0-or-later
// Takes the history of pairs that stay on this rank from one list to the next,
// within the list's own arrays. Records would take more time and memory than
// all the rest of a rebuild.

#ifndef dem_StayingHistory_H
#define dem_StayingHistory_H

#include "PairList.H"

namespace dem
{

class StayingHistory
{
public:
    //- Call before the particles migrate. Contacts with ghosts or leavers are
    //  added to the records instead.
    StayingHistory(
        PairList& list, Particles& particles, const std::vector<int>& leavers,
        std::vector<ContactRecord>& records);

    //- Call once the list has its new pairs
    void
    restore(const ContactMemory& memory, const Reach& reach, bool withRoll);

private:
    static constexpr int none = -1;

    //- Whether a contact is chained to its first sphere. It goes to the
    //  smaller, since a large sphere's chain would be long.
    bool heads(Pair pair, bool ifEqual) const;

    //- Returns the pairs that have a ghost or a new arrival
    std::vector<int> findNewPlaces();

    void moveToNewPlaces();

    PairList& list_;
    Particles& particles_;

    // The kept contacts lie at the front of the list's history, chained by one
    // sphere's former index. Lane 3 holds the other's, and later -1 less their
    // place in the new list.
    std::vector<int> first_;
    HotArray<int> next_;
};

}

#endif
