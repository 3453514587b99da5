// SPDX-License-Identifier: GPL-3.0-or-later
// The second moments of a cell of any shape.

#ifndef cellCovariance_H
#define cellCovariance_H

#include "primitiveMesh.H"
#include "symmTensor.H"

namespace Foam
{

//- The covariance of the cell's points, summed over tetrahedra on its centre
inline symmTensor cellCovariance(const primitiveMesh& mesh, const label celli)
{
    const vector& centre = mesh.cellCentres()[celli];
    const pointField& points = mesh.points();
    symmTensor moment(Zero);
    scalar total = 0;
    for (const label facei : mesh.cells()[celli])
    {
        const face& corners = mesh.faces()[facei];
        const vector a = mesh.faceCentres()[facei] - centre;
        forAll(corners, i)
        {
            const vector b = points[corners[i]] - centre;
            const vector c = points[corners.nextLabel(i)] - centre;
            const scalar weight = mag(a & (b ^ c));
            moment += weight * (sqr(a) + sqr(b) + sqr(c) + sqr(a + b + c));
            total += weight;
        }
    }
    return moment / (20 * total);
}

}

#endif
