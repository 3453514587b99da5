// SPDX-License-Identifier: GPL-3.0-or-later
// What the resolved flows take from fvOptions and fvSolution.

#ifndef resolvedControls_H
#define resolvedControls_H

#include "massFlowForcing.H"

namespace Foam
{

class CarrierFields;

//- Null without one. Refuses any other entry of fvOptions.
std::unique_ptr<fv::massFlowForcing> readForcing(const CarrierFields& fluid);

//- Log the keys of PIMPLE but these, and any relaxation, as unused
void listUnusedControls(const fvMesh& mesh, const wordList& used);

}

#endif
