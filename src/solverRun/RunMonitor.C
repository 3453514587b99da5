// SPDX-License-Identifier: GPL-3.0-or-later
#include "RunMonitor.H"
#include "machineMemory.H"
#include "vector2D.H"

#include <iomanip>
#include <numeric>
#include <sstream>

namespace Foam
{
namespace
{

constexpr std::array<const char*, dem::nPhases> phaseNames{
    "start-up",
    "contacts",
    "neighbour lists",
    "particle motion",
    "drag and coupling",
    "deposit and sampling",
    "filter diffusion",
    "momentum",
    "pressure",
    "species and heat",
    "particle messages",
    "writing",
    "functions and the rest"};

scalar meanOverRanks(const scalar value)
{
    return returnReduce(value, sumOp<scalar>()) / Pstream::nProcs();
}

}
}

Foam::RunMonitor::RunMonitor(
    Time& time, const ParticleCloud& cloud, const volVectorField* U)
    : time_(time), cloud_(cloud), guard_(cloud, U), progress_(time)
{
    keepFreedMemory();
}

void Foam::RunMonitor::endStep()
{
    guard_.checkStep();
    {
        const dem::Timed timed(dem::Phase::writing);
        time_.write();
    }
    cloud_.report();
    if (time_.writeTime())
    {
        hintAtRebalancing();
    }
    progress_.report();
    time_.printExecutionTime(Info);
}

void Foam::RunMonitor::hintAtRebalancing()
{
    // By their numbers, since a rank's times include some of its waiting.
    const scalar own = cloud_.particles().nOwned();
    const scalar most = returnReduce(own, maxOp<scalar>());
    const scalar idle = 1 - meanOverRanks(own) / max(most, 1.0);
    const WorkTimes work;
    const vector2D longest = returnReduce(
        vector2D(work.onParticles, work.onCells), maxOp<vector2D>());
    const scalar lost = idle * longest.x() / (cmptSum(longest) + VSMALL);
    if (lost > 0.2 && most > 1000 && !std::exchange(hinted_, true))
    {
        Info << "Hint: uneven shares of the particles cost about "
             << label(100 * lost)
             << "% of the time. Stop the run, and call ladenRebalance." << nl;
    }
}

void Foam::RunMonitor::endRun()
{
    hintAtRebalancing();
    const auto seconds = dem::phaseSeconds();
    const scalar whole =
        meanOverRanks(std::accumulate(seconds.begin(), seconds.end(), 0.0));
    std::ostringstream table;
    table
        << std::fixed
        << "Phase                     mean s   share      most s  most/mean\n";
    for (int phase = 0; phase < dem::nPhases; ++phase)
    {
        const scalar mean = meanOverRanks(seconds[phase]);
        const scalar most = returnReduce(seconds[phase], maxOp<scalar>());
        if (mean > 0)
        {
            table << std::left << std::setw(22) << phaseNames[phase]
                  << std::right << std::setprecision(3) << std::setw(10) << mean
                  << std::setprecision(1) << std::setw(7) << 100 * mean / whole
                  << '%' << std::setprecision(3) << std::setw(12) << most
                  << std::setprecision(2) << std::setw(11) << most / mean
                  << '\n';
        }
    }

    const scalar megabytes = peakMemory() / 1e6;
    table << std::setprecision(0) << "Peak memory of a rank: mean "
          << meanOverRanks(megabytes) << " MB, most "
          << returnReduce(megabytes, maxOp<scalar>()) << " MB\n";
    Info << table.str().c_str() << nl << "End" << nl << endl;
}
