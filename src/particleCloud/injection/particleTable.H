// SPDX-License-Identifier: GPL-3.0-or-later
// Reads particles from a table of delimited text.

#ifndef particleTable_H
#define particleTable_H

#include "TextLines.H"
#include "particleCsv.H"

namespace particleCsv
{

//- The lines stand at the first that is not blank
Notes readTable(TextLines& lines, const Visitor& visit, const Options& options);

}

#endif
