// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshSupport.H"
#include "caseFiles.H"
#include "coupledPatches.H"
#include "dictionaryChecks.H"
#include "emptyPolyPatch.H"
#include "genericPolyPatch.H"
#include "IFstream.H"
#include "polyMesh.H"
#include "processorPolyPatch.H"
#include "symmetryPlanePolyPatch.H"
#include "symmetryPolyPatch.H"
#include "Time.H"
#include "wedgePolyPatch.H"

namespace Foam
{
namespace
{

void refuseMotion(const Time& time)
{
    IFstream file(time.globalPath() / time.constant() / "dynamicMeshDict");
    if (!file.good())
    {
        return;
    }
    const dictionary dict(file);
    if (dict.getOrDefault<word>("dynamicFvMesh", "") != "staticFvMesh")
    {
        refuseEntry(
            dict, "dynamicFvMesh",
            "A moving or changing mesh is not supported. Choose staticFvMesh, "
            "or remove the file.");
    }
}

void refuseRotatingFrames(const Time& time)
{
    const dictionary zones =
        readCaseFile(time, time.constant() / "MRFProperties");
    for (const entry& zone : zones)
    {
        if (zone.isDict() && readSwitch(zone.dict(), "active", true))
        {
            refuseEntry(
                zones, zone.keyword(),
                "Rotating frames (MRF) are not supported. Set 'active no;' in "
                "it, or remove the file.");
        }
    }
}

//- The kind of patch, if it is one that we cannot handle
std::optional<std::string> unsupportedKind(const polyPatch& patch)
{
    // What a patch becomes when its library is not loaded
    if (const auto* generic = dynamic_cast<const genericPolyPatch*>(&patch))
    {
        return generic->actualType();
    }
    if (isA<wedgePolyPatch>(patch) || patch.type() == "overset")
    {
        return patch.type();
    }
    return unsupportedCoupling(patch);
}

}
}

void Foam::refuseUnsupportedMesh(const polyMesh& mesh)
{
    refuseMotion(mesh.time());
    refuseRotatingFrames(mesh.time());
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (const auto kind = unsupportedKind(patch))
        {
            FatalErrorInFunction
                << "In constant/polyMesh/boundary: patch " << patch.name()
                << " is of type " << kind->c_str()
                << ", which particles do not support." << nl
                << "Valid types: wall, patch, symmetry, symmetryPlane, empty "
                << "and translational cyclic." << exit(FatalError);
        }
    }
}

Foam::PatchRole Foam::naturalRole(const polyPatch& patch)
{
    if (isA<coupledPolyPatch>(patch))
    {
        return PatchRole::coupled;
    }
    return isA<emptyPolyPatch>(patch) ? PatchRole::empty : PatchRole::wall;
}

bool Foam::isSymmetry(const polyPatch& patch)
{
    return isA<symmetryPolyPatch>(patch) || isA<symmetryPlanePolyPatch>(patch);
}

void Foam::addOpenPatch(
    const polyPatch& patch, const PatchRole role, CloudSettings& settings)
{
    settings.patchRoles.push_back(role);
    if (!isA<processorPolyPatch>(patch))
    {
        dem::ContactSettings& contact = settings.contact;
        contact.walls.resize(contact.walls.size() + contact.nMaterials);
        contact.rebounds.resize(contact.walls.size());
        settings.walls.emplace_back().name = patch.name();
    }
}
