// SPDX-License-Identifier: GPL-3.0-or-later

#include "particleCsv.H"
#include "TextLines.H"
#include "csvText.H"
#include "lammpsDump.H"
#include "particleTable.H"

particleCsv::Notes particleCsv::read(
    std::istream& file, const Visitor& visit, const Options& options)
{
    TextLines lines(file);
    if (!lines.next())
    {
        throw Refusal(
            1, "the file is empty.",
            "Give a header such as x,y,z,d and a row for each particle.");
    }
    if (startsWith(trimmed(lines.line()), "ITEM:"))
    {
        return readDump(lines, visit, options);
    }
    if (options.timestep || !options.units.empty())
    {
        lines.refuse(
            "this is a table, but timestep and units are for LAMMPS dumps.",
            "Remove them from the injector. A table gives units in its "
            "header, as in 'd [mm]'.");
    }
    return readTable(lines, visit, options);
}
