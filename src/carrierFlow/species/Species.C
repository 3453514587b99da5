// SPDX-License-Identifier: GPL-3.0-or-later

#include "Species.H"
#include "IOdictionary.H"
#include "dictionaryChecks.H"
#include "renewCoupledPatches.H"
#include "zeroGradientFvPatchFields.H"

namespace Foam
{
namespace
{

volScalarField*
readFraction(const fvMesh& mesh, const word& name, const dictionary& settings)
{
    const word now = mesh.time().timeName();
    const scalar initial =
        readNumber(settings, "initial", atLeast(0).upTo(1), 0);
    for (const word& time : {now, word("0")})
    {
        IOobject file(
            name, time, mesh, IOobject::MUST_READ, IOobject::AUTO_WRITE);
        if (returnReduce(file.typeHeaderOk<volScalarField>(true), orOp<bool>()))
        {
            Info << "Species " << name << " starts from " << time / name << nl;
            return new volScalarField(file, mesh);
        }
    }
    if (!settings.found("initial"))
    {
        refuseEntry(
            settings, "initial",
            "There is no file " + now / name
                + " either. Add one of the two. In parallel, the file must be "
                  "decomposed.");
    }
    Info << "Species " << name << " starts at " << initial << nl;
    return new volScalarField(
        IOobject(name, now, mesh, IOobject::NO_READ, IOobject::AUTO_WRITE),
        mesh, dimensionedScalar(name, dimless, initial),
        zeroGradientFvPatchScalarField::typeName);
}

void refuseOtherThanFractions(const volScalarField& field)
{
    constexpr scalar margin = 1e-3;
    const scalar least = min(field).value();
    const scalar most = max(field).value();
    if (field.dimensions() != dimless || least < -margin || most > 1 + margin)
    {
        FatalErrorInFunction
            << field.objectPath() << " has dimensions " << field.dimensions()
            << ", and values from " << least << " to " << most << "." << nl
            << "Give a mass fraction: no dimensions, and from 0 to 1."
            << exit(FatalError);
    }
}

}
}

Foam::Species::Species(const fvMesh& mesh)
{
    const IOdictionary dict(IOobject(
        "speciesProperties", mesh.time().constant(), mesh, IOobject::MUST_READ,
        IOobject::NO_WRITE, false));
    refuseUnknownKeys(dict, {"species", "Sct"});
    turbulentSchmidtNumber = readNumber(dict, "Sct", above(0), 0.7);
    const dictionary& all = readSubDict(dict, "species");
    names = all.toc();
    for (const word& name : names)
    {
        const dictionary& own = readSubDict(all, name);
        refuseUnknownKeys(own, {"Sc", "initial"});
        if (mesh.thisDb().found(name))
        {
            refuseEntry(
                all, name,
                "The solver has a field of this name. Choose another.");
        }
        schmidtNumbers.append(readNumber(own, "Sc", above(0)));
        fractions.append(readFraction(mesh, name, own));
        refuseOtherThanFractions(fractions.last());
        renewCoupledPatches(fractions.last());
        mesh.setFluxRequired(name);
    }
}
