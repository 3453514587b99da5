// SPDX-License-Identifier: GPL-3.0-or-later

#include "couplingOption.H"
#include "HostedCloud.H"
#include "dictionaryChecks.H"
#include "solverQueries.H"
#include "withFileName.H"

Foam::fv::couplingOption::couplingOption(
    const word& name, const word& modelType, const dictionary& dict,
    const fvMesh& mesh, const bool mayHost)
    : option(name, modelType, withFileName(dict), mesh)
{
    allowOptionKeys(dict, {});
    const bool hasGuest = mesh.thisDb().found(HostedCloud::typeName);
    if (hasGuest || !mesh.thisDb().found(FluidCoupling::typeName))
    {
        if (hasGuest || !mayHost)
        {
            refuseEntry(
                dict, "type",
                "OpenFOAM's solvers take one filteredDrag, and no other option "
                "that needs a cloud. Run dpmFilteredFoam, or remove the "
                "entry.");
        }
        // Saved times would all be shown the first one's particles.
        if (active() && !functionObject::postProcess)
        {
            hosted_ = std::make_unique<HostedCloud>(mesh, dict);
        }
    }
    else if (active() && !coupling().twoWay())
    {
        FatalIOErrorInFunction(dict)
            << "Entry " << name << " of type " << modelType << " lets particles"
            << " act on the fluid, but their coupling is oneWay." << nl
            << "Set coupling to twoWay, or remove the entry."
            << exit(FatalIOError);
    }
}

Foam::fv::couplingOption::~couplingOption() = default;

const Foam::FluidCoupling& Foam::fv::couplingOption::coupling() const
{
    return mesh_.lookupObject<FluidCoupling>(FluidCoupling::typeName);
}

void Foam::fv::couplingOption::actOn(const word& fieldName)
{
    fieldNames_ = wordList(1, fieldName);
    applied_.setSize(1, false);
}
