// SPDX-License-Identifier: GPL-3.0-or-later

#include "readBoundaries.H"
#include "refuseMotionOutOfSurface.H"
#include "demConversions.H"
#include "dictionaryChecks.H"
#include "meshSupport.H"
#include "readWallMotion.H"
#include "polyMesh.H"
#include "SubField.H"
#include "Time.H"

namespace Foam
{
namespace
{

//- From weakest to strongest, as in a field's boundaryField
enum class Match
{
    none,
    pattern,
    group,
    name
};

Match match(const keyType& key, const polyPatch& patch)
{
    if (naturalRole(patch) != PatchRole::wall)
    {
        return Match::none;
    }
    if (key == patch.name())
    {
        return Match::name;
    }
    if (patch.inGroup(key))
    {
        return Match::group;
    }
    return key.match(patch.name()) ? Match::pattern : Match::none;
}

struct BoundaryRule
{
    keyType key;

    //- Absent where particles escape
    std::optional<WallSurfaces> wall;

    dem::WallSettings sliding;

    bool used = false;
};

void refuseUnmatched(
    const dictionary& boundaries, const keyType& key, const polyMesh& mesh)
{
    wordList candidates;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (match(key, patch) != Match::none)
        {
            return;
        }
        if (naturalRole(patch) == PatchRole::wall)
        {
            candidates.append(patch.name());
        }
    }
    refuseEntry(
        boundaries, key,
        "It matches no patch that particles can hit, which cyclic and empty "
        "patches are not. Valid patches: "
            + (candidates.empty() ? string("none") : listed(candidates)) + ".");
}

BoundaryRule readRule(
    const dictionary& boundaries, const keyType& key, const polyMesh& mesh,
    const ContactRecipe& recipe)
{
    const dictionary& dict = readSubDict(boundaries, key);
    const word type = readChoice(dict, "type", {"wall", "escape"});
    wordList wallKeys = ContactRecipe::wallKeys();
    wallKeys.append(wordList{"motion", "CofR"});
    wordList known{"type"};
    known.append(wallKeys);
    refuseUnknownKeys(dict, known);
    refuseUnmatched(boundaries, key, mesh);
    if (type == "escape")
    {
        refuseInapplicable(dict, wallKeys, "type wall");
        return {key, std::nullopt, {}};
    }

    const WallSurfaces wall = recipe.readWall(dict);
    dem::WallSettings sliding;
    sliding.motion = readWallMotion(dict);
    sliding.centre =
        toDem(readVector(dict, "CofR", toFoam(sliding.motion.origin)));
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (match(key, patch) == Match::name && isSymmetry(patch)
            && dict.found("mu") && dict.get<scalar>("mu") > 0)
        {
            refuseEntry(
                dict, "mu",
                "A symmetry patch has no friction. Remove mu, or make the "
                "patch a wall in the mesh.");
        }
    }
    return {key, wall, sliding};
}

//- Among equally strong matches, the last wins
BoundaryRule* ruleFor(const polyPatch& patch, std::vector<BoundaryRule>& rules)
{
    BoundaryRule* best = nullptr;
    Match needed = Match::pattern;
    for (BoundaryRule& rule : rules)
    {
        const Match found = match(rule.key, patch);
        if (found >= needed)
        {
            needed = found;
            best = &rule;
        }
    }
    return best;
}

}
}

void Foam::readBoundaries(
    const dictionary& boundaries, const polyMesh& mesh,
    const ContactRecipe& recipe, CloudSettings& settings)
{
    std::vector<BoundaryRule> rules;
    for (const entry& given : boundaries)
    {
        rules.push_back(readRule(boundaries, given.keyword(), mesh, recipe));
    }

    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (naturalRole(patch) != PatchRole::wall)
        {
            addOpenPatch(patch, naturalRole(patch), settings);
            continue;
        }
        std::optional<WallSurfaces> wall = recipe.readWall(dictionary::null);
        dem::WallSettings sliding;
        if (BoundaryRule* rule = ruleFor(patch, rules))
        {
            rule->used = true;
            wall = rule->wall;
            sliding = rule->sliding;
            if (sliding.motion.moves())
            {
                refuseMotionOutOfSurface(
                    boundaries.subDict(rule->key, keyType::LITERAL),
                    sliding.motion, patch);
            }
        }

        Info << "    patch " << patch.name() << ": ";
        if (!wall)
        {
            addOpenPatch(patch, PatchRole::escape, settings);
            Info << "escape" << nl;
            continue;
        }
        for (ContactSurface& surface : *wall)
        {
            if (isSymmetry(patch))
            {
                surface.mu = 0;
                surface.rollingFriction = 0;
                surface.surfaceEnergy = 0;
            }
        }
        settings.patchRoles.push_back(PatchRole::wall);
        recipe.addWall(*wall, settings.contact);
        settings.walls.push_back({sliding, patch.name()});
        Info << "wall, e " << wall->front().e << ", mu " << wall->front().mu
             << (sliding.motion.moves() ? ", sliding" : "") << nl;
    }

    for (const BoundaryRule& rule : rules)
    {
        if (!rule.used)
        {
            Info << "    boundaries/" << rule.key
                 << " is not used: other entries take all its patches" << nl;
        }
    }
}
