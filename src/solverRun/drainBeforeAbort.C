// SPDX-License-Identifier: GPL-3.0-or-later
// At MPI_Abort, MPICH's launcher drops the output that it has not yet read, and
// with it the reason for stopping. MPI lets a program put its own function
// before the library's, so ours first waits until the output is taken.

#include <cstdint>
#include <cstdio>
#include <dlfcn.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace
{

bool isPipeWithUnreadText(const int descriptor)
{
    struct stat file = {};
    int unread = 0;
    return fstat(descriptor, &file) == 0 && S_ISFIFO(file.st_mode)
           && ioctl(descriptor, FIONREAD, &unread) == 0 && unread > 0;
}

}

// A communicator is an int or a pointer. Either is passed on in one register.
// NOLINTNEXTLINE(readability-identifier-naming): the name is MPI's.
extern "C" int MPI_Abort(const std::uintptr_t communicator, const int status)
{
    constexpr int mostMilliseconds = 2000;
    std::fflush(nullptr);
    for (int waited = 0; waited < mostMilliseconds
                         && (isPipeWithUnreadText(STDOUT_FILENO)
                             || isPipeWithUnreadText(STDERR_FILENO));
         ++waited)
    {
        usleep(1000);
    }
    const auto abortAll = reinterpret_cast<int (*)(std::uintptr_t, int)>(
        dlsym(RTLD_NEXT, "MPI_Abort"));
    if (!abortAll)
    {
        _exit(status);
    }
    return abortAll(communicator, status);
}
