// SPDX-License-Identifier: GPL-3.0-or-later
// The arguments and the Time with which each solver begins.

#ifndef SolverRun_H
#define SolverRun_H

#include "CompactLog.H"
#include "SavedTimes.H"
#include "SolverTime.H"
#include "checkCase.H"
#include "polyMesh.H"

namespace Foam
{

class SolverRun
{
public:
    //- Add the solver's own options first
    SolverRun(int& argc, char**& argv, const char* note)
        : args(withOptions(argc, argv, note), argv), time(checked(args))
    {
        if (args.found("compact"))
        {
            compactLog_.emplace();
        }
    }

    IOobject meshFile() const
    {
        return {
            polyMesh::defaultRegion, time.timeName(), time,
            IOobject::MUST_READ};
    }

    argList args;
    SolverTime time;

private:
    static int& withOptions(int& argc, char** argv, const char* note)
    {
        argList::addNote(note);
        addCheckOption();
        argList::addBoolOption(
            "compact", "Log only the progress and warnings of the time steps");
        SavedTimes::addOptions(argc, argv);
        return argc;
    }

    static const argList& checked(const argList& args)
    {
        if (!args.checkRootCase())
        {
            FatalError.exit();
        }
        if (args.found("check") && functionObject::postProcess)
        {
            FatalErrorInFunction << "Give -check or -postProcess, but not both."
                                 << exit(FatalError);
        }
        return args;
    }

    std::optional<CompactLog> compactLog_;
};

}

#endif
