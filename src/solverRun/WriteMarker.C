// SPDX-License-Identifier: GPL-3.0-or-later

#include "WriteMarker.H"
#include "OSspecific.H"
#include "error.H"
#include "flushToDisk.H"
#include "scalar.H"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

Foam::WriteMarker::WriteMarker(const fileName& caseFolder, const word& time)
    : path_(path(caseFolder)),
      file_(open(path_.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666))
{
    const std::string line = time + "\n";
    if (file_ >= 0)
    {
        // Not every file system has locks, and the rest works without them.
        flock(file_, LOCK_EX | LOCK_NB);
    }
    try
    {
        if (file_ < 0
            || ::write(file_, line.data(), line.size())
                   != static_cast<ssize_t>(line.size()))
        {
            throw std::system_error(errno, std::generic_category());
        }
        flushToDisk(path_);
        flushToDisk(caseFolder);
    }
    catch (const std::system_error& fault)
    {
        const std::string cause = fault.code().message();
        FatalErrorInFunction << "Could not write time " << time << " into "
                             << caseFolder << ": " << cause.c_str() << "." << nl
                             << "Check the free space and the permissions. "
                                "Earlier times are whole."
                             << exit(FatalError);
    }
}

Foam::WriteMarker::~WriteMarker()
{
    close(file_);
}

void Foam::WriteMarker::remove()
{
    // Emptied too, for a reader that has opened it already
    if (ftruncate(file_, 0) != 0 || !rm(path_))
    {
        WarningInFunction << "Could not remove " << path_ << endl;
    }
    flushToDisk(path_.path());
}

Foam::word Foam::WriteMarker::abandonedTime(const fileName& caseFolder)
{
    const int file = open(path(caseFolder).c_str(), O_RDONLY | O_CLOEXEC);
    if (file < 0)
    {
        return "";
    }
    if (flock(file, LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    {
        FatalErrorInFunction
            << "Another run is writing into this case: it holds "
            << path(caseFolder) << "." << nl << "Stop it, or wait for it."
            << exit(FatalError);
    }
    std::array<char, 64> text{};
    const ssize_t length = ::read(file, text.data(), text.size());
    close(file);

    // Without its line end, the run stopped before it began that time.
    const std::string line(text.data(), std::max<ssize_t>(length, 0));
    const std::size_t end = line.find('\n');
    scalar value = 0;
    return end != std::string::npos && readScalar(line.substr(0, end), value)
               ? word(line.substr(0, end))
               : word();
}
