// SPDX-License-Identifier: GPL-3.0-or-later
// OpenFOAM's csvFile ends without a word at a blank line or a comment, and
// names neither file nor row in its errors. So we read those tables ourselves.

#ifndef inlineCsvTables_H
#define inlineCsvTables_H

#include "dictionary.H"

namespace Foam
{

//- Turn each function of type csvFile among the sub-dictionaries, at any depth,
//  into a table with the file's rows
void inlineCsvTables(dictionary& functions);

}

#endif
