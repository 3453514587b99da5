// SPDX-License-Identifier: GPL-3.0-or-later
// The pressure's gradient at faces, by the Laplacian scheme of fvSchemes.
//
// In a bed the gradient nearly cancels a large drag, and what is left drives
// currents. So the scheme `corrected` takes its correction from least squares,
// which is exact for a linear pressure, unless gradSchemes names grad(p).

#ifndef PressureGradient_H
#define PressureGradient_H

#include "fvMatricesFwd.H"
#include "surfaceFieldsFwd.H"
#include "tmp.H"
#include "volFieldsFwd.H"

namespace Foam
{

namespace fv
{
template<class Type>
class snGradScheme;
}

class PressureGradient
{
public:
    explicit PressureGradient(const volScalarField& p);

    //- With the non-orthogonal correction weighted so, unless that is null
    PressureGradient(
        const volScalarField& p, const surfaceScalarField* weights);

    ~PressureGradient();

    //- Normal to each face, times its area
    tmp<surfaceScalarField> flux(const volScalarField& p) const;

    tmp<fvScalarMatrix> laplacian(
        const surfaceScalarField& conductance, const volScalarField& p) const;

private:
    tmp<fv::snGradScheme<scalar>> scheme_;
};

}

#endif
