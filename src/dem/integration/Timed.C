// SPDX-License-Identifier: GPL-3.0-or-later
#include "Timed.H"

#include <chrono>
#include <utility>

namespace
{

using Clock = std::chrono::steady_clock;

dem::Phase present = dem::Phase::startUp;
Clock::time_point since = Clock::now();
std::array<double, dem::nPhases> seconds{};

dem::Phase enter(const dem::Phase next)
{
    const Clock::time_point now = Clock::now();
    seconds[static_cast<int>(present)] +=
        std::chrono::duration<double>(now - std::exchange(since, now)).count();
    return std::exchange(present, next);
}

}

std::array<double, dem::nPhases> dem::phaseSeconds()
{
    enter(present);
    return seconds;
}

dem::Timed::Timed(const Phase phase) : outer_(enter(phase)) {}

dem::Timed::~Timed()
{
    enter(outer_);
}
