// SPDX-License-Identifier: GPL-3.0-or-later
// The size and shape of a region, and the spread that sets its threshold.

#include "findRegions.H"
#include "SVD.H"
#include "depthOf.H"

Foam::scalar
Foam::equivalentDiameter(const polyMesh& mesh, const Region& region)
{
    const scalar size = region.volume / depthOf(mesh, mesh.solutionD());
    switch (mesh.nSolutionD())
    {
    case 3:
        return cbrt(6 * size / M_PI);
    case 2:
        return sqrt(4 * size / M_PI);
    default:
        return size;
    }
}

Foam::Ellipsoid
Foam::equivalentEllipsoid(const polyMesh& mesh, const Region& region)
{
    // OpenFOAM's cubic formula fails on the equal moments of round regions.
    scalarRectangularMatrix covariance(3, 3, Zero);
    const scalar scale = tr(region.covariance);
    const tensor given(region.covariance / scale);
    for (direction i = 0; i < 3; ++i)
    {
        for (direction j = 0; j < 3; ++j)
        {
            const bool solved =
                mesh.solutionD()[i] > 0 && mesh.solutionD()[j] > 0;
            covariance(i, j) = solved ? given[3 * i + j] : 0;
        }
    }
    const SVD parts(covariance);
    const labelList rising = sortedOrder(parts.S());

    Ellipsoid shape;
    for (direction k = 0; k < 3; ++k)
    {
        const label column = rising[2 - k];
        shape.semiAxes[k] =
            sqrt((mesh.nSolutionD() + 2) * scale * parts.S()[column]);
        const vector axis(
            parts.V()(0, column), parts.V()(1, column), parts.V()(2, column));
        shape.axes.row(k, cmptMax(axis) >= -cmptMin(axis) ? axis : -axis);
    }
    return shape;
}

Foam::Spread Foam::spreadOf(const polyMesh& mesh, const scalarField& values)
{
    const scalarField& volumes = mesh.cellVolumes();
    const scalar mean = gSum(values * volumes) / gSum(volumes);
    return {mean, sqrt(gSum(sqr(values - mean) * volumes) / gSum(volumes))};
}
