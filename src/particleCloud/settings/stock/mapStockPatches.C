// SPDX-License-Identifier: GPL-3.0-or-later

#include "mapStockPatches.H"
#include "StockInteractions.H"
#include "meshSupport.H"
#include "polyMesh.H"
#include "wallPolyPatch.H"

namespace Foam
{
namespace
{

void addWall(
    const polyPatch& patch, const dem::Coefficients<double>& spring,
    const dem::Rebound& rebound, CloudSettings& settings)
{
    settings.patchRoles.push_back(PatchRole::wall);
    settings.contact.walls.push_back(spring);
    settings.contact.rebounds.push_back(rebound);
    settings.walls.emplace_back().name = patch.name();
}

//- Returns what it became, for the log
std::string addRebound(
    const polyPatch& patch, const dictionary& dict,
    const std::optional<StockSprings>& springs, CloudSettings& settings)
{
    const scalar e =
        readNumber(dict, "e", (springs ? above(0) : atLeast(0)).upTo(1), 1);
    const scalar givenMu = readNumber(dict, "mu", atLeast(0).upTo(1), 0);
    const scalar mu = isSymmetry(patch) ? 0 : givenMu;
    const std::string note =
        mu < givenMu ? " (mu is not used on a symmetry patch)" : "";
    if (!springs)
    {
        addWall(patch, {}, {e, 0, mu}, settings);
        return "rebound, e " + name(e) + ", tangential loss " + name(mu) + note;
    }

    // Soft spheres have no instant rebound, so a spring stands in for it.
    const dem::Elasticity& particle = springs->particle;
    addWall(
        patch, dem::hertz(particle, particle, dem::tsujiAlpha(e), mu), {},
        settings);
    return "spring of the particles' material, e " + name(e)
           + ", Coulomb friction " + name(mu) + note;
}

//- Returns what it became, for the log
std::string addBoundary(
    const polyPatch& patch, const word& type, const dictionary& interaction,
    const std::optional<StockSprings>& springs, CloudSettings& settings)
{
    // In DPMFoam an interaction needs a particle's centre to reach the patch,
    // which the spring prevents.
    if (springs && isA<wallPolyPatch>(patch))
    {
        addWall(patch, springs->walls.at(patch.index()), {}, settings);
        return type == "none" ? "wall spring"
                              : "wall spring, so " + type + " is not used";
    }
    if (type == "rebound")
    {
        return addRebound(patch, interaction, springs, settings);
    }
    if (type == "none" && isSymmetry(patch))
    {
        return addRebound(patch, dictionary::null, springs, settings);
    }
    addOpenPatch(patch, PatchRole::escape, settings);
    return "escape";
}

}
}

void Foam::mapStockPatches(
    StockSection& subModels, const std::optional<StockSprings>& springs,
    const polyMesh& mesh, CloudSettings& settings)
{
    const StockInteractions interactions(subModels, mesh);
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const dictionary* found = interactions.find(patch);
        const dictionary& interaction = found ? *found : dictionary::null;
        const word type =
            found
                ? readChoice(interaction, "type", {"rebound", "escape", "none"})
                : word("none");

        const PatchRole role = naturalRole(patch);
        if (role == PatchRole::coupled && type != "none")
        {
            refuseEntry(
                interaction, "type",
                "DPMFoam would apply this to the cyclic patch " + patch.name()
                    + ", but here cyclic patches always pass particles on. Let "
                      "the entry match other patches only.");
        }
        if (role != PatchRole::wall)
        {
            addOpenPatch(patch, role, settings);
            continue;
        }
        if (type == "none" && !springs && isA<wallPolyPatch>(patch))
        {
            refuseEntry(
                found ? interaction : subModels.dict(),
                found ? "type" : "patchInteractionModel",
                "Without pairCollision, nothing then acts at the wall "
                    + patch.name() + ". Give it a rebound or an escape.");
        }
        const std::string outcome =
            addBoundary(patch, type, interaction, springs, settings);
        Info << "    patch " << patch.name() << " -> " << outcome.c_str() << nl;
    }
}
