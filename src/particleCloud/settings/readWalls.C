// SPDX-License-Identifier: GPL-3.0-or-later

#include "readWalls.H"
#include "CylinderWall.H"
#include "PlaneWall.H"
#include "TriangleWall.H"
#include "demConversions.H"
#include "dictionaryChecks.H"
#include "MeshPlane.H"
#include "readWallMotion.H"
#include "polyMesh.H"
#include "stringOps.H"
#include "Time.H"
#include "triSurface.H"

#include <fstream>

namespace Foam
{
namespace
{

using Shape = std::shared_ptr<dem::WallShape>;

//- Particles in a plane never meet what is parallel to it, however near
bool facesEmptyDirection(const polyMesh& mesh, const dem::Vec3& normal)
{
    return length(masked(unit(normal), freeDirections(mesh))) < 1e-3;
}

Shape readCylinder(
    const dictionary& dict, const polyMesh& mesh, const int index)
{
    const vector first = readVector(dict, "point1");
    const vector second = readVector(dict, "point2");
    if (mag(second - first) < ROOTVSMALL)
    {
        refuseEntry(dict, "point2", "Give the two ends of the axis, apart.");
    }
    return std::make_shared<dem::CylinderWall>(
        toDem(first), toDem(second), readNumber(dict, "radius", above(0)),
        readChoice(dict, "ends", {"open", "closed"}, "open") == "closed"
            && !facesEmptyDirection(mesh, toDem(second - first)),
        index);
}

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

Shape readSurface(const dictionary& dict, const polyMesh& mesh, const int index)
{
    const fileName path = findSurface(dict, mesh.time());
    const triSurface surface(
        path, formatOf(dict, path), readNumber(dict, "scale", above(0), 1));
    const pointField& points = surface.points();
    const boundBox bounds(points, false);

    std::vector<dem::WallTriangle> triangles;
    for (const labelledTri& corners : surface)
    {
        if (corners.mag(points) > 1e-16 * magSqr(bounds.span())
            && !facesEmptyDirection(mesh, toDem(corners.areaNormal(points))))
        {
            const dem::Vec3 a = toDem(points[corners[0]]);
            const dem::Vec3 b = toDem(points[corners[1]]);
            const dem::Vec3 c = toDem(points[corners[2]]);
            triangles.push_back({{a, b, c}, index});
            triangles.push_back({{a, c, b}, index});
        }
    }
    if (triangles.empty())
    {
        refuseEntry(
            dict, "file",
            "It has no triangles that particles can meet. Export it again.");
    }

    Info << "    " << path.name() << ": " << triangles.size() / 2
         << " triangles in " << bounds << nl;
    if (!bounds.overlaps(mesh.bounds())
        || mag(bounds.span()) > 100 * mag(mesh.bounds().span()))
    {
        Info << "    Warning: the mesh lies in " << mesh.bounds()
             << ". For a surface in millimetres, add scale 0.001." << nl;
    }
    return std::make_shared<dem::TriangleWall>(std::move(triangles));
}

Shape readWallShape(
    const dictionary& dict, const polyMesh& mesh, const int index)
{
    const word type =
        readChoice(dict, "type", {"plane", "cylinder", "surface"});
    wordList known{"type"};
    known.append(
        type == "plane"      ? wordList{"point", "normal"}
        : type == "cylinder" ? wordList{"point1", "point2", "radius", "ends"}
                             : wordList{"file", "scale"});
    known.append(
        wordList{"motion", "startTime", "endTime", "rampTime", "CofR"});
    known.append(ContactRecipe::wallKeys());
    refuseUnknownKeys(dict, known);

    if (type == "plane")
    {
        return std::make_shared<dem::PlaneWall>(
            toDem(readVector(dict, "point")),
            toDem(readDirection(dict, "normal")), index);
    }
    return type == "cylinder" ? readCylinder(dict, mesh, index)
                              : readSurface(dict, mesh, index);
}

}
}

void Foam::readWalls(
    const dictionary& walls, const polyMesh& mesh, const ContactRecipe& recipe,
    CloudSettings& settings)
{
    for (const word& name : walls.toc())
    {
        if (mesh.boundaryMesh().findPatchID(name) >= 0)
        {
            refuseEntry(
                walls, name,
                "A patch has this name. Rename the wall, or describe the patch "
                "under boundaries.");
        }
        const dictionary& dict = readSubDict(walls, name);
        dem::WallSettings wall;
        wall.shape =
            readWallShape(dict, mesh, static_cast<int>(settings.walls.size()));
        wall.motion = readWallMotion(dict);
        wall.centre =
            toDem(readVector(dict, "CofR", toFoam(wall.motion.origin)));
        readTimeSpan(dict, wall.startTime, wall.endTime);
        if (!dict.found("startTime"))
        {
            refuseInapplicable(dict, {"rampTime"}, "a startTime");
        }
        wall.rampTime = readNumber(dict, "rampTime", atLeast(0), 0);

        const WallSurfaces surfaces = recipe.readWall(dict);
        recipe.addWall(surfaces, settings.contact);
        settings.walls.push_back({wall, name});
        Info << "    wall " << name << ": " << dict.get<word>("type")
             << (wall.motion.moves() ? ", moving" : "") << ", e "
             << surfaces[0].e << ", mu " << surfaces[0].mu << nl;
    }
}
