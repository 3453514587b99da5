// SPDX-License-Identifier: GPL-3.0-or-later

#include "SolverTime.H"
#include "FunctionGuard.H"
#include "checkControls.H"
#include "machineMemory.H"
#include "unfinishedTime.H"
#include "withFileName.H"

namespace Foam
{
namespace
{

//- Returns the time that it has set aside
word prepareCase(const argList& args)
{
    const fileName caseFolder = args.globalPath();
    checkControlsOfCase(caseFolder);
    if (!functionObject::postProcess)
    {
        return setAsideUnfinishedTime(caseFolder);
    }
    if (isFile(WriteMarker::path(caseFolder)))
    {
        WarningInFunction << "The time in " << WriteMarker::path(caseFolder)
                          << " is not whole." << endl;
    }
    return "";
}

}
}

Foam::SolverTime::SolverTime(const argList& args)
    : SolverTime(args, prepareCase(args))
{
}

Foam::SolverTime::SolverTime(const argList& args, const word& unfinished)
    : AroundWriting<Time>(controlDictName, args),
      writing_(withStartFoundByItsName())
{
    Info << "Create time" << nl << endl;
    reportLackOfMemory();
    withFileName(controlDict());
    reportUnfinishedTime(*this, unfinished);
    if (!functionObject::postProcess)
    {
        checkTimeSpan(*this);
    }
}

//- OpenFOAM adds digits to the names of times as it needs them, and may then
//  fail to find the time that it starts from.
Foam::Time& Foam::SolverTime::withStartFoundByItsName()
{
    for (const instant& saved : times())
    {
        if (saved.value() != value() || saved.name() == timeName())
        {
            continue;
        }
        for (int digits = precision_ + 1; digits <= maxPrecision_; ++digits)
        {
            if (timeName(value(), digits) == saved.name())
            {
                const_cast<dictionary&>(controlDict())
                    .set("timePrecision", digits);
                setControls();
                return *this;
            }
        }
    }
    return *this;
}

void Foam::SolverTime::readDict()
{
    checkControls(withFileName(controlDict()));
    Time::readDict();
}

bool Foam::SolverTime::aroundWriting(const std::function<bool()>& write) const
{
    if (!writeTime())
    {
        return false;
    }
    writing_.begin();

    const bool wasThrowing = FatalIOError.throwExceptions();
    try
    {
        if (!write())
        {
            writing_.refuseToGoOn("");
        }
    }
    catch (const IOerror& fault)
    {
        writing_.refuseToGoOn(fault.message());
    }
    FatalIOError.throwExceptions(wasThrowing);
    return true;
}

bool Foam::SolverTime::run() const
{
    bool running = false;
    FunctionGuard::run(*this, controlDict(), [&] { running = Time::run(); });
    writing_.finish();
    return running;
}
