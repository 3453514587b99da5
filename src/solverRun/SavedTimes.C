// SPDX-License-Identifier: GPL-3.0-or-later

#include "SavedTimes.H"
#include "CloudState.H"
#include "FunctionGuard.H"
#include "timeSelector.H"
#include "wordRe.H"

void Foam::SavedTimes::addOptions(const int argc, char* argv[])
{
    argList::addBoolOption(
        argList::postProcessOptionName,
        "Only run the function objects, on saved times");
    if (!argList::postProcess(argc, argv))
    {
        return;
    }
    functionObject::postProcess = true;
    timeSelector::addOptions();
    argList::addOption("dict", "file", "Take the functions from this file");
    argList::addOption("func", "name", "Run this function or template");
    argList::addOption("funcs", "list", "Run these functions or templates");
}

Foam::SavedTimes::SavedTimes(const argList& args, Time& runTime)
    : args_(args), time_(runTime)
{
    for (const instant& saved : timeSelector::select0(runTime, args))
    {
        if (CloudState::isIn(runTime, saved.name())
            || CloudState::lastTimeBefore(runTime, saved.value()).empty())
        {
            times_.append(saved);
        }
        else
        {
            Info << "Time " << saved.name()
                 << " holds no particles, and is left out" << nl;
        }
    }
    if (times_.empty() || times_.first().name() == runTime.constant())
    {
        FatalErrorInFunction << "No saved time of " << runTime.path()
                             << " is selected. Correct -time."
                             << exit(FatalError);
    }
}

bool Foam::SavedTimes::next()
{
    if (++index_ == times_.size())
    {
        Info << "End" << nl << endl;
        return false;
    }
    time_.setTime(times_[index_], index_);
    Info << "Time = " << time_.timeName() << nl;
    return true;
}

void Foam::SavedTimes::runFunctions()
{
    const auto controls = [&]() -> const dictionary&
    {
        return settings_.subDict("functions").empty() ? time_.controlDict()
                                                      : settings_;
    };

    // They read their settings against the cloud, so they come after the first.
    if (!functions_)
    {
        HashSet<wordRe> neededFields;
        functions_ =
            functionObjectList::New(args_, time_, settings_, neededFields);
        FunctionGuard::check(time_, controls());
    }
    FunctionGuard::run(time_, controls(), [&] { functions_->execute(); });
    if (index_ == times_.size() - 1)
    {
        functions_->end();
    }
}
