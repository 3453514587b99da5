// SPDX-License-Identifier: GPL-3.0-or-later
#include "resolvedControls.H"
#include "CarrierFields.H"
#include "caseFiles.H"
#include "dictionaryChecks.H"

void Foam::listUnusedControls(const fvMesh& mesh, const wordList& used)
{
    const dictionary& solution = mesh.solutionDict();
    for (const word& key : readOptionalSubDict(solution, "PIMPLE").toc())
    {
        if (!used.found(key))
        {
            Info << "PIMPLE/" << key << " is not used by this solver" << nl;
        }
    }
    if (solution.found("relaxationFactors"))
    {
        Info << "relaxationFactors are not used by this solver" << nl;
    }
}

std::unique_ptr<Foam::fv::massFlowForcing>
Foam::readForcing(const CarrierFields& fluid)
{
    const Time& time = fluid.mesh.time();
    const fileName usual = time.constant() / "fvOptions";
    const dictionary file = readCaseFile(
        time, isFile(time.globalPath() / usual) ? usual
                                                : time.system() / "fvOptions");
    const dictionary& options = file.optionalSubDict("options");
    std::unique_ptr<fv::massFlowForcing> forcing;
    for (const entry& given : options)
    {
        if (!given.isDict() || !readSwitch(given.dict(), "active", true))
        {
            continue;
        }
        const word type =
            readChoice(given.dict(), "type", {fv::massFlowForcing::typeName});
        if (forcing)
        {
            refuseEntry(
                given.dict(), "type", "There is one already. Remove either.");
        }
        forcing = std::make_unique<fv::massFlowForcing>(
            given.keyword(), type, given.dict(), fluid.mesh);
    }
    return forcing;
}
