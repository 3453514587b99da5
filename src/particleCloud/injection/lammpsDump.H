// SPDX-License-Identifier: GPL-3.0-or-later
// Reads particles from one snapshot of a LAMMPS or LIGGGHTS text dump.

#ifndef lammpsDump_H
#define lammpsDump_H

#include "TextLines.H"
#include "particleCsv.H"

namespace particleCsv
{

//- The names of the styles of units that can be converted
std::vector<std::string> dumpUnitStyles();

//- The lines stand at the first ITEM. They are read twice, so that the
//  snapshot is known to be whole before any particle is visited.
Notes readDump(TextLines& lines, const Visitor& visit, const Options& options);

}

#endif
