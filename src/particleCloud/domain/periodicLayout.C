// SPDX-License-Identifier: GPL-3.0-or-later

#include "periodicLayout.H"
#include "faceTriangles.H"
#include "foamCompat.H"
#include "polyMesh.H"

#include <algorithm>

namespace Foam
{
namespace
{

//- The span of the mesh along a period, in periods
struct Slab
{
    vector perPeriod;
    scalar low = GREAT;
    scalar high = -GREAT;

    Slab(const polyMesh& mesh, const dem::Vec3& period)
        : perPeriod(toFoam(period) / dot(period, period))
    {
        const scalarField along(mesh.points() & perPeriod);
        low = gMin(along);
        high = gMax(along);
    }

    static constexpr scalar tolerance = 1e-5;

    bool fitsInPeriod() const { return high - low < 1 + tolerance; }

    bool endsAt(const point& place) const
    {
        const scalar along = place & perPeriod;
        return min(along - low, high - along) < tolerance;
    }
};

//- By a sample of its cells
bool overlapsImage(
    const polyMesh& mesh, const CellLocator& locator, const dem::Vec3& period)
{
    constexpr label mostSamples = 100000;
    const label stride =
        1 + mesh.nCells() / (1 + mostSamples / Pstream::nProcs());
    DynamicList<point> own;
    for (label cell = 0; cell < mesh.nCells(); cell += stride)
    {
        own.append(mesh.cellCentres()[cell]);
    }
    bool found = false;
    for (const List<point>& centres : fromAllRanks(List<point>(own)))
    {
        for (const point& centre : centres)
        {
            found = found || locator.find(toDem(centre) + period) >= 0
                    || locator.find(toDem(centre) - period) >= 0;
        }
    }
    locator.endSearches();
    return returnReduce(found, orOp<bool>());
}

}
}

bool Foam::meetsImagesOnlyAtCyclics(
    const polyMesh& mesh, const FaceCrossings& crossings)
{
    bool plain = true;
    for (const dem::Vec3& period : crossings.periods())
    {
        const Slab slab(mesh, period);
        plain = plain && slab.fitsInPeriod();
        for (label f = mesh.nInternalFaces(); f < mesh.nFaces() && plain; ++f)
        {
            plain = crossings[f].role == PatchRole::coupled
                    || !slab.endsAt(mesh.faceCentres()[f]);
        }
    }
    return returnReduce(plain, andOp<bool>());
}

std::vector<dem::Vec3> Foam::tilingPeriods(
    const polyMesh& mesh, const FaceCrossings& crossings,
    const CellLocator& locator)
{
    std::vector<dem::Vec3> tiling;
    for (const dem::Vec3& period : crossings.periods())
    {
        if (Slab(mesh, period).fitsInPeriod()
            || !overlapsImage(mesh, locator, period))
        {
            tiling.push_back(period);
        }
    }
    return tiling;
}

std::vector<dem::Triangle> Foam::cyclicTriangles(
    const polyMesh& mesh, const FaceCrossings& crossings,
    const std::vector<dem::Vec3>& except)
{
    DynamicList<point> own;
    for (label f = mesh.nInternalFaces(); f < mesh.nFaces(); ++f)
    {
        const dem::Vec3& shift = crossings[f].shift;
        const auto matches = [&](const dem::Vec3& period)
        {
            return length(period - shift) == 0 || length(period + shift) == 0;
        };
        if (length(shift) == 0
            || std::any_of(except.begin(), except.end(), matches))
        {
            continue;
        }
        for (const auto& [a, b, c] : inwardTriangles(mesh, f))
        {
            own.append({toFoam(a), toFoam(b), toFoam(c)});
        }
    }

    std::vector<dem::Triangle> triangles;
    for (const List<point>& some : fromAllRanks(List<point>(own)))
    {
        for (label k = 0; k < some.size(); k += 3)
        {
            triangles.emplace_back(
                toDem(some[k]), toDem(some[k + 1]), toDem(some[k + 2]));
        }
    }
    return triangles;
}
