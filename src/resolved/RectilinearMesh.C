// SPDX-License-Identifier: GPL-3.0-or-later
#include "RectilinearMesh.H"
#include "distinctLevels.H"

#include <numeric>

Foam::RectilinearMesh::RectilinearMesh(const fvMesh& mesh)
    : mesh_(mesh), places_(mesh.nCells()), patchStarts_(mesh.boundary().size()),
      cellLinks_(mesh.nCells(), {-1, -1, -1, -1, -1, -1})
{
    if (mesh.nSolutionD() < 2)
    {
        FatalErrorInFunction
            << "constant/polyMesh/boundary has empty patches in two directions."
            << nl << "Give the mesh two or three dimensions."
            << exit(FatalError);
    }
    for (int axis = 0; axis < 3; ++axis)
    {
        emptyAxis_ = mesh.solutionD()[axis] < 0 ? axis : emptyAxis_;
    }
    findPlanes();
    findLinks();
    sortIntoRows();
}

void Foam::RectilinearMesh::refuse(const label cell) const
{
    FatalErrorInFunction
        << "In constant/polyMesh, the cell at " << mesh_.cellCentres()[cell]
        << " is not a box between the mesh's planes across x, y and z." << nl
        << "The resolved solvers and the preconditioner FFT need such a mesh, "
           "which may be graded. Make "
           "it with "
        << "blockMesh, from blocks whose edges follow the axes."
        << exit(FatalError);
    std::abort();
}

void Foam::RectilinearMesh::findPlanes()
{
    const pointField& points = mesh_.points();
    std::vector<boundBox> boxes;
    scalar finest = GREAT;
    forAll(mesh_.cells(), cell)
    {
        boxes.emplace_back(
            points, mesh_.cells()[cell].labels(mesh_.faces()), false);
        finest = min(finest, cmptMin(boxes.back().span()));
        if (mesh_.cells()[cell].size() != 6
            || mag(mesh_.V()[cell] / boxes.back().volume() - 1) > 1e-4)
        {
            refuse(cell);
        }
    }

    const scalar tolerance = 1e-3 * finest;
    for (int axis = 0; axis < 3; ++axis)
    {
        std::vector<scalar>& all = planes_[axis];
        for (const point& corner : points)
        {
            all.push_back(corner[axis]);
        }
        all = distinctLevels(std::move(all), tolerance);
        forAll(mesh_.cells(), cell)
        {
            const auto above = std::upper_bound(
                all.begin(), all.end(), boxes[cell].min()[axis]);
            places_[cell][axis] = static_cast<label>(above - all.begin()) - 1;
            if (above == all.end()
                || boxes[cell].max()[axis] - *above > tolerance)
            {
                refuse(cell);
            }
        }
    }
}

void Foam::RectilinearMesh::findLinks()
{
    const auto add = [&](const label owner, const label neighbour,
                         const vector& area, const scalar inverseDistance,
                         const scalar weight, const bool joins)
    {
        direction axis = 0;
        while (mag(area[axis]) < 0.9 * mag(area))
        {
            ++axis;
        }
        const bool rises = area[axis] > 0;
        cellLinks_[owner][2 * axis + (rises ? 1 : 0)] = nLinks();
        if (neighbour < mesh_.nCells())
        {
            cellLinks_[neighbour][2 * axis + (rises ? 0 : 1)] = nLinks();
        }
        links_.push_back(
            {owner, neighbour, axis, static_cast<signed char>(rises ? 1 : -1),
             joins, mag(area), 1 / inverseDistance, joins ? weight : 0});
    };
    const surfaceVectorField& areas = mesh_.Sf();
    const surfaceScalarField& inverses = mesh_.deltaCoeffs();
    const surfaceScalarField& weights = mesh_.weights();
    forAll(areas, face)
    {
        add(mesh_.owner()[face], mesh_.neighbour()[face], areas[face],
            inverses[face], weights[face], true);
    }
    for (const fvPatch& patch : mesh_.boundary())
    {
        const label index = patch.index();
        patchStarts_[index] = nLinks();
        forAll(patch, face)
        {
            add(patch.faceCells()[face], nWithHalo(),
                areas.boundaryField()[index][face],
                inverses.boundaryField()[index][face],
                weights.boundaryField()[index][face], patch.coupled());
        }
    }
}

void Foam::RectilinearMesh::sortIntoRows()
{
    const auto rowOf = [&](const label cell)
    {
        return places_[cell][2] * planes_[1].size() + places_[cell][1];
    };
    sorted_.resize(places_.size());
    std::iota(sorted_.begin(), sorted_.end(), 0);
    std::sort(
        sorted_.begin(), sorted_.end(),
        [&](const label a, const label b)
        {
            return std::make_pair(rowOf(a), places_[a][0])
                   < std::make_pair(rowOf(b), places_[b][0]);
        });
    rowStarts_.assign(planes_[2].size() * planes_[1].size() + 1, 0);
    for (const label cell : sorted_)
    {
        ++rowStarts_[rowOf(cell) + 1];
    }
    std::partial_sum(rowStarts_.begin(), rowStarts_.end(), rowStarts_.begin());
}

Foam::vector Foam::RectilinearMesh::lowCorner(const label cell) const
{
    const Place& place = places_[cell];
    return {planes_[0][place[0]], planes_[1][place[1]], planes_[2][place[2]]};
}

Foam::vector Foam::RectilinearMesh::highCorner(const label cell) const
{
    const Place& place = places_[cell];
    return {
        planes_[0][place[0] + 1], planes_[1][place[1] + 1],
        planes_[2][place[2] + 1]};
}

Foam::scalarField
Foam::RectilinearMesh::byLink(const surfaceScalarField& field) const
{
    scalarField values(nLinks());
    auto next = std::copy(field.begin(), field.end(), values.begin());
    for (const scalarField& side : field.boundaryField())
    {
        next = std::copy(side.begin(), side.end(), next);
    }
    return values;
}

void Foam::RectilinearMesh::assign(
    surfaceScalarField& field, const scalarField& byLink) const
{
    std::copy_n(
        byLink.begin(), field.size(), field.primitiveFieldRef().begin());
    for (fvsPatchScalarField& side : field.boundaryFieldRef())
    {
        std::copy_n(
            byLink.begin() + patchStarts_[side.patch().index()], side.size(),
            side.begin());
    }
}
