// SPDX-License-Identifier: GPL-3.0-or-later
// Reads and checks all that stands above a table's particles.

#ifndef tableHeader_H
#define tableHeader_H

#include "Heading.H"
#include "ParticleColumns.H"

namespace particleCsv
{

struct TableHeader
{
    char delimiter;
    ParticleColumns columns;
};

//- Leaves the rows at the first that follows the header and its units
TableHeader readHeader(TableRows& rows, const Options& options, Notes& notes);

}

#endif
