// SPDX-License-Identifier: GPL-3.0-or-later

#include "StockRecord.H"
#include "CloudState.H"
#include "IOdictionary.H"
#include "Time.H"
#include "cloud.H"
#include "polyMesh.H"

Foam::StockRecord::StockRecord(const polyMesh& mesh, const word& cloudName)
{
    if (CloudState::read(mesh, cloudName))
    {
        return;
    }
    const Time& time = mesh.time();
    IOobject file(
        cloudName + "OutputProperties", time.timeName(),
        "uniform" / cloud::prefix / cloudName, mesh, IOobject::MUST_READ,
        IOobject::NO_WRITE, false);

    // Under the master's file handlers, filePath hangs where ranks differ.
    IOobject sizes(
        "d", time.timeName(), cloud::prefix / cloudName, mesh,
        IOobject::NO_READ, IOobject::NO_WRITE, false);
    if (returnReduce(file.typeHeaderOk<IOdictionary>(true), orOp<bool>()))
    {
        injectors_.emplace(IOdictionary(file).subOrEmptyDict("injectionModel"));
    }
    else if (!returnReduce(
                 sizes.typeHeaderOk<IOField<scalar>>(false), orOp<bool>()))
    {
        injectors_.emplace();
    }
}

std::optional<Foam::scalar>
Foam::StockRecord::servedUntil(const word& injector) const
{
    if (!injectors_)
    {
        return std::nullopt;
    }
    const dictionary* own = injectors_->findDict(injector);
    return own ? own->getOrDefault<scalar>("timeStep0", 0) : 0;
}
