// SPDX-License-Identifier: GPL-3.0-or-later

#include "adoptOrgCase.H"
#include "OSspecific.H"
#include "Time.H"
#include "dictionaryChecks.H"

void Foam::renameOrgKeys(dictionary& properties)
{
    dictionary* subModels = properties.findDict("subModels");
    dictionary* injectors =
        subModels ? subModels->findDict("injectionModels") : nullptr;
    if (!injectors)
    {
        return;
    }
    for (entry& injector : *injectors)
    {
        dictionary* model = injector.dictPtr();
        if (model && model->found("patchName") && !model->found("patch"))
        {
            Info << "    " << entryText(*model, "patchName").c_str()
                 << " -> patch" << nl;
            model->changeKeyword("patchName", "patch");
        }
    }
}

void Foam::refuseOrgFiles(const Time& time)
{
    struct Counterpart
    {
        word theirs;
        word ours;
        const char* remedy;
    };
    const Counterpart counterparts[] = {
        {"physicalProperties", "transportProperties",
         "Give continuousPhase air, rho.air and nu there, with your own "
         "phase's name."},
        {"momentumTransport", "turbulenceProperties",
         "Rename it, keeping the phase's suffix. In it, call the entry model "
         "RASModel or LESModel."},
        {"fvModels", "fvOptions", "Give the models there, or remove the file."},
        {"fvConstraints", "fvOptions",
         "Give the constraints there, or remove the file."}};

    // Without their phases' suffixes
    HashTable<fileName> files;
    for (const word& folder : {time.constant(), time.system()})
    {
        for (const fileName& file : readDir(time.globalPath() / folder))
        {
            files.insert(file.substr(0, file.find('.')), folder / file);
        }
    }
    for (const auto& [theirs, ours, remedy] : counterparts)
    {
        if (files.found(theirs) && !files.found(ours))
        {
            FatalErrorInFunction
                << files[theirs] << " is a file of openfoam.org's releases. "
                << "Here constant/" << ours << " takes its place." << nl
                << remedy << exit(FatalError);
        }
    }
}
