// SPDX-License-Identifier: GPL-3.0-or-later

#include "SurfaceFile.H"
#include "MeshPlane.H"
#include "dictionaryChecks.H"
#include "stringOps.H"
#include "Time.H"
#include "triSurface.H"

#include <fstream>

namespace Foam
{
namespace
{

fileName findSurface(const dictionary& dict, const Time& time)
{
    const fileName usual = time.globalPath() / time.constant() / "triSurface";
    for (const fileName& folder : {time.globalPath(), usual})
    {
        fileName path;
        path.std::string::assign(readPath(dict, "file", folder));
        if (isFile(path))
        {
            return path;
        }
    }
    refuseEntry(
        dict, "file",
        "There is no such file in the case or in constant/triSurface. Correct "
        "the path.");
}

//- A binary STL is known by its length, since its header may say "solid" too
word formatOf(const dictionary& dict, const fileName& path)
{
    word ending =
        stringOps::lower(path.hasExt("gz") ? path.lessExt().ext() : path.ext());
    if (!triSurface::canReadType(ending))
    {
        refuseEntry(
            dict, "file",
            "Valid endings: " + listed(triSurface::readTypes().sortedToc())
                + ".");
    }
    if (ending != "stl" || path.hasExt("gz") || !isFile(path, false))
    {
        return ending;
    }
    std::string start(84, '\0');
    std::ifstream(path, std::ios::binary).read(start.data(), 84);
    std::uint32_t count = 0;
    start.copy(reinterpret_cast<char*>(&count), sizeof(count), 80);
    if (fileSize(path) == 84 + 50 * static_cast<off_t>(count))
    {
        return "stlb";
    }
    if (fileSize(path) >= 84 && start.find('\0') != std::string::npos)
    {
        refuseEntry(
            dict, "file",
            "Its length does not match its count of triangles. Export it "
            "again.");
    }
    return ending;
}

}
}

Foam::SurfaceFile::SurfaceFile(const dictionary& dict, const polyMesh& mesh)
    : dict_(dict), mesh_(mesh), path_(findSurface(dict, mesh.time()))
{
    const triSurface surface(
        path_, formatOf(dict, path_), readNumber(dict, "scale", above(0), 1));
    const pointField& points = surface.points();
    for (const point& corner : points)
    {
        if (!std::isfinite(cmptSum(corner)))
        {
            refuseEntry(
                dict, "file", "A corner is not a number. Export it again.");
        }
    }
    bounds_ = boundBox(points, false);
    facets_.reserve(surface.size());
    for (const labelledTri& corners : surface)
    {
        facets_.push_back(
            {toDem(points[corners[0]]), toDem(points[corners[1]]),
             toDem(points[corners[2]])});
    }
}

void Foam::SurfaceFile::log(const std::size_t nTriangles) const
{
    Info << "    " << path_.name() << ": " << nTriangles << " triangles in "
         << bounds_ << nl;
    if (!bounds_.overlaps(mesh_.bounds())
        || mag(bounds_.span()) > 100 * mag(mesh_.bounds().span()))
    {
        Info << "    Warning: the mesh lies in " << mesh_.bounds()
             << ". For a surface in millimetres, add scale 0.001." << nl;
    }
}

dem::ClosedSurface Foam::SurfaceFile::inside() const
{
    vector normal(Zero);
    for (direction axis = 0; axis < vector::nComponents; ++axis)
    {
        normal[axis] = mesh_.solutionD()[axis] < 0 && mag(normal) == 0 ? 1 : 0;
    }
    return dem::ClosedSurface(
        facets_, toDem(normal), toDem(mesh_.bounds().centre()));
}

dem::ClosedSurface
Foam::SurfaceFile::closedInside(const std::string& advice) const
{
    dem::ClosedSurface surface = inside();
    if (!surface.gaps().empty())
    {
        OStringStream fault;
        fault
            << path_
            << " is not closed, so it has no inside: " << surface.gaps().size()
            << " edges have one triangle, or an odd number. One is at "
            << toFoam(surface.gaps().front())
            << ", in metres. Close the gap (surfaceCheck finds them all), or ";
        refuseEntry(dict_, "file", fault.str() + advice + ".");
    }
    return surface;
}
