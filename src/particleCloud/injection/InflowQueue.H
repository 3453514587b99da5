// SPDX-License-Identifier: GPL-3.0-or-later
// When an inflow's next particles enter, within a span of time.

#ifndef InflowQueue_H
#define InflowQueue_H

#include "Inflow.H"

namespace Foam
{

class InflowQueue
{
public:
    //- The progress is that at the span's start. A particle without room tries
    //  again at each multiple of the pause.
    InflowQueue(
        const Inflow& inflow, const Inflow::Progress& progress, scalar density,
        scalar from, scalar to, scalar pause);

    const Inflow& inflow() const { return *inflow_; }

    //- As at the span's end
    const Inflow::Progress& progress() const { return progress_; }

    scalar pause() const { return pause_; }

    //- Of the first that waits, or forever if that is after the span
    scalar entryTime() const;

    //- The first has entered
    void pop();

    //- The first has found no room
    void postpone();

private:
    void findDueTime();

    const Inflow* inflow_;
    Inflow::Progress progress_;
    scalar density_;
    scalar to_;
    scalar pause_;

    //- When the rate covers the first that waits, and what is owed then
    scalar dueTime_;
    scalar owedThen_;
};

}

#endif
