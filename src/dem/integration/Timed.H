// SPDX-License-Identifier: GPL-3.0-or-later
// Where a run's time goes. Each moment counts for the innermost phase alone.

#ifndef dem_Timed_H
#define dem_Timed_H

#include <array>

namespace dem
{

enum class Phase
{
    startUp,

    // In proportion to the particles
    contacts,
    lists,
    motion,
    coupling,
    deposit,

    // In proportion to the cells
    diffusion,
    momentum,
    pressure,
    scalars,

    messages,
    writing,
    rest
};

constexpr int nPhases = static_cast<int>(Phase::rest) + 1;

//- On this rank so far, by the clock on the wall
std::array<double, nPhases> phaseSeconds();

//- The phase lasts as long as this does
class Timed
{
public:
    explicit Timed(Phase phase);
    ~Timed();
    Timed(const Timed&) = delete;
    Timed& operator=(const Timed&) = delete;

private:
    Phase outer_;
};

}

#endif
