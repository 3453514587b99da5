// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceTriangles.H"

#include "primitiveMesh.H"

Foam::scalar Foam::warpOf(const primitiveMesh& mesh, const label face)
{
    const vector& area = mesh.faceAreas()[face];
    const vector normal = normalised(area);
    scalar warp = 0;
    for (const label corner : mesh.faces()[face])
    {
        warp = max(
            warp,
            mag(normal & (mesh.points()[corner] - mesh.faceCentres()[face])));
    }
    return sqr(warp) > 1e-14 * mag(area) ? warp : 0;
}

bool Foam::fansOut(const primitiveMesh& mesh, const label face)
{
    const Foam::face& corners = mesh.faces()[face];
    const point& centre = mesh.faceCentres()[face];
    forAll(corners, i)
    {
        const vector area = (mesh.points()[corners[i]] - centre)
                            ^ (mesh.points()[corners.nextLabel(i)] - centre);
        if ((area & mesh.faceAreas()[face]) <= 0)
        {
            return false;
        }
    }
    return true;
}

std::vector<Foam::Corners>
Foam::cornerTriangles(const primitiveMesh& mesh, const label face)
{
    const pointField& points = mesh.points();
    faceList parts(mesh.faces()[face].nTriangles());
    label nParts = 0;
    mesh.faces()[face].triangles(points, nParts, parts);

    std::vector<Corners> triangles;
    for (const Foam::face& part : parts)
    {
        triangles.push_back(
            {toDem(points[part[0]]), toDem(points[part[1]]),
             toDem(points[part[2]])});
    }
    return triangles;
}

std::vector<Foam::Corners>
Foam::wallTriangles(const primitiveMesh& mesh, const label face)
{
    if (warpOf(mesh, face) == 0 || !fansOut(mesh, face))
    {
        return cornerTriangles(mesh, face);
    }
    const Foam::face& corners = mesh.faces()[face];
    std::vector<Corners> triangles;
    triangles.reserve(corners.size());
    forAll(corners, i)
    {
        triangles.push_back(
            {toDem(mesh.faceCentres()[face]), toDem(mesh.points()[corners[i]]),
             toDem(mesh.points()[corners.nextLabel(i)])});
    }
    return triangles;
}

std::vector<Foam::Corners>
Foam::inwardTriangles(const primitiveMesh& mesh, const label face)
{
    std::vector<Corners> inward;
    for (const auto& [a, b, c] : wallTriangles(mesh, face))
    {
        // A hanging node on an edge can leave a triangle without area.
        if (length(cross(b - a, c - a)) > 2e-9 * mag(mesh.faceAreas()[face]))
        {
            inward.push_back({a, c, b});
        }
    }
    return inward;
}
