// SPDX-License-Identifier: GPL-3.0-or-later
// Where a function of time changes its course, so that it can be integrated
// without missing a short pulse.

#ifndef dem_Timeline_H
#define dem_Timeline_H

#include "Vec4.H"

#include <cmath>
#include <vector>

namespace dem
{

constexpr double forever = 1e100;

struct Timeline
{
    //- Breaks that come again in every period, before and after the origin
    struct Cycle
    {
        double origin;
        double period;

        //- In rising order, from zero to less than the period
        std::vector<double> phases;
    };

    //- Over this time the function counts as uniform
    double longestStep = forever;

    //- Its corners and jumps, in rising order
    std::vector<double> breaks;

    std::vector<Cycle> cycles;

    void addBreaks(const std::vector<double>& times);

    //- The first after this time, or forever
    double nextBreak(double time) const;

    //- The end of the first piece of a span that is short and has no break
    double endOfPiece(const double from, const double to) const
    {
        return smaller(smaller(to, from + longestStep), nextBreak(from));
    }

    //- Of a function that gives a double or a Vec4
    template<class Function>
    auto integral(const Function& function, double from, const double to) const
    {
        decltype(function(from)) sum{};
        while (from < to)
        {
            const double end = endOfPiece(from, to);
            sum += overPiece(function, from, end, 0);
            from = end;
        }
        return sum;
    }

private:
    //- Simpson's rule, refined until it settles. Many kinds of Function1 cannot
    //  integrate themselves.
    template<class Function>
    static auto overPiece(
        const Function& f, const double from, const double to, const int depth)
        -> decltype(f(from))
    {
        constexpr int mostDepth = 24;
        const auto size = [](const auto value)
        {
            return largestLane(absolute(Vec4{} + value));
        };

        // At a jump, the value from within counts.
        const double span = to - from;
        const double inset =
            smaller(1e-12 * (span + absolute(from)), 1e-3 * span);
        const auto ends = f(from + inset) + f(to - inset);
        const auto middle = f(from + span / 2);
        const auto quarters = f(from + span / 4) + f(to - span / 4);
        const auto coarse = (ends + 4 * middle) / 6;
        const auto fine = (ends + 2 * middle + 4 * quarters) / 12;
        if (depth == mostDepth
            || size(fine - coarse)
                   <= std::ldexp(1e-10, depth) * (size(fine) + size(ends)))
        {
            return span * fine;
        }
        return overPiece(f, from, from + span / 2, depth + 1)
               + overPiece(f, from + span / 2, to, depth + 1);
    }
};

}

#endif
