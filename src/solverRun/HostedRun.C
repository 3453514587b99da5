// SPDX-License-Identifier: GPL-3.0-or-later

#include "HostedRun.H"
#include "argList.H"
#include "checkCase.H"
#include "checkControls.H"
#include "machineMemory.H"
#include "unfinishedTime.H"
#include "withFileName.H"

#include <exception>

namespace Foam
{
namespace
{

//- A solver reads its fields before it makes any option, but loads the libs of
//  controlDict before it chooses its start. Utilities load them too, and have
//  no -postProcess. Our own solvers are linked, and have no options yet.
word setAsideAsSolverLoadsUs()
{
    const bool solving =
        argList::validOptions.found(argList::postProcessOptionName)
        && !functionObject::postProcess;
    const fileName caseFolder = argList::envGlobalPath();
    if (!solving || caseFolder.empty())
    {
        return {};
    }
    word unfinished = setAsideUnfinishedTime(caseFolder);
    if (!unfinished.empty() && Pstream::master())
    {
        refuseUnfinishedStart(readControls(caseFolder), unfinished);
    }
    waitForAllRanks();
    return unfinished;
}

const word setAsideAtLoading = setAsideAsSolverLoadsUs();

Time& recoveredAndChecked(const Time& time)
{
    // With the option -lib, the case was not yet known at loading.
    const word setAsideNow = setAsideUnfinishedTime(time.globalPath());
    reportUnfinishedTime(
        time, setAsideNow.empty() ? setAsideAtLoading : setAsideNow);
    checkControls(withFileName(time.controlDict()));
    checkTimeSpan(time);
    return const_cast<Time&>(time);
}

}
}

Foam::HostedRun::HostedRun(const Time& time)
    : SelfWritingObject(IOobject(
        "HostedRun", time.timeName(), time, IOobject::NO_READ,
        IOobject::AUTO_WRITE)),
      writing_(recoveredAndChecked(time))
{
    reportLackOfMemory();
}

Foam::HostedRun::~HostedRun()
{
    if (std::uncaught_exceptions() == 0)
    {
        writing_.finish();
    }
}

void Foam::HostedRun::watch(const ParticleCloud& cloud, const volVectorField& U)
{
    printCheck(cloud);
    guard_.emplace(cloud, &U);
}

void Foam::HostedRun::beginStep()
{
    writing_.finish();
}

void Foam::HostedRun::endStep()
{
    if (guard_)
    {
        guard_->checkStep();
    }
    if (time().writeTime())
    {
        writing_.begin();
    }
}

bool Foam::HostedRun::writeFiles() const
{
    writing_.beginLate();
    return true;
}
