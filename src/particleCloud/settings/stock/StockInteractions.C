// SPDX-License-Identifier: GPL-3.0-or-later

#include "StockInteractions.H"
#include "meshSupport.H"
#include "polyMesh.H"
#include "wallPolyPatch.H"

Foam::StockInteractions::StockInteractions(
    StockSection& subModels, const polyMesh& mesh)
    : byPatch_(mesh.boundaryMesh().size(), nullptr)
{
    const word model = readChoice(
        subModels.dict(), "patchInteractionModel",
        {"localInteraction", "standardWallInteraction", "none"});
    subModels.map("patchInteractionModel", "the patches below");
    if (model == "localInteraction")
    {
        readLocal(subModels.section(model + "Coeffs"), mesh);
    }
    else if (model == "standardWallInteraction")
    {
        readStandard(subModels.section(model + "Coeffs"), mesh);
    }
}

const Foam::dictionary*
Foam::StockInteractions::find(const polyPatch& patch) const
{
    return byPatch_[patch.index()];
}

void Foam::StockInteractions::readStandard(
    StockSection coeffs, const polyMesh& mesh)
{
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (isA<wallPolyPatch>(patch))
        {
            byPatch_[patch.index()] = &coeffs.dict();
        }
    }
    for (const char* key : {"type", "e", "mu"})
    {
        coeffs.map(key, "patches of type wall, unless they have a spring");
    }
    coeffs.logUnused();
}

void Foam::StockInteractions::readLocal(
    StockSection coeffs, const polyMesh& mesh)
{
    const polyBoundaryMesh& patches = mesh.boundaryMesh();
    if (!coeffs.dict().found("patches") || coeffs.dict().isDict("patches"))
    {
        refuseEntry(
            coeffs.dict(), "patches",
            "Give a list: patches ( name { type rebound; } ... );");
    }
    coeffs.dict().lookup("patches") >> localEntries_;
    for (const entry& given : std::as_const(localEntries_))
    {
        const keyType& key = given.keyword();
        if (!given.isDict())
        {
            refuseEntry(
                coeffs.dict(), "patches",
                "Give " + key + " a dictionary with a type.");
        }
        // An entry of a list does not know where it came from.
        const_cast<fileName&>(given.dict().name()) =
            coeffs.dict().name() + "/patches/" + key;

        // Unlike in a dictionary, the first match wins.
        bool used = false;
        for (const label patch : patches.indices(key, true))
        {
            if (!byPatch_[patch] && patch < patches.nNonProcessor())
            {
                byPatch_[patch] = &given.dict();
                used = true;
            }
        }
        for (const word& option : given.dict().toc())
        {
            if (option != "type" && option != "e" && option != "mu")
            {
                Info << "    localInteractionCoeffs/patches/" << key << "/"
                     << option << " -> not used" << nl;
            }
        }
        if (!used)
        {
            Info << "    localInteractionCoeffs/patches/" << key
                 << " -> not used: no patch is left for it to match" << nl;
        }
    }

    for (const polyPatch& patch : patches)
    {
        if (!find(patch) && naturalRole(patch) == PatchRole::wall)
        {
            refuseEntry(
                coeffs.dict(), "patches",
                "Add an entry for patch " + patch.name() + ".");
        }
    }
    coeffs.map("patches", "the patches below");
    coeffs.logUnused();
}
