// SPDX-License-Identifier: GPL-3.0-or-later
#include "Species.H"
#include "ScalarDiffusion.H"
#include "dictionaryChecks.H"
#include "scalarFiles.H"

Foam::Species::Species(const fvMesh& mesh)
    : settings(readConstantFile(
        mesh, "speciesProperties", hasConstantFile(mesh, "thermoProperties")))
{
    refuseUnknownKeys(settings, {"species", "Sct"});
    turbulentSchmidtNumber = readTurbulentNumber(settings, "Sct");
    if (settings.empty())
    {
        return;
    }
    const dictionary& all = readSubDict(settings, "species");
    names = all.toc();
    for (const word& name : names)
    {
        const dictionary& own = readSubDict(all, name);
        refuseUnknownKeys(own, {"Sc", "initial", "W"});
        if (mesh.thisDb().found(name) || name == "T" || name == "rho")
        {
            refuseEntry(
                all, name,
                "The solver has a field of this name. Choose another.");
        }
        schmidtNumbers.append(readNumber(own, "Sc", above(0)));
        fractions.append(
            readCarriedField(mesh, name, dimless, atLeast(0).upTo(1), own)
                .release());
    }
}
