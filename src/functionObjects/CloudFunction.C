// SPDX-License-Identifier: GPL-3.0-or-later

#include "CloudFunction.H"
#include "FluidCoupling.H"
#include "fvMesh.H"
#include "Time.H"
#include "timeControlFunctionObject.H"
#include "withFileName.H"

bool Foam::CloudFunction::read(const dictionary& dict)
{
    const StrictErrors strict;
    withFileName(dict, time_.system() / Time::controlDictName);
    stateFunctionObject::read(dict);
    readSettings(dict);
    return true;
}

void Foam::CloudFunction::allowKeys(
    const dictionary& dict, const wordList& keys)
{
    wordList known(keys);
    known.append(wordList{
        "type", "libs", "enabled", "log", "errors", "timeStart", "timeEnd",
        "executeControl", "executeInterval", "writeControl", "writeInterval",
        "controlMode", "triggerStart", "triggerEnd"});
    refuseUnknownKeys(dict, known);
    if (!functionObjects::timeControl::entriesPresent(dict))
    {
        warnInapplicable(
            dict, {"writeInterval", "executeInterval"},
            "a writeControl or an executeControl");
    }
}

const Foam::polyMesh& Foam::CloudFunction::mesh() const
{
    return time_.lookupObject<polyMesh>(polyMesh::defaultRegion);
}

const Foam::fvMesh& Foam::CloudFunction::fieldMesh() const
{
    if (!isA<fvMesh>(mesh()))
    {
        FatalErrorInFunction << "In system/controlDict, function " << name()
                             << " works on fields." << nl
                             << "Add system/fvSchemes and system/fvSolution, "
                                "whose dictionaries may be empty."
                             << exit(FatalError);
    }
    return refCast<const fvMesh>(mesh());
}

Foam::ParticleCloud& Foam::CloudFunction::cloud() const
{
    if (!mesh().foundObject<ParticleCloud>(ParticleCloud::typeName))
    {
        FatalErrorInFunction << "Function " << name() << " needs the particles."
                             << nl
                             << "Run it in a ladenFoam solver, with "
                                "-postProcess for saved times."
                             << exit(FatalError);
    }
    return mesh().lookupObjectRef<ParticleCloud>(ParticleCloud::typeName);
}

const Foam::FluidCoupling* Foam::CloudFunction::coupling() const
{
    return mesh().findObject<FluidCoupling>(FluidCoupling::typeName);
}

Foam::tmp<Foam::volScalarField> Foam::CloudFunction::eddyViscosity() const
{
    if (!coupling())
    {
        return {};
    }
    IOobject file(
        IOobject::groupName("nut", coupling()->U().group()), time_.timeName(),
        mesh(), IOobject::MUST_READ, IOobject::NO_WRITE, false);
    if (const auto* known = mesh().findObject<volScalarField>(file.name()))
    {
        return *known;
    }
    return postProcess && file.typeHeaderOk<volScalarField>(true)
               ? tmp<volScalarField>::New(file, fieldMesh())
               : tmp<volScalarField>();
}

Foam::ParticleSelection
Foam::CloudFunction::readClass(const dictionary& dict, const word& key) const
{
    return {readOptionalSubDict(dict, key), cloud().settings()};
}

Foam::vector Foam::CloudFunction::readUp(const dictionary& dict) const
{
    if (dict.found("up"))
    {
        return readDirection(dict, "up");
    }
    if (mag(cloud().gravity()) == 0)
    {
        refuseEntry(dict, "up", "Without gravity, give a direction.");
    }
    return -normalised(cloud().gravity());
}

Foam::scalar Foam::CloudFunction::lowestLevel(const vector& up) const
{
    return gMin(mesh().points() & up);
}

Foam::label Foam::readCount(
    const dictionary& dict, const word& key, const label most,
    const label fallback)
{
    return static_cast<label>(
        readWholeNumber(dict, key, atLeast(1).upTo(most), fallback));
}
