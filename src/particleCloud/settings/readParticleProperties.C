// SPDX-License-Identifier: GPL-3.0-or-later

#include "readParticleProperties.H"
#include "coarseGraining.H"
#include "depthOf.H"
#include "dictionaryChecks.H"
#include "readBoundaries.H"
#include "readForces.H"
#include "readInjection.H"
#include "readWalls.H"
#include "IFstream.H"
#include "polyMesh.H"

#include <algorithm>
#include <iterator>

namespace Foam
{
namespace
{

//- The names that follow a dollar sign, as in $a, ${a}, $:a or $../a
wordList macroNames(const std::string& text)
{
    const auto endsName = [](const unsigned char c)
    {
        return !std::isalnum(c) && c != '_';
    };
    wordList names;
    for (std::size_t at = text.find('$'); at != std::string::npos;
         at = text.find('$', at + 1))
    {
        const auto first =
            text.begin()
            + std::min(text.find_first_not_of("{:./!", at + 1), text.size());
        names.append(word(
            std::string(first, std::find_if(first, text.end(), endsName))));
    }
    return names;
}

//- Macros are expanded on reading, so only the text tells which keys they use
void refuseUnknownSections(const dictionary& properties)
{
    IFstream file(properties.name());
    const std::string text(
        std::istreambuf_iterator<char>(file.stdStream()), {});
    const wordList macros = macroNames(text);
    const wordList sections{"materials", "contact",       "boundaries",
                            "walls",     "coupling",      "forces",
                            "filter",    "injection",     "driven",
                            "penalty",   "coarseGraining"};

    for (const word& key : properties.toc())
    {
        if (sections.found(key) || macros.found(key))
        {
            continue;
        }
        if (text.find("#include") == std::string::npos)
        {
            refuseEntry(
                properties, key,
                "This key is unknown, and no $macro uses it. Valid keys: "
                    + listed(sections) + ".");
        }
        WarningInFunction << describeEntry(properties, key).c_str()
                          << " It is not used, unless by a $macro in an "
                          << "included file." << endl;
    }
}

//- OpenFOAM merges them, which is seldom meant where each is a thing of its own
void warnOfRepeatedNames(const dictionary& properties)
{
    IFstream file(properties.name());
    wordHashSet seen;
    std::vector<std::string> scopes;
    std::string name;
    for (token next(file); next.good(); file.read(next))
    {
        if (next == token::BEGIN_BLOCK)
        {
            const bool isThing =
                scopes.size() == 1
                && (scopes[0] == "injection" || scopes[0] == "walls");
            if (isThing && !name.empty()
                && !seen.insert(word(scopes[0] + "/" + name, false)))
            {
                Info << "    Warning: " << scopes[0].c_str() << "/"
                     << name.c_str()
                     << " is given twice. They merge into one, whose later "
                     << "entries win. For two, give each a name of its own."
                     << nl;
            }
            scopes.push_back(name);
        }
        else if (next == token::END_BLOCK && !scopes.empty())
        {
            scopes.pop_back();
        }
        name = next.isWord()     ? std::string(next.wordToken())
               : next.isString() ? std::string(next.stringToken())
                                 : "";
    }
}

std::vector<ParticleMaterial> readMaterials(const dictionary& properties)
{
    const dictionary& dict = readSubDict(properties, "materials");
    if (dict.empty())
    {
        refuseEntry(
            properties, "materials",
            "Give at least one, such as glass { rho 2500; }");
    }
    std::vector<ParticleMaterial> materials;
    for (const word& name : dict.toc())
    {
        const dictionary& material = readSubDict(dict, name);
        refuseUnknownKeys(material, {"rho", "E", "nu"});
        materials.push_back({name, readNumber(material, "rho", above(0))});
    }
    return materials;
}

void readFluidCoupling(const dictionary& properties, CloudSettings& settings)
{
    settings.twoWay =
        readChoice(properties, "coupling", {"twoWay", "oneWay"}, "twoWay")
        == "twoWay";

    readForces(readOptionalSubDict(properties, "forces"), settings);

    const dictionary& filter = readOptionalSubDict(properties, "filter");
    refuseUnknownKeys(filter, {"width", "minFluidFraction"});
    settings.filterWidth =
        readNumber(filter, "width", above(0), settings.filterWidth);
    settings.minFluidFraction = readNumber(
        filter, "minFluidFraction", above(0).below(1),
        settings.minFluidFraction);
}

}
}

Foam::CloudSettings Foam::readParticleProperties(
    const dictionary& properties, const polyMesh& mesh, const bool withFluid,
    const bool resolved)
{
    refuseUnknownSections(properties);
    warnOfRepeatedNames(properties);

    CloudSettings settings;
    settings.resolved = resolved;
    if (resolved)
    {
        settings.cylinderDepth =
            mesh.nSolutionD() < 3 ? depthOf(mesh, mesh.solutionD()) : 0;
    }
    else
    {
        refuseInapplicable(
            properties, {"driven", "penalty"}, "a resolved solver");
    }
    settings.materials = readMaterials(properties);
    const ContactRecipe recipe(
        readSubDict(properties, "contact"), properties.subDict("materials"));
    settings.contact = recipe.settings();
    settings.maxInitialOverlap = readNumber(
        properties.subDict("contact"), "maxInitialOverlap", above(0),
        settings.maxInitialOverlap);
    readBoundaries(
        readOptionalSubDict(properties, "boundaries"), mesh, recipe, settings);
    readWalls(readOptionalSubDict(properties, "walls"), mesh, recipe, settings);

    if (withFluid)
    {
        readFluidCoupling(properties, settings);
    }
    for (const char* key : {"coupling", "forces", "filter"})
    {
        if (!withFluid && properties.found(key))
        {
            Info << "    " << key << " is not used without a fluid" << nl;
        }
    }
    settings.coarseGraining =
        readNumber(properties, "coarseGraining", atLeast(1).upTo(1000), 1);
    coarsenForces(properties, settings);
    readInjection(readOptionalSubDict(properties, "injection"), mesh, settings);
    return settings;
}
