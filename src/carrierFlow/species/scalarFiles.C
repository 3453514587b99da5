// SPDX-License-Identifier: GPL-3.0-or-later
#include "scalarFiles.H"
#include "caseFiles.H"
#include "dictionaryChecks.H"
#include "renewCoupledPatches.H"
#include "zeroGradientFvPatchFields.H"

namespace Foam
{
namespace
{

std::unique_ptr<volScalarField> readSaved(const fvMesh& mesh, const word& name)
{
    for (const word& time : {mesh.time().timeName(), word("0")})
    {
        IOobject file(
            name, time, mesh, IOobject::MUST_READ, IOobject::AUTO_WRITE);
        if (returnReduce(file.typeHeaderOk<volScalarField>(true), orOp<bool>()))
        {
            Info << name << " starts from " << time / name << nl;
            return std::make_unique<volScalarField>(file, mesh);
        }
    }
    return nullptr;
}

}
}

bool Foam::hasConstantFile(const fvMesh& mesh, const word& name)
{
    // One with a bad header is there too, and is refused when it is read.
    const Time& time = mesh.time();
    return returnReduce(
        isFile(time.globalPath() / time.constant() / name), orOp<bool>());
}

Foam::dictionary Foam::readConstantFile(
    const fvMesh& mesh, const word& name, const bool optional)
{
    return readCaseFile(
        mesh.time(), mesh.time().constant() / name,
        optional ? "" : "Write it, as docs/reactions.md shows.");
}

std::unique_ptr<Foam::volScalarField> Foam::readCarriedField(
    const fvMesh& mesh, const word& name, const dimensionSet& dimensions,
    const NumberRange& range, const dictionary& settings)
{
    const word now = mesh.time().timeName();
    const scalar initial = readNumber(settings, "initial", range, range.low);
    std::unique_ptr<volScalarField> field = readSaved(mesh, name);
    if (!field && !settings.found("initial"))
    {
        refuseEntry(
            settings, "initial",
            "There is no file " + now / name
                + " either. Add one of the two. In parallel, the file must be "
                  "decomposed.");
    }
    if (!field)
    {
        Info << name << " starts at " << initial << nl;
        field = std::make_unique<volScalarField>(
            IOobject(name, now, mesh, IOobject::NO_READ, IOobject::AUTO_WRITE),
            mesh, dimensionedScalar(name, dimensions, initial),
            zeroGradientFvPatchScalarField::typeName);
    }
    renewCoupledPatches(*field);

    constexpr scalar margin = 1e-3;
    const scalar least = min(*field).value();
    const scalar most = max(*field).value();

    // A run must be able to go on from whatever it wrote.
    const bool isGiven = field->instance() == "0";
    if (field->dimensions() != dimensions
        || (isGiven
            && (least < range.low - margin || most > range.high + margin)))
    {
        FatalErrorInFunction
            << field->objectPath() << " has dimensions " << field->dimensions()
            << ", and values from " << least << " to " << most << "." << nl
            << "Give it the dimensions " << dimensions << ", and values "
            << range.text().c_str() << "." << exit(FatalError);
    }
    mesh.setFluxRequired(name);
    return field;
}
