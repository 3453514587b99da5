// SPDX-License-Identifier: GPL-3.0-or-later
// The Time of our solvers, which checks its controls and writes safely.

#ifndef SolverTime_H
#define SolverTime_H

#include "SafeWriting.H"
#include "argList.H"
#include "foamCompat.H"

namespace Foam
{

class SolverTime : public AroundWriting<Time>
{
public:
    //- First sets aside any time that the last run left unfinished
    explicit SolverTime(const argList& args);

    bool run() const override;

    bool aroundWriting(const std::function<bool()>& write) const override;

protected:
    void readDict() override;

private:
    Time& withStartFoundByItsName();

    SolverTime(const argList& args, const word& unfinished);

    mutable SafeWriting writing_;
};

}

#endif
