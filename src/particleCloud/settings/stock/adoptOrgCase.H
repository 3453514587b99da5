// SPDX-License-Identifier: GPL-3.0-or-later
// What openfoam.org's releases name otherwise than openfoam.com's.

#ifndef adoptOrgCase_H
#define adoptOrgCase_H

namespace Foam
{

class dictionary;
class Time;

//- In a cloud's properties
void renameOrgKeys(dictionary& properties);

//- Refuse a file that nothing would read, unless the one that we read is there
void refuseOrgFiles(const Time& time);

}

#endif
