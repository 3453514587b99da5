// SPDX-License-Identifier: GPL-3.0-or-later
// A Time that never leaves a run without a whole time to restart from. A time
// counts as written once the function objects have written too, and only then
// are old ones purged.

#ifndef SolverTime_H
#define SolverTime_H

#include "Time.H"
#include "WriteMarker.H"
#include "argList.H"
#include "foamCompat.H"

#include <deque>
#include <memory>

namespace Foam
{

class SolverTime : public AroundWriting<Time>
{
public:
    //- First sets aside any time that the last run left unfinished
    explicit SolverTime(const argList& args);

    bool run() const override;

    bool aroundWriting(const std::function<bool()>& write) const override;

private:
    void findStartByItsName();

    SolverTime(const argList& args, const word& unfinished);

    void mark(const word& time) const;
    void unmark() const;
    void finishWriting() const;
    void refuseToGoOn(const std::string& cause) const;

    mutable bool writing_ = false;
    mutable std::unique_ptr<WriteMarker> marker_;
    mutable std::deque<word> purgeable_;
};

}

#endif
