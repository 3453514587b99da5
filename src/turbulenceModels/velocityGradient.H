// SPDX-License-Identifier: GPL-3.0-or-later
// fvc::grad, in one pass over the faces where the scheme is Gauss linear.

#ifndef velocityGradient_H
#define velocityGradient_H

#include "volFields.H"

namespace Foam
{

bool isGaussLinear(const ITstream& scheme);

tmp<volTensorField> velocityGradient(const volVectorField& U);

}

#endif
