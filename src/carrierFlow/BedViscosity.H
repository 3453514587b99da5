// SPDX-License-Identifier: GPL-3.0-or-later
// Filtered drag cannot damp what is finer than the filter. On irregular cells,
// the errors of a bed's steep pressure gradient then grow into streaks of gas,
// which particles do not see. This viscosity damps them at the drag's own rate.

#ifndef BedViscosity_H
#define BedViscosity_H

#include "fvMatrices.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{

class BedViscosity
{
public:
    explicit BedViscosity(const fvMesh& mesh);

    //- Given the drag's force on the fluid, and its rate
    void addTo(
        fvVectorMatrix& momentum, const volScalarField& alpha,
        const volVectorField& force, const scalarField& rate) const;

private:
    //- From centre to centre, across the faces of irregular cells, and else
    //  zero. Null on a mesh of boxes.
    std::unique_ptr<surfaceVectorField> spans_;
};

}

#endif
