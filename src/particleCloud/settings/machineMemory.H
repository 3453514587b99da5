// SPDX-License-Identifier: GPL-3.0-or-later
// How much memory a run has, and has used.

#ifndef machineMemory_H
#define machineMemory_H

#include "scalar.H"

#include <string>

namespace Foam
{

//- In bytes, within any limits of the container and the process. Collective.
scalar memoryOfAllRanks();

//- This rank's, in bytes
scalar peakMemory();

//- Refuse so many particles that even their least needs cannot be met. The
//  origin names the file and the entry. Collective.
void refuseBeyondMemory(scalar nParticles, const std::string& origin);

//- Return what start-up has freed, but from now on keep the fields of each
//  step, which the system would otherwise clear again and again
void keepFreedMemory();

//- Make a failed allocation an ordinary error
void reportLackOfMemory();

}

#endif
