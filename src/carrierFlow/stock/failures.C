// SPDX-License-Identifier: GPL-3.0-or-later

#include "failures.H"
#include "solverQueries.H"
#include "stockOptions.H"
#include "volFields.H"

namespace Foam
{
namespace
{

template<class FieldType>
std::string patchThatMisses(const objectRegistry& mesh, const word& missing)
{
    for (const word& name : mesh.sortedNames<FieldType>())
    {
        const auto& field = mesh.lookupObject<FieldType>(name);
        if (field.writeOpt() == IOobject::NO_WRITE)
        {
            continue;
        }
        for (const auto& side : field.boundaryField())
        {
            const auto failure =
                failureOf([&] { side.clone().ref().updateCoeffs(); });
            if (failure && missingObject(*failure) == missing)
            {
                return "In the field " + name + ", patch " + side.patch().name()
                       + " of type " + side.type();
            }
        }
    }
    return "";
}

}
}

std::unique_ptr<Foam::error>
Foam::failureOf(const std::function<void()>& action)
{
    std::unique_ptr<error> failure;
    const bool wasThrowing = FatalError.throwExceptions();
    try
    {
        action();
    }
    catch (const IOerror&)
    {
        FatalError.throwExceptions(wasThrowing);
        throw;
    }
    catch (const error& thrown)
    {
        failure = std::make_unique<error>(thrown);
    }
    FatalError.throwExceptions(wasThrowing);
    return failure;
}

Foam::word Foam::missingObject(const error& failure)
{
    // Earlier releases have the first wording, and later ones the second.
    const std::string text = failure.message();
    const auto end = std::min(
        text.find(" from objectRegistry"), text.find(" (objectRegistry"));
    if (end == std::string::npos)
    {
        return "";
    }
    const auto start = text.rfind(' ', end - 1) + 1;
    return {text.substr(start, end - start), false};
}

void Foam::refuseFailure(
    const error& failure, const std::string& culprit,
    const objectRegistry& mesh)
{
    const word missing = missingObject(failure);
    std::string message = failure.message();
    if (!missing.empty())
    {
        const auto* fieldMesh = dynamic_cast<const fvMesh*>(&mesh);
        const word phase =
            fieldMesh ? IOobject::group(velocityName(*fieldMesh)) : word();
        const word ours = IOobject::groupName(missing, phase);
        message = culprit + " asks for " + missing
                  + ", which this run does not have.\n";
        message += ours != missing && mesh.found(ours)
                       ? "Fields bear the name of the phase. If it has such a "
                         "key, add '"
                             + missing + " " + ours + ";'. Otherwise remove it."
                       : "Correct the name, or remove it.";
    }
    FatalError(
        failure.functionName().c_str(), failure.sourceFileName().c_str(),
        failure.sourceFileLineNumber())
        << message.c_str() << exit(FatalError);
    std::abort();
}

void Foam::namingFailedModels(
    const objectRegistry& mesh, const std::function<void()>& action)
{
    const auto failure = failureOf(action);
    if (!failure)
    {
        return;
    }
    std::string culprit;
    if (const word missing = missingObject(*failure); !missing.empty())
    {
        for (const auto& find :
             {patchThatMisses<volVectorField>, patchThatMisses<volScalarField>})
        {
            culprit = culprit.empty() ? find(mesh, missing) : culprit;
        }
        culprit = culprit.empty() ? describeStockOptions(mesh) : culprit;
    }
    refuseFailure(
        *failure, culprit.empty() ? "A boundary condition or model" : culprit,
        mesh);
}
