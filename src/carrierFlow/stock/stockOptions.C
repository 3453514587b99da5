// SPDX-License-Identifier: GPL-3.0-or-later

#include "stockOptions.H"
#include "caseFiles.H"
#include "catalyticReaction.H"
#include "couplingOption.H"
#include "dictionaryChecks.H"
#include "failures.H"
#include "massFlowForcing.H"

#include <algorithm>

namespace Foam
{
namespace
{

std::string describeOption(const word& name, const word& type)
{
    return "entry " + name + " of type " + type;
}

std::vector<const fv::option*> activeStockOptions(const objectRegistry& mesh)
{
    std::vector<const fv::option*> found;
    if (const auto* all = mesh.findObject<fv::options>(fv::options::typeName))
    {
        for (const fv::option& option :
             static_cast<const fv::optionList&>(*all))
        {
            if (option.active() && !isA<fv::couplingOption>(option)
                && !isA<fv::massFlowForcing>(option)
                && !isA<fv::catalyticReaction>(option))
            {
                found.push_back(&option);
            }
        }
    }
    return found;
}

//- OpenFOAM makes them all at once, so each is tried again alone.
void refuseFirstToFail(const fvMesh& mesh)
{
    const Time& time = mesh.time();
    const fileName usual = time.constant() / "fvOptions";
    const dictionary file = readCaseFile(
        time, isFile(time.globalPath() / usual) ? usual
                                                : time.system() / "fvOptions");
    for (const entry& given : file.optionalSubDict("options"))
    {
        if (!given.isDict())
        {
            continue;
        }
        const auto failure = failureOf(
            [&] { fv::option::New(given.keyword(), given.dict(), mesh); });
        if (!failure)
        {
            continue;
        }
        const std::string culprit =
            "In fvOptions, "
            + describeOption(given.keyword(), given.dict().get<word>("type"));
        if (!missingObject(*failure).empty())
        {
            refuseFailure(*failure, culprit, mesh);
        }
        FatalErrorInFunction << culprit.c_str() << " cannot be made:" << nl
                             << failure->message().c_str() << exit(FatalError);
    }
}

}
}

Foam::fv::options& Foam::readOptions(const fvMesh& mesh)
{
    const Time& time = mesh.time();
    if (isFile(time.globalPath() / time.constant() / "fvOptions")
        && isFile(time.globalPath() / time.system() / "fvOptions"))
    {
        Info << "    Warning: system/fvOptions is not used, since there is "
             << "constant/fvOptions. Move its entries there." << nl;
    }
    if (const auto failure = failureOf([&] { fv::options::New(mesh); }))
    {
        refuseFirstToFail(mesh);
        refuseFailure(*failure, "An entry of fvOptions", mesh);
    }
    return fv::options::New(mesh);
}

bool Foam::resists(const fv::option& option, const word& velocity)
{
    return option.type() == "explicitPorositySource"
           && max(option.applyToField(velocity), option.applyToField("U")) >= 0;
}

void Foam::refuseIdleOptions(const volVectorField& U)
{
    const fvMesh& mesh = U.mesh();
    wordList open{U.name(), IOobject::groupName("nuEff", U.group())};
    for (const char* base : {"nut", "k", "epsilon", "omega"})
    {
        if (const word name = IOobject::groupName(word(base), U.group());
            mesh.foundObject<volScalarField>(name))
        {
            open.append(name);
        }
    }
    for (const fv::option* option : activeStockOptions(mesh))
    {
        const word& type = option->type();
        const auto actsOn = [&](const word& field)
        {
            return option->applyToField(field) >= 0;
        };
        std::string fault;
        if (type == "tabulatedAccelerationSource")
        {
            fault = "would shake the fluid, but not the particles.\nRemove it.";
        }
        else if (type == "PhaseLimitStabilization" && actsOn(U.name()))
        {
            fault = "acts only in Euler-Euler solvers.\nRemove it.";
        }
        else if (
            !resists(*option, U.name())
            && std::none_of(open.begin(), open.end(), actsOn))
        {
            fault = "acts on none of the fields that take options here: "
                    + listed(open) + ".\nName one of them in it, or remove it.";
        }
        if (!fault.empty())
        {
            FatalErrorInFunction << "In fvOptions, "
                                 << describeOption(option->name(), type).c_str()
                                 << ' ' << fault.c_str() << exit(FatalError);
        }
    }
}

std::string Foam::describeStockOptions(const objectRegistry& mesh)
{
    std::string text;
    for (const fv::option* option : activeStockOptions(mesh))
    {
        text += text.empty() ? "In fvOptions, " : " or ";
        text += describeOption(option->name(), option->type());
    }
    return text;
}
