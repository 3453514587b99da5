// SPDX-License-Identifier: GPL-3.0-or-later
// The units of a table's columns.

#ifndef tableUnits_H
#define tableUnits_H

#include "Heading.H"
#include "particleCsv.H"

namespace particleCsv
{

//- Set each column's perSI from its name, or from a row of units, which is
//  then passed. Refuses a column whose unit is in doubt.
void readUnits(
    TableRows& rows, Heading& header, const std::vector<Heading>& titles,
    const Options& options, Notes& notes);

}

#endif
