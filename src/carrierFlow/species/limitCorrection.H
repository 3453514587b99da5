// SPDX-License-Identifier: GPL-3.0-or-later
// Flux-corrected transport (Zalesak 1979).

#ifndef limitCorrection_H
#define limitCorrection_H

#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{

//- A bounded scheme has made plainResult of the field. Scale down a correction
//  to its flux, until it makes no new extreme within the duration.
void limitCorrection(
    const volScalarField& field, const scalarField& plainResult,
    const scalarField& volumes, scalar duration,
    surfaceScalarField& correction);

}

#endif
