// SPDX-License-Identifier: GPL-3.0-or-later
// A Laplacian that makes no new extremes on any mesh, whatever fvSchemes says.

#ifndef uncorrectedLaplacian_H
#define uncorrectedLaplacian_H

#include "StringStream.H"
#include "fvMatrices.H"
#include "laplacianScheme.H"

namespace Foam
{

inline tmp<fvScalarMatrix> uncorrectedLaplacian(
    const volScalarField& diffusivity, const volScalarField& field)
{
    IStringStream scheme("Gauss linear uncorrected");
    return fv::laplacianScheme<scalar, scalar>::New(field.mesh(), scheme)
        .ref()
        .fvmLaplacian(diffusivity, field);
}

}

#endif
