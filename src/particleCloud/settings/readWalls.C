// SPDX-License-Identifier: GPL-3.0-or-later

#include "readWalls.H"
#include "ClosedTriangleWall.H"
#include "CylinderWall.H"
#include "PlaneWall.H"
#include "SurfaceFile.H"
#include "demConversions.H"
#include "dictionaryChecks.H"
#include "MeshPlane.H"
#include "readWallMotion.H"
#include "polyMesh.H"

namespace Foam
{
namespace
{

//- Particles in a plane never meet what is parallel to it, however near
bool facesEmptyDirection(const polyMesh& mesh, const dem::Vec3& normal)
{
    return length(masked(unit(normal), freeDirections(mesh))) < 1e-3;
}

//- Whether an end of a tube is where no particle can pass it
bool isBeyondMesh(
    const polyMesh& mesh, const point& end, const vector& outwards)
{
    const boundBox& bounds = mesh.bounds();
    const scalar tolerance = 1e-6 * bounds.mag();
    for (direction axis = 0; axis < vector::nComponents; ++axis)
    {
        const scalar depth = outwards[axis] > 0
                                 ? bounds.max()[axis] - end[axis]
                                 : end[axis] - bounds.min()[axis];
        if (mag(outwards[axis]) > tolerance && depth < tolerance)
        {
            return true;
        }
    }
    return false;
}

void readCylinder(
    const dictionary& dict, const polyMesh& mesh, const int index,
    dem::WallSettings& wall)
{
    const vector first = readVector(dict, "point1");
    const vector second = readVector(dict, "point2");
    if (mag(second - first) < ROOTVSMALL)
    {
        refuseEntry(dict, "point2", "Give the two ends of the axis, apart.");
    }
    const bool solid = wall.solid.value_or(false);
    const bool closed =
        readChoice(dict, "ends", {"open", "closed"}, solid ? "closed" : "open")
        == "closed";
    const bool isDisc = facesEmptyDirection(mesh, toDem(second - first));
    const bool spansMesh = isBeyondMesh(mesh, first, first - second)
                           && isBeyondMesh(mesh, second, second - first);
    if (!closed && !isDisc && !spansMesh)
    {
        if (solid)
        {
            refuseEntry(
                dict, "ends",
                "Particles could enter by an open end, but the wall has 'solid "
                "true'. Give 'ends closed', or remove one of the two.");
        }
        wall.solid = false;
    }
    wall.shape = std::make_shared<dem::CylinderWall>(
        toDem(first), toDem(second), readNumber(dict, "radius", above(0)),
        closed && !isDisc, index);
}

void readSurface(
    const dictionary& dict, const polyMesh& mesh, const int index,
    dem::WallSettings& wall)
{
    const SurfaceFile file(dict, mesh);
    std::vector<dem::WallTriangle> triangles;
    for (const auto& [a, b, c] : file.facets())
    {
        const dem::Vec3 area = 0.5 * cross(b - a, c - a);
        if (length(area) > 1e-16 * magSqr(file.bounds().span())
            && !facesEmptyDirection(mesh, area))
        {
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
    file.log(triangles.size() / 2);

    if (wall.solid.value_or(true))
    {
        dem::ClosedSurface inside =
            wall.solid.has_value() ? file.closedInside("remove 'solid true'")
                                   : file.inside();
        if (inside.gaps().empty())
        {
            wall.shape = std::make_shared<dem::ClosedTriangleWall>(
                std::move(triangles), std::move(inside));
            return;
        }
    }
    wall.solid = false;
    wall.shape = std::make_shared<dem::TriangleWall>(std::move(triangles));
}

dem::WallSettings
readWallShape(const dictionary& dict, const polyMesh& mesh, const int index)
{
    const word type =
        readChoice(dict, "type", {"plane", "cylinder", "surface"});
    if (type == "plane")
    {
        refuseInapplicable(dict, {"solid"}, "a cylinder or a closed surface");
    }
    wordList known{"type"};
    known.append(
        type == "plane" ? wordList{"point", "normal"}
        : type == "cylinder"
            ? wordList{"point1", "point2", "radius", "ends", "solid"}
            : wordList{"file", "scale", "solid"});
    known.append(
        wordList{"motion", "startTime", "endTime", "rampTime", "CofR"});
    known.append(ContactRecipe::wallKeys());
    refuseUnknownKeys(dict, known);

    dem::WallSettings wall;
    if (dict.found("solid"))
    {
        wall.solid = readSwitch(dict, "solid");
    }
    if (type == "plane")
    {
        wall.shape = std::make_shared<dem::PlaneWall>(
            toDem(readVector(dict, "point")),
            toDem(readDirection(dict, "normal")), index);
        wall.solid = false;
    }
    else if (type == "cylinder")
    {
        readCylinder(dict, mesh, index, wall);
    }
    else
    {
        readSurface(dict, mesh, index, wall);
    }
    return wall;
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
        dem::WallSettings wall =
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
             << (wall.solid.value_or(false) ? ", solid" : "")
             << (wall.motion.moves() ? ", moving" : "") << ", e "
             << surfaces[0].e << ", mu " << surfaces[0].mu << nl;
    }
}
