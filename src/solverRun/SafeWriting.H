// SPDX-License-Identifier: GPL-3.0-or-later
// Never leaves a run without a whole time to restart from. A time is marked as
// unfinished until all of it is on the disk. Only then are old times purged, or
// the copy of an overwritten one dropped.

#ifndef SafeWriting_H
#define SafeWriting_H

#include "Time.H"
#include "WriteMarker.H"

#include <deque>
#include <memory>

namespace Foam
{

//- Every member function is collective, but for refuseToGoOn.
class SafeWriting
{
public:
    explicit SafeWriting(Time& time);

    //- Call before the present time's first file is written
    void begin();

    //- The same, where some files may be written already
    void beginLate();

    //- Call once the function objects have written too. Does nothing unless a
    //  time was begun.
    void finish();

    void refuseToGoOn(const std::string& cause) const;

private:
    void mark(const word& timeName);
    void unmark();
    void copyEarlierRunsTime();
    void purge();

    //- Those of the folders that hold times which this rank answers for
    fileNameList ownFolders() const;

    Time& time_;

    //- The times after the start that were there already
    wordHashSet earlierRunsTimes_;

    //- The time that was begun last
    word begun_;

    bool writing_ = false;
    std::unique_ptr<WriteMarker> marker_;
    std::deque<word> purgeable_;
};

}

#endif
