// SPDX-License-Identifier: GPL-3.0-or-later
// The log's line of percent done and time left. It comes at each whole percent,
// and at least once a minute.

#ifndef Progress_H
#define Progress_H

#include "Time.H"

#include <chrono>

namespace Foam
{

class Progress
{
public:
    explicit Progress(const Time& time);

    void report();

private:
    scalar percentDone() const;

    const Time& time_;
    std::chrono::steady_clock::time_point began_;
    scalar firstTime_;

    //- Where the runs before this one began
    scalar origin_;

    // At the last line
    scalar percent_;
    scalar seconds_ = 0;
};

}

#endif
