// SPDX-License-Identifier: GPL-3.0-or-later

#include "flushToDisk.H"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <vector>

namespace
{

//- The disk then takes all files together, and not one for each wait.
void startFlushing([[maybe_unused]] const std::string& path)
{
#ifdef SYNC_FILE_RANGE_WRITE
    const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (file >= 0)
    {
        sync_file_range(file, 0, 0, SYNC_FILE_RANGE_WRITE);
        close(file);
    }
#endif
}

}

void Foam::flushToDisk(const std::string& path)
{
    const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    const int cause = file < 0 || fsync(file) != 0 ? errno : 0;
    if (file >= 0)
    {
        close(file);
    }

    // What we may not read is not ours, and some file systems cannot flush.
    if (cause != 0 && cause != EACCES && cause != EINVAL && cause != ENOTSUP)
    {
        throw std::filesystem::filesystem_error(
            "cannot flush", path, {cause, std::generic_category()});
    }
}

void Foam::flushTreeToDisk(const std::string& folder)
{
    namespace fs = std::filesystem;
    std::vector<std::string> parts;
    for (const auto& part : fs::recursive_directory_iterator(
             folder, fs::directory_options::skip_permission_denied))
    {
        if (!part.is_symlink()
            && (part.is_regular_file() || part.is_directory()))
        {
            parts.push_back(part.path());
            startFlushing(parts.back());
        }
    }
    for (const std::string& part : parts)
    {
        flushToDisk(part);
    }
    flushToDisk(folder);
    flushToDisk(fs::path(folder).parent_path());
}
