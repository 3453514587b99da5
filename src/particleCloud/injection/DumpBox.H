// SPDX-License-Identifier: GPL-3.0-or-later
// The box of a LAMMPS dump, which may be tilted and periodic.

#ifndef DumpBox_H
#define DumpBox_H

#include "TextLines.H"

#include <array>

namespace particleCsv
{

inline constexpr const char* damageAdvice =
    "The dump is cut short or damaged. Write it again, or choose an earlier "
    "snapshot with the injector's timestep.";

class DumpBox
{
public:
    using Point = std::array<double, 3>;

    DumpBox() = default;

    //- Reads the three lines that follow "ITEM: BOX BOUNDS" and these flags
    DumpBox(std::string_view flags, TextLines& lines);

    void convert(double unitsPerMetre);

    //- From shares of the edges
    Point unscaled(const Point& shares) const;

    //- Move by whole periods into the box. False if it was there.
    bool wrap(Point& point) const;

private:
    void readFlags(std::string_view flags, const TextLines& lines);

    Point origin_{};

    //- Edge i has no components beyond the ith.
    std::array<Point, 3> edges_{};

    std::array<bool, 3> isPeriodic_{};
    bool isTilted_ = false;
};

}

#endif
