// SPDX-License-Identifier: GPL-3.0-or-later
// Opens a case's dictionaries.

#ifndef caseFiles_H
#define caseFiles_H

#include "dictionary.H"

namespace Foam
{

class Time;

//- Each rank reads for itself, so that any rank's refusal has the true file
//  name and line numbers. The name counts from the case. A missing file is
//  refused with the advice, or else comes back empty.
dictionary readCaseFile(
    const Time& time, const fileName& name, const std::string& advice = "");

//- Of a file of restart data. Refuses any other version, and marks a new file.
void requireFormatVersion(dictionary& state, label version);

}

#endif
