// SPDX-License-Identifier: GPL-3.0-or-later

#include "CellLocator.H"
#include "MeshPlane.H"
#include "faceTriangles.H"
#include "polyMesh.H"

#include <algorithm>

Foam::CellLocator::CellLocator(
    const polyMesh& mesh, const FaceCrossings& crossings)
    : mesh_(mesh), crossings_(crossings), cells_(mesh.cells()),
      owners_(mesh.faceOwner()), planes_(mesh.nFaces()),
      warps_(mesh.nFaces(), 0), isPlain_(mesh.nCells()),
      freeDirections_(freeDirections(mesh)),
      tolerance_(1e-13 * (mag(mesh.bounds().min()) + mag(mesh.bounds().max())))
{
    forAll(owners_, face)
    {
        // No point is beyond an empty face, whose plane stays zero.
        if (!hasRole(face, PatchRole::empty))
        {
            const dem::Vec3 normal = unit(toDem(mesh.faceAreas()[face]));
            planes_[face].v =
                packed(normal, dot(normal, toDem(mesh.faceCentres()[face])));
            warps_[face] = static_cast<float>(1.001 * warpOf(mesh, face));
        }
    }
    forAll(cells_, cell)
    {
        isPlain_[cell] = isPlain(cell);
    }
}

inline bool
Foam::CellLocator::hasRole(const label face, const PatchRole role) const
{
    return !mesh_.isInternalFace(face) && crossings_[face].role == role;
}

inline double Foam::CellLocator::beyond(
    const label cell, const label face, const dem::Vec3& point) const
{
    const dem::Vec4& plane = planes_[face].v;
    const double height = dot(dem::xyz(plane), point) - plane[3];
    return owners_[face] == cell ? height : -height;
}

bool Foam::CellLocator::isCyclic(const label face) const
{
    return hasRole(face, PatchRole::coupled)
           && length(crossings_[face].shift) > 0;
}

bool Foam::CellLocator::isPlain(const label cell) const
{
    // Planes cannot tell apart two faces that lie in one.
    const double clear = 1e-6 * cbrt(mag(mesh_.cellVolumes()[cell]));
    for (const label face : cells_[cell])
    {
        if (warps_[face] > 0)
        {
            return false;
        }
        for (const label other : cells_[cell])
        {
            if (other == face || hasRole(face, PatchRole::empty))
            {
                continue;
            }
            const auto height = [&](const point& at)
            {
                return beyond(cell, face, toDem(at));
            };
            const Foam::face& corners = mesh_.faces()[other];
            if (height(mesh_.faceCentres()[other]) > -clear
                || std::any_of(
                    corners.begin(), corners.end(),
                    [&](const label corner)
                    { return height(mesh_.points()[corner]) > clear; }))
            {
                return false;
            }
        }
    }
    return true;
}

double Foam::CellLocator::excess(const label cell, const dem::Vec3& point) const
{
    double largest = -GREAT;
    for (const label face : cells_[cell])
    {
        largest = max(largest, beyond(cell, face, point) + warps_[face]);
    }
    return largest;
}

inline Foam::CellLocator::WalkEnd Foam::CellLocator::firstExit(
    const label cell, const dem::Vec3& from, const dem::Vec3& to) const
{
    WalkEnd exit{cell, -1, GREAT};
    for (const label face : cells_[cell])
    {
        const double end = beyond(cell, face, to);
        if (end <= tolerance_)
        {
            continue;
        }
        // A particle's path bends, so its chord may clip a wall's corner. Any
        // other way out therefore comes first.
        const double start = min(beyond(cell, face, from), 0.0);
        const double fraction =
            hasRole(face, PatchRole::wall) ? 1 : start / (start - end);
        if (fraction < exit.fraction)
        {
            exit = {cell, face, fraction};
        }
    }
    return exit;
}

template<class Visit>
void Foam::CellLocator::forEachTriangle(
    const label face, const dem::SightLine& line, const Visit& visit) const
{
    if (hasRole(face, PatchRole::wall) && warps_[face] > 0
        && !fansOut(mesh_, face))
    {
        for (const auto& [a, b, c] : cornerTriangles(mesh_, face))
        {
            visit(line.seen(a), line.seen(b), line.seen(c));
        }
        return;
    }
    const Foam::face& corners = mesh_.faces()[face];
    const pointField& points = mesh_.points();
    const dem::Vec3 centre = line.seen(toDem(mesh_.faceCentres()[face]));
    dem::Vec3 last = line.seen(toDem(points[corners.last()]));
    for (const label corner : corners)
    {
        const dem::Vec3 next = line.seen(toDem(points[corner]));
        visit(centre, last, next);
        last = next;
    }
}

