// SPDX-License-Identifier: GPL-3.0-or-later
// Recovery from a run that stopped while it wrote a time.

#ifndef unfinishedTime_H
#define unfinishedTime_H

#include "PstreamReduceOps.H"
#include "fileName.H"

namespace Foam
{

class dictionary;
class Time;

inline void waitForAllRanks()
{
    returnReduce(true, andOp<bool>());
}

//- Where a folder's time is copied to while a run overwrites it
inline fileName overwrittenTimes(const fileName& folder)
{
    return folder / "beforeOverwriting";
}

void dropOverwrittenTimes(const fileName& folder);

//- Rename the time that the marker names, and put back any that it was to
//  overwrite. Returns its name, which is empty if there is none. Collective.
word setAsideUnfinishedTime(const fileName& caseFolder);

//- Where controlDict names that time as its startTime
void refuseUnfinishedStart(const dictionary& controls, const word& unfinished);

//- Say what was set aside, and refuse a run that starts from that time
void reportUnfinishedTime(const Time& time, const word& unfinished);

}

#endif
