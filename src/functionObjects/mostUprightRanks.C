// SPDX-License-Identifier: GPL-3.0-or-later

#include "mostUprightRanks.H"
#include "demConversions.H"
#include "depthOf.H"
#include "vector2D.H"

Foam::label Foam::mostUprightRanks(const ParticleCloud& cloud)
{
    // Fewer cannot be shared evenly, and less makes too many ghosts.
    constexpr scalar leastColumns = 10;
    constexpr scalar leastWidthInDiameters = 15;

    const polyMesh& mesh = cloud.mesh();
    const vector up = -normalised(cloud.gravity());
    const scalarField levels(mesh.points() & up);
    const scalar top = 0.75 * gMax(levels) + 0.25 * gMin(levels);
    const dem::Particles& particles = cloud.particles();
    const auto levelled = [&](const point& place)
    {
        return point(place - (place & up) * up);
    };
    vector2D allAndHigh(particles.nOwned(), 0);
    boundBox covered;
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        const point place = toFoam(particles.motion[i].position);
        allAndHigh.y() += (place & up) >= top ? 1 : 0;
        covered.add(levelled(place));
    }
    reduce(allAndHigh, sumOp<vector2D>());
    if (allAndHigh.y() >= 0.02 * allAndHigh.x())
    {
        return 0;
    }

    const scalar diameter = cloud.largestDiameter();
    covered.reduce();
    covered.min() -= diameter * vector::one;
    covered.max() += diameter * vector::one;
    vector2D columnsAndArea(Zero);
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        forAll(patch, face)
        {
            const vector area = patch.faceAreas()[face];
            if (!patch.coupled() && -(area & up) > 0.5 * mag(area)
                && covered.contains(levelled(patch.faceCentres()[face])))
            {
                columnsAndArea += vector2D(1, -(area & up));
            }
        }
    }
    reduce(columnsAndArea, sumOp<vector2D>());
    const scalar leastArea =
        depthOf(mesh, mesh.solutionD())
        * pow(leastWidthInDiameters * diameter, mesh.nSolutionD() - 1);
    return static_cast<label>(
        min(columnsAndArea.x() / leastColumns, columnsAndArea.y() / leastArea));
}
