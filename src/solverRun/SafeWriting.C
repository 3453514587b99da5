// SPDX-License-Identifier: GPL-3.0-or-later

#include "SafeWriting.H"
#include "Timed.H"
#include "collatedFileOperation.H"
#include "flushToDisk.H"
#include "unfinishedTime.H"

#include <csignal>
#include <filesystem>
#include <fstream>

namespace Foam
{
namespace
{

volatile std::sig_atomic_t fileWasTooLarge = 0;

//- Time would purge before the function objects write, and has no public way
//  to stop that.
struct PurgingTime : Time
{
    static void stopPurging(Time& time)
    {
        time.*& PurgingTime::purgeWrite_ = 0;
    }
};

//- Nothing tells when OpenFOAM's thread has finished its last file.
void stopWritingInThread()
{
    float& buffer =
        fileOperations::collatedFileOperation::maxThreadFileBufferSize;
    if (std::exchange(buffer, 0.0F) != 0
        && isA<fileOperations::collatedFileOperation>(fileHandler()))
    {
        Info << "maxThreadFileBufferSize is not used: the run waits until each "
                "time is on the disk"
             << nl;
    }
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

Foam::SafeWriting::SafeWriting(Time& time) : time_(time)
{
    stopWritingInThread();

    // A limit on a file's size is then an error like a full disk.
    std::signal(SIGXFSZ, [](int) { fileWasTooLarge = 1; });

    word last;
    for (const instant& saved : time.times())
    {
        if (saved.name() != time.constant() && saved.value() > time.value()
            && saved.name() != time.timeName())
        {
            earlierRunsTimes_.insert(last = saved.name());
        }
    }
    if (!last.empty() && !functionObject::postProcess)
    {
        Info << "The case has later times, up to " << last
             << ". This run overwrites those that it writes, and startFrom "
                "latestTime would take the others for its own."
             << nl << endl;
    }
}

Foam::fileNameList Foam::SafeWriting::ownFolders() const
{
    if (Pstream::parRun() && fileHandler().type() == "masterUncollated")
    {
        fileNameList all(Pstream::master() ? Pstream::nProcs() : 0);
        forAll(all, rank)
        {
            all[rank] = time_.globalPath() / ("processor" + name(rank));
        }
        return all;
    }
    fileNameList folders(1, time_.path());

    // Collated files lie in processors8, or in processors8_4-7 for those ranks.
    const word shared = fileHandler().processorsDir(time_.path());
    const std::size_t range = shared.find('_');
    const label writer =
        range == std::string::npos ? 0 : std::stoi(shared.substr(range + 1));
    if (Pstream::parRun() && Pstream::myProcNo() == writer)
    {
        folders.append(time_.globalPath() / shared);
    }
    return folders;
}

void Foam::SafeWriting::refuseToGoOn(const std::string& cause) const
{
    FatalErrorInFunction << "Could not write " << time_.path() / begun_ << ". "
                         << cause.c_str() << nl
                         << "Check the free space and the permissions. Earlier "
                            "times are whole, and "
                            "the next run will go on from the last of them."
                         << exit(FatalError);
}

void Foam::SafeWriting::mark(const word& timeName)
{
    if (Pstream::master())
    {
        marker_.reset();
        marker_ = std::make_unique<WriteMarker>(time_.globalPath(), timeName);
    }
    waitForAllRanks();
}

void Foam::SafeWriting::unmark()
{
    waitForAllRanks();
    if (marker_)
    {
        marker_->remove();
        marker_.reset();
    }
    waitForAllRanks();
}

void Foam::SafeWriting::begin()
{
    if (!writing_
        && returnReduce(
            earlierRunsTimes_.erase(time_.timeName()), orOp<bool>()))
    {
        copyEarlierRunsTime();
    }
    beginLate();
}

void Foam::SafeWriting::beginLate()
{
    PurgingTime::stopPurging(time_);
    stopWritingInThread();
    if (begun_ != time_.timeName())
    {
        finish();
        begun_ = time_.timeName();
    }
    if (time_.timeIndex() != time_.startTimeIndex()
        && !std::exchange(writing_, true))
    {
        mark(begun_);
    }
}

//- A copy, since files that this run does not write must stay in the time
void Foam::SafeWriting::copyEarlierRunsTime()
{
    using std::filesystem::copy_options;
    begun_ = time_.timeName();

    // No time is unfinished yet, but another solver must leave the copy alone.
    mark("");
    try
    {
        for (const fileName& folder : ownFolders())
        {
            if (isDir(folder / begun_))
            {
                const fileName copies = overwrittenTimes(folder);
                mkDir(copies);
                std::filesystem::copy(
                    (folder / begun_).c_str(), (copies / begun_).c_str(),
                    copy_options::recursive | copy_options::copy_symlinks);
                flushTreeToDisk(copies);
            }
        }
    }
    catch (const std::filesystem::filesystem_error& fault)
    {
        refuseToGoOn(fault.what());
    }
    waitForAllRanks();
}

void Foam::SafeWriting::finish()
{
    if (!std::exchange(writing_, false))
    {
        return;
    }
    const dem::Timed timed(dem::Phase::writing);

    // One rank may write for the others.
    waitForAllRanks();
    try
    {
        for (const fileName& folder : ownFolders())
        {
            if (!isDir(folder / begun_))
            {
                continue;
            }
            if (!hasRoom(folder / begun_) || fileWasTooLarge)
            {
                refuseToGoOn(
                    fileWasTooLarge ? "A file exceeds the limit on its size."
                                    : "The disk is full.");
            }
            flushTreeToDisk(folder / begun_);
        }
        unmark();
        for (const fileName& folder : ownFolders())
        {
            dropOverwrittenTimes(folder);
        }
        purge();
    }
    catch (const std::filesystem::filesystem_error& fault)
    {
        refuseToGoOn(fault.what());
    }
}

void Foam::SafeWriting::purge()
{
    const auto nKept = time_.controlDict().getOrDefault<label>("purgeWrite", 0);
    if (nKept <= 0)
    {
        return;
    }
    if (purgeable_.empty() || purgeable_.back() != begun_)
    {
        purgeable_.push_back(begun_);
    }
    for (; static_cast<label>(purgeable_.size()) > nKept;
         purgeable_.pop_front())
    {
        mark(purgeable_.front());
        for (const fileName& folder : ownFolders())
        {
            if (isDir(folder / purgeable_.front()))
            {
                rmDir(folder / purgeable_.front());
                flushToDisk(folder);
            }
        }
        unmark();
    }
}
