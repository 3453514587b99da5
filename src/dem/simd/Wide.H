// SPDX-License-Identifier: GPL-3.0-or-later
// Several Vec4 that go through each operation together. The force law is one
// long chain of roots and quotients, and a processor overlaps independent
// chains only if their instructions lie side by side.

#ifndef dem_Wide_H
#define dem_Wide_H

#include "Vec4.H"

#include <utility>

namespace dem
{

struct Wide
{
    static constexpr int nParts = 2;

    Vec4 part[nParts];

    Wide() = default;

    LADEN_INLINE Wide(const Vec4 first, const Vec4 second) : part{first, second}
    {
    }

    // Left to itself, GCC copies in halves of a register. The next load of a
    // whole one then stalls, which costs a fifth of the sweep's time.
    LADEN_INLINE Wide(const Wide& other) : Wide(other.part[0], other.part[1]) {}

    // NOLINTNEXTLINE(bugprone-unhandled-self-assignment): it owns nothing
    LADEN_INLINE Wide& operator=(const Wide& other)
    {
        part[0] = other.part[0];
        part[1] = other.part[1];
        return *this;
    }

    template<class PartAt>
    static LADEN_INLINE Wide from(const PartAt& partAt)
    {
        return {partAt(0), partAt(1)};
    }
};

#define LADEN_WIDE_OPERATOR(op)                                                \
    LADEN_INLINE Wide operator op(const Wide& a, const Wide& b)                \
    {                                                                          \
        return Wide::from([&](int k) { return a.part[k] op b.part[k]; });      \
    }                                                                          \
    LADEN_INLINE Wide operator op(const double a, const Wide& b)               \
    {                                                                          \
        return Wide::from([&](int k) { return a op b.part[k]; });              \
    }                                                                          \
    LADEN_INLINE Wide operator op(const Wide& a, const double b)               \
    {                                                                          \
        return Wide::from([&](int k) { return a.part[k] op b; });              \
    }

LADEN_WIDE_OPERATOR(+)
LADEN_WIDE_OPERATOR(-)
LADEN_WIDE_OPERATOR(*)
LADEN_WIDE_OPERATOR(/)

#undef LADEN_WIDE_OPERATOR

LADEN_INLINE Wide operator-(const Wide& a)
{
    return Wide::from([&](int k) { return -a.part[k]; });
}

LADEN_INLINE Wide squareRoot(const Wide& a)
{
    return Wide::from([&](int k) { return squareRoot(a.part[k]); });
}

LADEN_INLINE Wide smaller(const Wide& a, const Wide& b)
{
    return Wide::from([&](int k) { return smaller(a.part[k], b.part[k]); });
}

LADEN_INLINE Wide larger(const Wide& a, const Wide& b)
{
    return Wide::from([&](int k) { return larger(a.part[k], b.part[k]); });
}

LADEN_INLINE Wide oneIfPositive(const Wide& a)
{
    return Wide::from([&](int k) { return oneIfPositive(a.part[k]); });
}

LADEN_INLINE double largestLane(const Wide& a)
{
    double largest = largestLane(a.part[0]);
    for (int k = 1; k < Wide::nParts; ++k)
    {
        largest = larger(largest, largestLane(a.part[k]));
    }
    return largest;
}

}

#endif
