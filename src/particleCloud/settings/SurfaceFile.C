// SPDX-License-Identifier: GPL-3.0-or-later

#include "SurfaceFile.H"
#include "MeshPlane.H"
#include "dictionaryChecks.H"
#include "stringOps.H"
#include "surfaceFormats.H"
#include "Time.H"
#include "triSurface.H"

#include <filesystem>

namespace Foam
{
namespace
{

std::string findSurface(const dictionary& dict, const Time& time)
{
    const fileName usual = time.globalPath() / time.constant() / "triSurface";
    for (const fileName& folder : {time.globalPath(), usual})
    {
        for (const char* packed : {"", ".gz"})
        {
            // A fileName that is made in another way drops its spaces.
            std::string text = readPath(dict, "file", folder) + packed;
            if (std::error_code absent;
                std::filesystem::is_regular_file(text, absent))
            {
                return text;
            }
        }
    }
    refuseEntry(
        dict, "file",
        "There is no such file in the case or in constant/triSurface. Correct "
        "the path.");
}

//- In lower case, and without that of gzip
word endingOf(std::filesystem::path path)
{
    if (path.extension() == ".gz")
    {
        path.replace_extension();
    }
    const std::string ending = path.extension().string();
    return {stringOps::lower(ending.substr(ending.empty() ? 0 : 1)), false};
}

surfaces::Surface readByOpenFoam(const std::string& path, const word& ending)
{
    if (!triSurface::canReadType(ending))
    {
        throw surfaces::Fault(
            "Valid endings: " + listed(triSurface::readTypes().sortedToc())
            + ".");
    }
    if (!string::valid<fileName>(path))
    {
        throw surfaces::Fault(
            "OpenFOAM reads this format, and takes no spaces or quotes in a "
            "path. Rename it, or export an STL.");
    }

    // OpenFOAM unpacks a file only where it is asked for the unpacked name.
    const fileName given(path);
    const triSurface read(given.hasExt("gz") ? given.lessExt() : given, ending);
    surfaces::Surface surface;
    for (const labelledTri& corners : read)
    {
        dem::Facet facet;
        forAll(corners, n)
        {
            if (corners[n] < 0 || corners[n] >= read.points().size()
                || !std::isfinite(cmptSum(read.points()[corners[n]])))
            {
                throw surfaces::Fault(
                    "A corner of triangle "
                    + std::to_string(surface.facets.size() + 1)
                    + " is missing or not a number. Export it again.");
            }
            facet[n] = toDem(read.points()[corners[n]]);
        }
        surface.add(facet);
    }
    return surface;
}

surfaces::Surface readSurface(const dictionary& dict, const std::string& path)
{
    const word ending = endingOf(path);
    try
    {
        if (ending == "stl" || ending == "stlb")
        {
            return surfaces::parseStl(surfaces::readBytes(path));
        }
        return ending == "obj" ? surfaces::parseObj(surfaces::readBytes(path))
                               : readByOpenFoam(path, ending);
    }
    catch (const surfaces::Fault& fault)
    {
        refuseEntry(dict, "file", fault.what());
    }
}

}
}

Foam::SurfaceFile::SurfaceFile(const dictionary& dict, const polyMesh& mesh)
    : dict_(dict), mesh_(mesh), path_(findSurface(dict, mesh.time())),
      bounds_(boundBox::invertedBox)
{
    const scalar scale = readNumber(dict, "scale", above(0), 1);
    surfaces::Surface surface = readSurface(dict, path_);
    if (!surface.warning.empty())
    {
        Info << "    Warning: " << entryText(dict, "file").c_str() << ": "
             << surface.warning.c_str() << nl;
    }
    facets_ = std::move(surface.facets);
    for (dem::Facet& facet : facets_)
    {
        for (dem::Vec3& corner : facet)
        {
            corner = scale * corner;
            bounds_.add(toFoam(corner));
        }
    }
}

void Foam::SurfaceFile::log(const std::size_t nTriangles) const
{
    Info << "    " << string(std::filesystem::path(path_).filename().string())
         << ": " << nTriangles << " triangles in " << bounds_ << nl;
    if (mag(bounds_.span()) < 2e-3 * mag(mesh_.bounds().span()))
    {
        Info << "    Warning: it is tiny beside the mesh, which lies in "
             << mesh_.bounds() << ". Check its scale." << nl;
    }
    else if (
        !bounds_.overlaps(mesh_.bounds())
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
