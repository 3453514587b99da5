// SPDX-License-Identifier: GPL-3.0-or-later

#include "MeshRegion.H"
#include "ClosedSurface.H"
#include "FaceCrossings.H"
#include "components.H"
#include "foamCompat.H"
#include "gatherTriangles.H"
#include "meshSupport.H"
#include "syncTools.H"

std::vector<Foam::PatchRole> Foam::closedRoles(const polyMesh& mesh)
{
    std::vector<PatchRole> roles;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        roles.push_back(naturalRole(patch));
    }
    return roles;
}

Foam::MeshRegion::MeshRegion(const polyMesh& mesh)
    : mesh_(mesh), plane_(mesh),
      bounds_{toDem(mesh.bounds().min()), toDem(mesh.bounds().max())},
      volume_(gSum(mesh.cellVolumes()))
{
    const FaceCrossings crossings(mesh, closedRoles(mesh));
    for (const dem::Vec3& period : crossings.periods())
    {
        for (const auto along : dem::components)
        {
            if (mag(period.*along) > 1e-6 * length(period))
            {
                periodic_.*along = 1;
            }
        }
    }
}

//- Spheres may pass a periodic face only where the shape goes on beyond it
void Foam::MeshRegion::openAcrossMesh(dem::Region& shape) const
{
    constexpr double endless = dem::Region::endless;
    const dem::Vec3 free = toDem(plane_.free());
    const dem::Box inner = bounds_.grown(-1e-8 * mesh_.bounds().mag());

    shape.centre = toDem(plane_.position(toFoam(shape.centre)));
    const double lengthNeeded = inner.largestAtCorners(
        [&](const dem::Vec3& corner)
        { return mag(dot(masked(corner - shape.centre, free), shape.axis)); });
    if (shape.halfLength >= lengthNeeded)
    {
        shape.halfLength = endless;
    }

    for (const auto along : dem::components)
    {
        double& low = shape.box.low.*along;
        double& high = shape.box.high.*along;
        const bool isUniform = shape.radius == endless
                               || (shape.halfLength == endless
                                   && mag(shape.axis.*along) > 1 - 1e-12);
        if (free.*along == 0
            || (isUniform && !shape.surface && low <= inner.low.*along
                && high >= inner.high.*along))
        {
            low = -endless;
            high = endless;
        }
        else if (periodic_.*along > 0)
        {
            low = max(low, bounds_.low.*along);
            high = min(high, bounds_.high.*along);
        }
    }
}

bool Foam::MeshRegion::isSameAs(const MeshRegion& other) const
{
    const auto key = [](const MeshRegion& region)
    {
        const auto& [box, centre, axis, radius, halfLength, surface] =
            region.shape_;
        return std::make_tuple(
            region.zone_, toFoam(box.low), toFoam(box.high), toFoam(centre),
            toFoam(axis), radius, halfLength, surface != nullptr);
    };
    return key(*this) == key(other)
           && (!shape_.surface
               || shape_.surface->isSameAs(*other.shape_.surface));
}

void Foam::MeshRegion::cutTo(dem::Region shape)
{
    openAcrossMesh(shape);
    shape_ = shape;
    isCut_ = true;

    const dem::Box whole = bounds_;
    bounds_ = shape.boundsWithin(whole);
    if (bounds_.empty())
    {
        volume_ = 0;
        return;
    }
    for (const auto along : dem::components)
    {
        if (toDem(plane_.free()).*along == 0)
        {
            bounds_.low.*along = whole.low.*along;
            bounds_.high.*along = whole.high.*along;
        }
    }
    volume_ = shape.surface ? 0 : volumeBySampling();
    if (isSparse())
    {
        volume_ = volumeByCells();
    }
}

void Foam::MeshRegion::leaveOut(dem::Interiors solids)
{
    solids_ = std::move(solids);
    volume_ = volumeByCells();
}

void Foam::MeshRegion::keepZone(const label zone)
{
    zone_ = zone;
    const labelList& cells = mesh_.cellZones()[zone];
    inZone_.setSize(mesh_.nCells(), false);
    UIndirectList<bool>(inZone_, cells) = true;
    boolList beyond;
    syncTools::swapBoundaryCellList(mesh_, inZone_, beyond);

    boundBox bounds(boundBox::invertedBox);
    DynamicList<face> outwardFaces;
    for (const label cell : cells)
    {
        for (const label f : mesh_.cells()[cell])
        {
            const face& corners = mesh_.faces()[f];
            bounds.add(mesh_.points(), corners);
            const bool owns = mesh_.faceOwner()[f] == cell;
            const bool goesOn =
                mesh_.isInternalFace(f) ? inZone_
                        [owns ? mesh_.faceNeighbour()[f] : mesh_.faceOwner()[f]]
                                        : beyond[f - mesh_.nInternalFaces()];
            if (!goesOn)
            {
                outwardFaces.append(owns ? corners : corners.reverseFace());
            }
        }
    }
    bounds.reduce();
    bounds_ = {toDem(bounds.min()), toDem(bounds.max())};
    volume_ = gSum(scalarField(mesh_.cellVolumes(), cells));
    for (const auto& [a, b, c] : gatherTriangles(outwardFaces, mesh_.points()))
    {
        rim_.emplace_back(a, b, c);
    }
}
