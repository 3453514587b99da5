// SPDX-License-Identifier: GPL-3.0-or-later

#include "readRegion.H"
#include "SurfaceFile.H"
#include "dictionaryChecks.H"
#include "meshSupport.H"

namespace Foam
{
namespace
{

dem::Region
readShape(const dictionary& dict, const word& type, const polyMesh& mesh)
{
    dem::Region shape;
    if (type == "surface")
    {
        refuseUnknownKeys(dict, {"type", "file", "scale"});
        const SurfaceFile file(dict, mesh);
        if (file.facets().empty())
        {
            refuseEntry(dict, "file", "It has no triangles. Export it again.");
        }
        file.log(file.facets().size());
        shape.surface = std::make_shared<dem::ClosedSurface>(
            file.closedInside("choose another type of region"));
        return shape;
    }
    if (type == "box")
    {
        refuseUnknownKeys(dict, {"type", "min", "max"});
        const vector low = readVector(dict, "min");
        const vector high = readVector(dict, "max");
        if (cmptMin(high - low) < 0)
        {
            refuseEntry(dict, "max", "No component may be below that of min.");
        }
        shape.box = {toDem(low), toDem(high)};
        return shape;
    }

    if (type == "sphere")
    {
        refuseUnknownKeys(dict, {"type", "centre", "radius"});
        shape.centre = toDem(readVector(dict, "centre"));
    }
    else
    {
        refuseUnknownKeys(dict, {"type", "point1", "point2", "radius"});
        const dem::Vec3 first = toDem(readVector(dict, "point1"));
        const dem::Vec3 second = toDem(readVector(dict, "point2"));
        shape.centre = 0.5 * (first + second);
        shape.axis = unit(second - first);
        shape.halfLength = length(second - first) / 2;
        if (shape.halfLength < 1e-30)
        {
            refuseEntry(dict, "point2", "Give a point other than point1.");
        }
    }
    shape.radius = readNumber(dict, "radius", above(0));
    return shape;
}

}
}

Foam::MeshRegion
Foam::readZone(const dictionary& dict, const word& key, const polyMesh& mesh)
{
    const wordList zones = mesh.cellZones().names();
    if (zones.empty())
    {
        refuseEntry(
            dict, key, "The mesh has no cell zone. Make one with topoSet.");
    }
    MeshRegion region(mesh);
    region.keepZone(zones.find(readChoice(dict, key, zones)));
    if (region.volume() == 0)
    {
        refuseEntry(dict, key, "This zone has no cells. Choose another.");
    }
    return region;
}

Foam::MeshRegion
Foam::readRegion(const dictionary& injector, const polyMesh& mesh)
{
    if (!injector.found("region"))
    {
        return MeshRegion(mesh);
    }
    const dictionary& dict = readSubDict(injector, "region");
    const word type = readChoice(
        dict, "type", {"box", "cylinder", "sphere", "surface", "cellZone"});
    if (type == "cellZone")
    {
        refuseUnknownKeys(dict, {"type", "name"});
        return readZone(dict, "name", mesh);
    }

    MeshRegion region(mesh);
    region.cutTo(readShape(dict, type, mesh));
    if (region.volume() == 0)
    {
        OStringStream bounds;
        bounds << mesh.bounds();
        refuseEntry(
            injector, "region",
            "It holds no part of the mesh, whose bounds are " + bounds.str()
                + ". Move it. Lengths are in metres"
                + (type == "surface" ? ": for millimetres, add scale 0.001."
                                     : "."));
    }
    return region;
}

Foam::PatchSurface Foam::readInlet(
    const dictionary& injector, const word& velocityKey, const polyMesh& mesh)
{
    wordList names;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (naturalRole(patch) == PatchRole::wall)
        {
            names.append(patch.name());
        }
    }
    PatchSurface surface(
        mesh.boundaryMesh()[readChoice(injector, "patch", names)]);
    if (surface.bounds().empty())
    {
        refuseEntry(injector, "patch", "It has no faces. Choose another.");
    }
    if (surface.leadsOut(
            toDem(readVector(injector, velocityKey, vector::zero))))
    {
        refuseEntry(
            injector, velocityKey,
            "It points out of the mesh at this patch. Reverse it.");
    }
    return surface;
}
