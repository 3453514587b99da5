// SPDX-License-Identifier: GPL-3.0-or-later
// The couplings between patches that we support, and their translations.

#ifndef coupledPatches_H
#define coupledPatches_H

#include "polyMesh.H"

#include <optional>

namespace Foam
{

//- The kind of a coupled patch, unless it joins face to face by a translation
std::optional<std::string> unsupportedCoupling(const polyPatch& patch);

//- For each patch, what brings the far side's positions beside it. Zero unless
//  it is periodic, and the same to the last bit on any number of ranks.
vectorField periodicShifts(const polyMesh& mesh);

}

#endif
