// SPDX-License-Identifier: GPL-3.0-or-later

#include "Timeline.H"

#include <algorithm>

void dem::Timeline::addBreaks(const std::vector<double>& times)
{
    breaks.insert(breaks.end(), times.begin(), times.end());
    std::sort(breaks.begin(), breaks.end());
}

double dem::Timeline::nextBreak(const double time) const
{
    const auto single = std::upper_bound(breaks.begin(), breaks.end(), time);
    double next = single == breaks.end() ? forever : *single;
    for (const Cycle& cycle : cycles)
    {
        // Round-off may put the time in the period before.
        const double laps = std::floor((time - cycle.origin) / cycle.period);
        for (const double lap : {laps, laps + 1, laps + 2})
        {
            const double start = cycle.origin + lap * cycle.period;
            const auto phase = std::partition_point(
                cycle.phases.begin(), cycle.phases.end(),
                [&](const double each) { return start + each <= time; });
            if (phase != cycle.phases.end())
            {
                next = smaller(next, start + *phase);
                break;
            }
        }
    }
    return next;
}
