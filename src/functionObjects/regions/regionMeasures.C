// SPDX-License-Identifier: GPL-3.0-or-later
// The size and shape of a region, and the spread that sets its threshold.

#include "findRegions.H"
#include "SVD.H"
#include "polyMesh.H"

Foam::scalar
Foam::equivalentDiameter(const polyMesh& mesh, const Region& region)
{
    for (direction axis = 0; axis < vector::nComponents; ++axis)
    {
        if (mesh.solutionD()[axis] < 0)
        {
            return sqrt(
                4 * region.volume / (M_PI * mesh.bounds().span()[axis]));
        }
    }
    return cbrt(6 * region.volume / M_PI);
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
