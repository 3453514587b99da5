// SPDX-License-Identifier: GPL-3.0-or-later

#include "machineMemory.H"
#include "OSspecific.H"
#include "PstreamReduceOps.H"
#include "foamCompat.H"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace Foam
{
namespace
{

scalar memoryOfThisRank()
{
    scalar bytes = static_cast<scalar>(sysconf(_SC_PHYS_PAGES))
                   * static_cast<scalar>(sysconf(_SC_PAGESIZE));
    for (const char* file :
         {"/sys/fs/cgroup/memory.max",
          "/sys/fs/cgroup/memory/memory.limit_in_bytes"})
    {
        if (scalar limit = 0; std::ifstream(file) >> limit)
        {
            bytes = min(bytes, limit);
        }
    }
    const List<string> hosts = fromAllRanks(hostName());
    bytes /= static_cast<scalar>(
        std::count(hosts.begin(), hosts.end(), hosts[Pstream::myProcNo()]));
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA})
    {
        if (rlimit limit{}; getrlimit(resource, &limit) == 0)
        {
            bytes = min(bytes, static_cast<scalar>(limit.rlim_cur));
        }
    }
    return bytes;
}

}
}

Foam::scalar Foam::memoryOfAllRanks()
{
    static const scalar bytes =
        returnReduce(memoryOfThisRank(), sumOp<scalar>());
    return bytes;
}

Foam::scalar Foam::peakMemory()
{
    // getrusage would count the program that started this one too.
    std::ifstream status("/proc/self/status");
    scalar kibibytes = 0;
    for (std::string key; status >> key && kibibytes == 0;)
    {
        if (key == "VmHWM:")
        {
            status >> kibibytes;
        }
    }
    return 1024 * kibibytes;
}

void Foam::refuseBeyondMemory(
    const scalar nParticles, const std::string& origin)
{
    // The arrays and the search, without pairs or a fluid
    constexpr scalar leastBytes = 400;
    const auto megabytes = [](const scalar bytes)
    {
        return static_cast<int64_t>(bytes / 1e6);
    };
    if (nParticles * leastBytes > memoryOfAllRanks())
    {
        FatalErrorInFunction
            << origin.c_str() << nl << "About "
            << static_cast<int64_t>(std::round(nParticles))
            << " particles need at least " << megabytes(nParticles * leastBytes)
            << " MB of memory, but this run has "
            << megabytes(memoryOfAllRanks()) << " MB." << nl
            << "Ask for fewer, use coarseGraining, or run on more machines. "
               "Lengths are in metres."
            << exit(FatalError);
    }
}

void Foam::keepFreedMemory()
{
#ifdef __GLIBC__
    constexpr int megabyte = 1 << 20;
    malloc_trim(0);
    mallopt(M_MMAP_THRESHOLD, 32 * megabyte);
    mallopt(M_TRIM_THRESHOLD, 256 * megabyte);
#endif
}

void Foam::reportLackOfMemory()
{
    std::set_new_handler(
        []
        {
            std::set_new_handler(nullptr);
            FatalErrorInFunction
                << "The run is out of memory. Use fewer particles or cells, or "
                   "more machines."
                << nl
                << "If it was reading a saved time, a file may be damaged: "
                   "restart from an earlier one."
                << exit(FatalError);
        });
}
