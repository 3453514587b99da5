// SPDX-License-Identifier: GPL-3.0-or-later
// The figures that a reviewer would ask for, printed before a run.

#ifndef checkCase_H
#define checkCase_H

#include "ParticleCloud.H"

namespace Foam
{

class argList;

//- Call before the arguments are parsed
void addCheckOption();

//- Print them, with a warning for each that is unsound. Collective.
void printCheck(const ParticleCloud& cloud);

//- The same. Returns whether the user wants the run too.
bool checkCase(const ParticleCloud& cloud, const argList& args);

}

#endif
