// SPDX-License-Identifier: GPL-3.0-or-later
// A rank of MPICH spins while it waits, and has no setting against that. Where
// ranks share cores, each message then costs a time slice. Preloaded, this
// library stands before the function that they poll, and lets them sleep.

#include <dlfcn.h>
#include <unistd.h>

// NOLINTNEXTLINE(readability-identifier-naming): the name is UCX's.
extern "C" unsigned ucp_worker_progress(void* worker)
{
    constexpr unsigned pollsBetweenSleeps = 128;
    static const auto poll = reinterpret_cast<unsigned (*)(void*)>(
        dlsym(RTLD_NEXT, "ucp_worker_progress"));
    static unsigned idlePolls = 0;

    const unsigned events = poll(worker);
    if (events == 0 && ++idlePolls % pollsBetweenSleeps == 0)
    {
        usleep(1);
    }
    return events;
}
