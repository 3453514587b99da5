// SPDX-License-Identifier: GPL-3.0-or-later
#include "caseFiles.H"
#include "IFstream.H"
#include "Time.H"
#include "dictionaryChecks.H"

Foam::dictionary Foam::readCaseFile(
    const Time& time, const fileName& name, const std::string& advice)
{
    IFstream file(time.globalPath() / name);
    if (!file.good() && !advice.empty())
    {
        FatalErrorInFunction << "Cannot open " << file.name() << "." << nl
                             << advice.c_str() << exit(FatalError);
    }
    return file.good() ? dictionary(file) : dictionary(name);
}

void Foam::requireFormatVersion(dictionary& state, const label version)
{
    if (readNumber(state, "formatVersion", above(0), version) != version)
    {
        refuseEntry(
            state, "formatVersion",
            "This release reads version " + name(version)
                + ". Use a later one, or remove the file.");
    }
    state.set("formatVersion", version);
}