//- The line may leave a concave cell and come back, so the last exit counts.
Foam::CellLocator::WalkEnd Foam::CellLocator::lastExit(
    const label cell, const dem::SightLine& line, const double length) const
{
    int timesInside = 0;
    label exitFace = -1;
    double exitStation = -GREAT;
    for (const label face : cells_[cell])
    {
        if (hasRole(face, PatchRole::empty))
        {
            continue;
        }
        const int outward = owners_[face] == cell ? 1 : -1;
        forEachTriangle(
            face, line,
            [&](const dem::Vec3& a, const dem::Vec3& b, const dem::Vec3& c)
            {
                const int leaves = outward * dem::SightLine::sense(a, b, c);
                if (leaves == 0)
                {
                    return;
                }
                const double station = dem::SightLine::station(a, b, c);
                if (station < -leaves * tolerance_)
                {
                    timesInside -= leaves;
                    if (leaves > 0 && station > exitStation)
                    {
                        exitFace = face;
                        exitStation = station;
                    }
                }
            });
    }
    if (timesInside > 0)
    {
        return {cell, -1, 1};
    }
    return {
        exitFace < 0 ? -1 : cell, exitFace, max(1 + exitStation / length, 0.0)};
}

inline Foam::CellLocator::WalkEnd Foam::CellLocator::exitOf(
    const label cell, const dem::Vec3& from, const dem::Vec3& to) const
{
    if (isPlain_[cell])
    {
        return firstExit(cell, from, to);
    }
    const double distance = length(to - from);
    if (excess(cell, to) <= tolerance_ || distance < 1e-100)
    {
        return {cell, -1, 1};
    }
    return lastExit(cell, {to, unit(to - from)}, distance);
}

Foam::CellLocator::WalkEnd Foam::CellLocator::walk(
    label cell, const dem::Vec3& from, const dem::Vec3& to) const
{
    // Faces that are nearly flat leave hairline gaps, round which a walk
    // circles. Meeting a cell again shows that.
    label landmark = cell;
    for (label nSteps = 1;; ++nSteps)
    {
        const WalkEnd exit = exitOf(cell, from, to);
        if (exit.face < 0 || !mesh_.isInternalFace(exit.face))
        {
            return exit;
        }
        cell = owners_[exit.face] == cell ? mesh_.faceNeighbour()[exit.face]
                                          : owners_[exit.face];
        if (cell == landmark)
        {
            return {-1, -1, 1};
        }
        if ((nSteps & (nSteps - 1)) == 0)
        {
            landmark = cell;
        }
    }
}

std::vector<dem::Box> Foam::CellLocator::boundsOfCells() const
{
    // By default, OpenFOAM lets two cyclic faces be 1e-4 of their size apart.
    constexpr double mismatch = 1e-3;

    std::vector<dem::Box> boxes(cells_.size());
    forAll(cells_, cell)
    {
        for (const label face : cells_[cell])
        {
            const double slack =
                isCyclic(face) && !isPlain_[cell]
                    ? mismatch * sqrt(mag(mesh_.faceAreas()[face]))
                    : tolerance_;
            boxes[cell].add(
                boundsOf(mesh_.faces()[face], mesh_.points()).grown(slack));
        }
    }
    return boxes;
}

Foam::label Foam::CellLocator::find(const dem::Vec3& point) const
{
    if (!cellBoxes_)
    {
        cellBoxes_.emplace(boundsOfCells());
    }

    // Along no edge of an ordinary mesh
    const dem::SightLine line(
        point, unit(masked({0.4387, 0.5709, 0.6941}, freeDirections_)));
    label best = -1;
    double leastExcess = GREAT;
    cellBoxes_->forEachHolding(
        point,
        [&](const label cell)
        {
            double outside = excess(cell, point);
            if (outside > tolerance_ && !isPlain_[cell])
            {
                const WalkEnd end = lastExit(cell, line, 1);
                outside = end.cell >= 0 && end.face < 0 ? 0 : outside;
            }
            if (outside < leastExcess)
            {
                best = cell;
                leastExcess = outside;
            }
        });
    if (best < 0 || leastExcess <= tolerance_)
    {
        return best;
    }

    // It may be in a gap between nearly flat faces, or between cyclic ones.
    const double size = cbrt(mesh_.cellVolumes()[best]);
    const WalkEnd end = exitOf(best, toDem(mesh_.cellCentres()[best]), point);
    if (end.face < 0)
    {
        return -1;
    }
    const double gap = isCyclic(end.face) ? 0.05 * size + 2 * warps_[end.face]
                       : mesh_.isInternalFace(end.face)
                               || hasRole(end.face, PatchRole::coupled)
                           ? 1e-6 * size
                           : 0;
    return leastExcess < gap ? best : -1;
}
