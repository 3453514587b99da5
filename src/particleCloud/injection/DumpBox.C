// SPDX-License-Identifier: GPL-3.0-or-later

#include "DumpBox.H"
#include "ParticleColumns.H"

#include <algorithm>
#include <cmath>

particleCsv::DumpBox::DumpBox(const std::string_view flags, TextLines& lines)
{
    readFlags(flags, lines);

    // Each line has the least and greatest coordinate, and then a tilt.
    std::array<Point, 3> table{};
    for (Point& numbers : table)
    {
        Cells cells;
        lines.next();
        split(lines.line(), ' ', cells);
        for (std::size_t i = 0; i < cells.size(); ++i)
        {
            const std::optional<double> number = finiteNumber(cells[i]);
            if (cells.size() != (isTilted_ ? 3 : 2) || !number
                || std::abs(*number) > largestValue)
            {
                lines.refuse(
                    shown(lines.line()) + " is not a bound of the box.",
                    damageAdvice);
            }
            numbers[i] = *number;
        }
    }
    const double xy = table[0][2];
    const double xz = table[1][2];
    const double yz = table[2][2];
    edges_ = {{{0, 0, 0}, {xy, 0, 0}, {xz, yz, 0}}};

    // The bounds are those of the tilted box's corners.
    for (int axis = 0; axis < 3; ++axis)
    {
        origin_[axis] = table[axis][0];
        double length = table[axis][1] - table[axis][0];
        for (int edge = axis + 1; edge < 3; ++edge)
        {
            origin_[axis] -= std::min(edges_[edge][axis], 0.0);
            length -= std::abs(edges_[edge][axis]);
        }
        if (length < smallestLength)
        {
            lines.refuse(
                std::string("the box has no length along ") + "xyz"[axis] + ".",
                "Correct its bounds, or write the dump again.");
        }
        edges_[axis][axis] = length;
    }
}

void particleCsv::DumpBox::readFlags(
    std::string_view flags, const TextLines& lines)
{
    constexpr std::string_view tilts = "xy xz yz";
    flags = trimmed(flags);
    isTilted_ = startsWith(flags, tilts);
    flags.remove_prefix(isTilted_ ? tilts.size() : 0);
    if (flags.empty())
    {
        return;
    }
    Cells ends;
    split(flags, ' ', ends);
    if (ends.size() != 3
        || flags.find_first_not_of("pfsm \t") != std::string::npos)
    {
        lines.refuse(
            shown(lines.line()) + " is an unknown kind of box.",
            "Dump an orthogonal or a restricted triclinic box.");
    }
    for (int axis = 0; axis < 3; ++axis)
    {
        isPeriodic_[axis] = ends[axis] == "pp";
    }
}

void particleCsv::DumpBox::convert(const double unitsPerMetre)
{
    for (int axis = 0; axis < 3; ++axis)
    {
        origin_[axis] /= unitsPerMetre;
        for (Point& edge : edges_)
        {
            edge[axis] /= unitsPerMetre;
        }
    }
}

particleCsv::DumpBox::Point
particleCsv::DumpBox::unscaled(const Point& shares) const
{
    Point point = origin_;
    for (int edge = 0; edge < 3; ++edge)
    {
        for (int axis = 0; axis <= edge; ++axis)
        {
            point[axis] += shares[edge] * edges_[edge][axis];
        }
    }
    return point;
}

bool particleCsv::DumpBox::wrap(Point& point) const
{
    bool moved = false;
    Point rest{
        point[0] - origin_[0], point[1] - origin_[1], point[2] - origin_[2]};
    for (int edge = 2; edge >= 0; --edge)
    {
        const double share = rest[edge] / edges_[edge][edge];
        const double periods = isPeriodic_[edge] ? std::floor(share) : 0;
        moved = moved || periods != 0;
        for (int axis = 0; axis <= edge; ++axis)
        {
            rest[axis] -= share * edges_[edge][axis];
            point[axis] -= periods * edges_[edge][axis];
        }
    }
    return moved;
}
