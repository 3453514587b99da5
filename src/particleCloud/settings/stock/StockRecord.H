// SPDX-License-Identifier: GPL-3.0-or-later
// How far DPMFoam's injectors had come at the time that this run starts from.

#ifndef StockRecord_H
#define StockRecord_H

#include "dictionary.H"

#include <optional>

namespace Foam
{

class polyMesh;

class StockRecord
{
public:
    //- Collective
    StockRecord(const polyMesh& mesh, const word& cloudName);

    //- DPMFoam's next step would inject all that is due since this time, which
    //  is 0 for an injector that it has not met. Nothing where we wrote the
    //  time ourselves, or where it has particles but no record.
    std::optional<scalar> servedUntil(const word& injector) const;

private:
    std::optional<dictionary> injectors_;
};

}

#endif
