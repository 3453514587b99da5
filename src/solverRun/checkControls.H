// SPDX-License-Identifier: GPL-3.0-or-later
// Refuses values in system/controlDict with which no run can step or write.

#ifndef checkControls_H
#define checkControls_H

namespace Foam
{

class dictionary;
class fileName;
class Time;

void checkControls(const dictionary& controls);

//- The file, before Time reads it. For the master alone.
dictionary readControls(const fileName& caseFolder);

//- Before there is a Time, which divides by some of them. Collective.
void checkControlsOfCase(const fileName& caseFolder);

//- What depends on the time that the run starts from
void checkTimeSpan(const Time& time);

}

#endif
