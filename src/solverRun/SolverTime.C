// SPDX-License-Identifier: GPL-3.0-or-later

#include "SolverTime.H"
#include "Timed.H"
#include "dictionaryChecks.H"
#include "machineMemory.H"
#include "withFileName.H"

#include <csignal>
#include <filesystem>
#include <fstream>

namespace Foam
{
namespace
{

void waitForAllRanks()
{
    returnReduce(true, andOp<bool>());
}

void setAside(const fileName& timeFolder)
{
    std::error_code fault;
    const std::string& from = timeFolder;
    if (std::filesystem::is_directory(from, fault))
    {
        std::filesystem::remove_all(from + ".unfinished", fault);
        std::filesystem::rename(from, from + ".unfinished", fault);
        if (fault)
        {
            FatalErrorInFunction
                << timeFolder
                << " was not written whole, and cannot be renamed: "
                << fault.message().c_str() << "." << nl << "Remove it."
                << exit(FatalError);
        }
    }
}

word setAsideUnfinishedTime(const argList& args)
{
    const fileName caseFolder = args.globalPath();
    if (functionObject::postProcess)
    {
        if (isFile(WriteMarker::path(caseFolder)))
        {
            WarningInFunction << "The time in " << WriteMarker::path(caseFolder)
                              << " is not whole." << endl;
        }
        return "";
    }
    word time = fromAllRanks(
        Pstream::master() ? WriteMarker::abandonedTime(caseFolder) : word())[0];
    if (time.empty())
    {
        return time;
    }

    // Also the copies that reconstructPar or decomposePar have made since
    if (Pstream::master())
    {
        setAside(caseFolder / time);
        for (const fileName& folder :
             Foam::readDir(caseFolder, fileName::DIRECTORY))
        {
            if (folder.starts_with("processor"))
            {
                setAside(caseFolder / folder / time);
            }
        }
    }
    waitForAllRanks();
    if (args.distributed())
    {
        setAside(args.path() / time);
        waitForAllRanks();
    }
    if (Pstream::master())
    {
        rm(WriteMarker::path(caseFolder));
    }
    return time;
}

//- OpenFOAM does not notice when the end of a file is lost, but the disk that
//  lost it is then still full.
bool hasRoom(const fileName& folder)
{
    constexpr std::size_t bytes = 65536;
    const fileName probe = folder / "spaceProbe";
    std::ofstream file(probe);
    file << std::string(bytes, ' ');
    file.close();
    rm(probe);
    return file.good();
}

}
}

Foam::SolverTime::SolverTime(const argList& args)
    : SolverTime(args, setAsideUnfinishedTime(args))
{
}

Foam::SolverTime::SolverTime(const argList& args, const word& unfinished)
    : AroundWriting<Time>(controlDictName, args)
{
    Info << "Create time" << nl << endl;
    reportLackOfMemory();
    readNumber(withFileName(controlDict()), "deltaT", above(0), 1);
    findStartByItsName();

    // A limit on a file's size is then an error like a full disk.
    std::signal(SIGXFSZ, SIG_IGN);

    if (unfinished.empty())
    {
        return;
    }
    if (unfinished == timeName())
    {
        FatalErrorInFunction
            << "In system/controlDict, startTime is " << unfinished
            << ", but the last run stopped while writing that time. It is now "
               "in "
            << unfinished << ".unfinished." << nl
            << "Choose startFrom latestTime, or an earlier time."
            << exit(FatalError);
    }
    Info << "The last run stopped while writing or purging time " << unfinished
         << ", which is now in " << unfinished << ".unfinished." << nl
         << "Starting from the whole time " << timeName() << nl << endl;
}

//- OpenFOAM adds digits to the names of times as it needs them, and may then
// fail
//  to find the time that it starts from.
void Foam::SolverTime::findStartByItsName()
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
                return;
            }
        }
    }
}

void Foam::SolverTime::refuseToGoOn(const std::string& cause) const
{
    FatalErrorInFunction << "Could not write " << timePath() << ". "
                         << cause.c_str() << nl
                         << "Check the free space and the permissions. Earlier "
                            "times are whole, and "
                            "the next run will go on from the last of them."
                         << exit(FatalError);
}

void Foam::SolverTime::mark(const word& time) const
{
    if (Pstream::master())
    {
        marker_ = std::make_unique<WriteMarker>(globalPath(), time);
    }
    waitForAllRanks();
}

void Foam::SolverTime::unmark() const
{
    waitForAllRanks();
    if (marker_)
    {
        marker_->remove();
        marker_.reset();
    }
}

bool Foam::SolverTime::aroundWriting(const std::function<bool()>& write) const
{
    if (!writeTime())
    {
        return false;
    }
    if (timeIndex() != startTimeIndex() && !std::exchange(writing_, true))
    {
        mark(timeName());
    }

    label& nKept = const_cast<SolverTime&>(*this).purgeWrite_;
    const label asked = std::exchange(nKept, 0);
    const bool wasThrowing = FatalIOError.throwExceptions();
    try
    {
        if (!write())
        {
            refuseToGoOn("");
        }
    }
    catch (const IOerror& fault)
    {
        refuseToGoOn(fault.message());
    }
    FatalIOError.throwExceptions(wasThrowing);
    nKept = asked;
    return true;
}

bool Foam::SolverTime::run() const
{
    const bool running = Time::run();
    if (std::exchange(writing_, false))
    {
        finishWriting();
    }
    return running;
}

void Foam::SolverTime::finishWriting() const
{
    const dem::Timed timed(dem::Phase::writing);
    fileHandler().flush();

    // With collated files, a rank has no folder of its own.
    if (isDir(timePath()) ? !hasRoom(timePath())
                          : Pstream::master() && !hasRoom(globalPath()))
    {
        refuseToGoOn("The disk is full.");
    }
    unmark();
    if (purgeWrite_ == 0)
    {
        return;
    }

    purgeable_.push_back(timeName());
    for (; static_cast<label>(purgeable_.size()) > purgeWrite_;
         purgeable_.pop_front())
    {
        mark(purgeable_.front());
        fileHandler().rmDir(
            fileHandler().filePath(path() / purgeable_.front()));
        unmark();
    }
}
