// SPDX-License-Identifier: GPL-3.0-or-later
// A solver's -postProcess: its function objects at each selected time.
//
//     for (SavedTimes times(args, runTime); times.next();)
//     {
//         ... make the fields and the cloud ...
//         times.runFunctions();
//     }

#ifndef SavedTimes_H
#define SavedTimes_H

#include "argList.H"
#include "Time.H"

namespace Foam
{

class SavedTimes
{
public:
    //- Call before the arguments are parsed
    static void addOptions(int argc, char* argv[]);

    SavedTimes(const argList& args, Time& runTime);

    bool next();

    void runFunctions();

private:
    const argList& args_;
    Time& time_;
    instantList times_;
    label index_ = -1;
    dictionary settings_;
    autoPtr<functionObjectList> functions_;
};

}

#endif
