// SPDX-License-Identifier: GPL-3.0-or-later
// Which cells a region has, wholly or in part, and their volume.

#include "MeshRegion.H"
#include "CellLocator.H"
#include "foamCompat.H"

namespace
{

//- An additive sequence of points, which is far more even than random ones
dem::Vec3 evenlyIn(const dem::Box& box, const Foam::label n)
{
    const Foam::vector strides(
        0.819172513396164, 0.671043606703789, 0.549700477901970);
    Foam::vector share = (n + 1.0) * strides;
    for (Foam::scalar& part : share)
    {
        part -= std::floor(part);
    }
    return box.low + masked(Foam::toDem(share), box.high - box.low);
}

}

dem::Side Foam::MeshRegion::sideOf(const dem::Box& box) const
{
    const dem::Box flat{inPlane(box.low), inPlane(box.high)};
    const dem::Side ofShape = shape_.sideOf(flat);
    if (ofShape == dem::Side::outside)
    {
        return ofShape;
    }
    const dem::Side ofSolids = solids_.sideOf(flat);
    return ofSolids == dem::Side::outside  ? ofShape
           : ofSolids == dem::Side::inside ? dem::Side::outside
                                           : dem::Side::either;
}

Foam::CellCover Foam::MeshRegion::coverOf(const labelUList& cells) const
{
    return {
        mesh_, cells, bounds_,
        [&](const dem::Box& box)
        {
            return sideOf(box) != dem::Side::outside;
        }};
}

Foam::CellCover Foam::MeshRegion::cover() const
{
    return zone_ < 0 ? coverOf(identity(mesh_.nCells()))
                     : coverOf(mesh_.cellZones()[zone_]);
}

bool Foam::MeshRegion::isSparse() const
{
    // No round share, on which the ranks' round-off would decide
    constexpr scalar leastShare = 0.1618;
    return volume_
           < leastShare * cmptProduct(toFoam(bounds_.high - bounds_.low));
}

Foam::scalar Foam::MeshRegion::shareAmong(
    const label nPoints, const std::function<dem::Box(label)>& boxOf,
    const boolList& cellCounts) const
{
    const FaceCrossings crossings(mesh_, closedRoles(mesh_));
    const CellLocator locator(mesh_, crossings);
    labelList inside(nPoints, 0);
    forAll(inside, n)
    {
        const dem::Vec3 point = inPlane(evenlyIn(boxOf(n), n));
        const label cell = locator.find(point);
        inside[n] = cell >= 0 && cellCounts[cell] && shape_.holds(point, 0)
                    && solids_.wallAround(point) < 0;
    }
    combineOnAllRanks(inside, maxEqOp<label>());
    return static_cast<scalar>(sum(inside)) / nPoints;
}

Foam::scalar Foam::MeshRegion::volumeBySampling() const
{
    return cmptProduct(toFoam(bounds_.high - bounds_.low))
           * shareAmong(
               nSamples, [&](label) { return bounds_; },
               boolList(mesh_.nCells(), true));
}

Foam::scalar Foam::MeshRegion::volumeByCells() const
{
    scalar whole = 0;
    boolList isCut(mesh_.nCells(), false);
    DynamicList<label> cutCells;
    forAll(isCut, cell)
    {
        if (!hasCell(cell))
        {
            continue;
        }

        // A region that ends at a cell's face does not cut it.
        const dem::Box box = boundsOfCell(mesh_, cell);
        const dem::Vec3 hair = 1e-6 * M_PI * (box.high - box.low);
        const dem::Side side = sideOf({box.low + hair, box.high - hair});
        whole += side == dem::Side::inside ? mesh_.cellVolumes()[cell] : 0;
        if (side == dem::Side::either)
        {
            isCut[cell] = true;
            cutCells.append(cell);
        }
    }
    reduce(whole, sumOp<scalar>());

    const CellCover boxes = coverOf(cutCells);
    if (boxes.size() == 0)
    {
        return whole;
    }
    const label nInEach = 2 * nSamples / boxes.size() + 1;
    return whole
           + boxes.volume()
                 * shareAmong(
                     nInEach * boxes.size(),
                     [&](const label n) { return boxes[n / nInEach]; }, isCut);
}
