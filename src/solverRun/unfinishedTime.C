// SPDX-License-Identifier: GPL-3.0-or-later

#include "unfinishedTime.H"
#include "Time.H"
#include "WriteMarker.H"
#include "flushToDisk.H"
#include "foamCompat.H"

#include <filesystem>

namespace Foam
{
namespace
{

fileName folderOfThisRank(const fileName& caseFolder)
{
    return caseFolder / ("processor" + name(Pstream::myProcNo()));
}

//- The master takes all that it sees, with the copies that reconstructPar or
//  decomposePar have made. Other ranks may have disks of their own.
template<class Action>
void forEachFolderOfTimes(const fileName& caseFolder, const Action& act)
{
    try
    {
        if (Pstream::master())
        {
            act(caseFolder);
            for (const fileName& name :
                 readDir(caseFolder, fileName::DIRECTORY))
            {
                if (name.starts_with("processor"))
                {
                    act(caseFolder / name);
                }
            }
        }
        waitForAllRanks();
        if (!Pstream::master())
        {
            act(folderOfThisRank(caseFolder));
        }
        waitForAllRanks();
    }
    catch (const std::filesystem::filesystem_error& fault)
    {
        FatalErrorInFunction
            << "The last run left a time unfinished, which cannot be set "
               "aside: "
            << fault.what() << nl << "Check the permissions, or remove it."
            << exit(FatalError);
    }
}

void setAside(const fileName& timeFolder)
{
    if (!isDir(timeFolder))
    {
        return;
    }

    // A network's cache may still show a folder that the master has renamed.
    const std::string& from = timeFolder;
    std::error_code fault;
    std::filesystem::rename(from, from + ".unfinished", fault);
    if (fault && fault != std::errc::no_such_file_or_directory)
    {
        std::filesystem::remove_all(from + ".unfinished");
        std::filesystem::rename(from, from + ".unfinished");
    }
    flushToDisk(timeFolder.path());
}

void forgetListedTimes(const fileName& caseFolder)
{
    fileHandler().flush();

    // That forgets the ranks' folders too. On v1912 the master alone would list
    // them again, and then skip a message that the others wait for.
    if (Pstream::parRun())
    {
        fileHandler().filePath(folderOfThisRank(caseFolder) / "constant");
    }
}

//- A copy may be partial only while its time is still there.
void restoreOverwrittenTimes(const fileName& folder)
{
    const fileName copies = overwrittenTimes(folder);
    for (const fileName& time : readDir(copies, fileName::DIRECTORY))
    {
        if (!isDir(folder / time) && isDir(copies / time))
        {
            std::filesystem::rename(
                (copies / time).c_str(), (folder / time).c_str());
            flushToDisk(folder);
        }
    }
    dropOverwrittenTimes(folder);
}

}
}

void Foam::dropOverwrittenTimes(const fileName& folder)
{
    std::error_code ignored;
    std::filesystem::remove_all(overwrittenTimes(folder).c_str(), ignored);
}

Foam::word Foam::setAsideUnfinishedTime(const fileName& caseFolder)
{
    word time = fromAllRanks(
        Pstream::master() ? WriteMarker::abandonedTime(caseFolder) : word())[0];
    if (!time.empty())
    {
        forEachFolderOfTimes(
            caseFolder,
            [&](const fileName& folder) { setAside(folder / time); });
    }

    // The marker goes first, or a second kill would condemn the restored time.
    forEachFolderOfTimes(
        caseFolder,
        [&](const fileName& folder)
        {
            if (!time.empty() && folder == caseFolder
                && rm(WriteMarker::path(folder)))
            {
                flushToDisk(folder);
            }
            restoreOverwrittenTimes(folder);
        });
    if (!time.empty())
    {
        forgetListedTimes(caseFolder);
    }
    return time;
}

void Foam::refuseUnfinishedStart(
    const dictionary& controls, const word& unfinished)
{
    if (!unfinished.empty()
        && controls.getOrDefault<word>("startFrom", "") == "startTime"
        && controls.get<scalar>("startTime") == readScalar(unfinished))
    {
        FatalErrorInFunction
            << "In system/controlDict, startTime is " << unfinished
            << ", but the last run stopped while writing that time. It is now "
               "in "
            << unfinished << ".unfinished." << nl
            << "Choose startFrom latestTime, or an earlier time."
            << exit(FatalError);
    }
}

void Foam::reportUnfinishedTime(const Time& time, const word& unfinished)
{
    if (unfinished.empty())
    {
        return;
    }
    refuseUnfinishedStart(time.controlDict(), unfinished);
    std::string report = "The last run stopped while writing or purging time "
                         + unfinished + ", which is now in " + unfinished
                         + ".unfinished.";
    if (returnReduce(
            !fileHandler().filePath(time.path() / unfinished).empty(),
            orOp<bool>()))
    {
        report += " The earlier run's time of that name is back in its place.";
    }
    if (unfinished == time.timeName())
    {
        FatalErrorInFunction
            << report.c_str() << nl
            << "This run was to start from that time. Start again, to go on "
               "from the latest whole one."
            << exit(FatalError);
    }
    Info << report.c_str() << nl << "Starting from the whole time "
         << time.timeName() << nl << endl;
}
