// SPDX-License-Identifier: GPL-3.0-or-later

#include "CloudState.H"
#include "cloud.H"
#include "foamCompat.H"
#include "IOdictionary.H"
#include "polyMesh.H"
#include "savedNames.H"
#include "Time.H"
#include "withFileName.H"

namespace Foam
{
namespace
{

IOobject stateFile(
    const polyMesh& mesh, const word& cloudName,
    const IOobject::readOption readOption)
{
    return {
        "cloudState",
        mesh.time().timeName(),
        "uniform" / cloud::prefix / cloudName,
        mesh,
        readOption,
        IOobject::NO_WRITE,
        false};
}

}
}

Foam::fileName
Foam::CloudState::path(const polyMesh& mesh, const word& cloudName)
{
    return stateFile(mesh, cloudName, IOobject::NO_READ).objectPath();
}

Foam::word
Foam::CloudState::lastTimeBefore(const Time& time, const scalar limit)
{
    word last;
    wordList earlier;
    for (const instant& saved : time.times())
    {
        if (saved.name() != time.constant() && saved.value() < limit)
        {
            earlier.append(saved.name());
        }
    }

    // Ranks may differ in their folders.
    const List<wordList> ofRanks = fromAllRanks(earlier);
    for (const word& name : ofRanks[0])
    {
        last = isIn(time, name) ? name : last;
    }
    return last;
}

bool Foam::CloudState::isIn(const Time& time, const word& timeName)
{
    const fileName folder = fileHandler().filePath(
        time.path() / timeName / "uniform" / cloud::prefix);
    return returnReduce(!folder.empty(), orOp<bool>());
}

std::optional<Foam::CloudState>
Foam::CloudState::read(const polyMesh& mesh, const word& cloudName)
{
    IOobject file = stateFile(mesh, cloudName, IOobject::MUST_READ);
    if (!returnReduce(file.typeHeaderOk<IOdictionary>(true), orOp<bool>()))
    {
        return std::nullopt;
    }
    const IOdictionary dict(file);
    withFileName(dict);
    const auto version = dict.get<label>("formatVersion");
    if (version < 1 || version > formatVersion)
    {
        FatalIOErrorInFunction(dict)
            << "formatVersion is " << version << ", but this ladenFoam reads up"
            << " to version " << formatVersion << "." << nl
            << "Restart with the release that wrote it, or a later one."
            << exit(FatalIOError);
    }

    CloudState state;
    dict.readEntry("nParticles", state.nParticles);
    dict.readEntry("nContacts", state.nContacts);
    dict.readEntry("nextId", state.nextId);
    dict.readIfPresent("nWallPoses", state.nWallPoses);
    dict.readEntry("inFluid", state.inFluid);
    state.materials = renamed(dict.get<wordList>("materials"), givenName);
    state.injected = renamed(dict.get<wordList>("injected"), givenName);
    dict.readEntry("smallestDiameters", state.smallestDiameters);
    dict.readEntry("largestDiameter", state.largestDiameter);
    dict.readEntry("frequencySqr", state.frequencySqr);
    state.displacementStart =
        dict.getOrDefault("displacementStart", mesh.time().value());
    state.escaped = dict.subDict("escaped");
    state.entered = dict.subOrEmptyDict("entered");
    state.inflows = renamed(dict.subOrEmptyDict("inflows"), givenName);
    if (state.smallestDiameters.size() != state.materials.size())
    {
        FatalIOErrorInFunction(dict)
            << "smallestDiameters and materials differ in length." << nl
            << "Restart from an earlier time." << exit(FatalIOError);
    }
    return state;
}

bool Foam::CloudState::write(const polyMesh& mesh, const word& cloudName) const
{
    IOdictionary dict(stateFile(mesh, cloudName, IOobject::NO_READ));
    dict.add("formatVersion", formatVersion);
    dict.add("nParticles", nParticles);
    dict.add("nContacts", nContacts);
    dict.add("nextId", nextId);
    dict.add("nWallPoses", nWallPoses);
    dict.add("inFluid", Switch(inFluid));
    dict.add("materials", renamed(materials, savedName));
    dict.add("injected", renamed(injected, savedName));
    dict.add("smallestDiameters", smallestDiameters);
    dict.add("largestDiameter", largestDiameter);
    dict.add("frequencySqr", frequencySqr);
    setExactly(dict, "displacementStart", displacementStart);
    dict.add("escaped", escaped);
    dict.add("entered", entered);
    dict.add("inflows", renamed(inflows, savedName));
    return writeAsText(dict);
}
