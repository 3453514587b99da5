// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef PatchEntries_H
#define PatchEntries_H

#include "dictionary.H"

namespace Foam
{

//- A copy of a boundary condition's entries, whose parents may be followed.
//  v2412 moves a field's dictionary as it reads it, and leaves the parent of
//  boundaryField dangling. Our refusals follow parents to name an entry.
class PatchEntries
{
public:
    PatchEntries(const word& patchName, const dictionary& entries)
        : patchName_(patchName)
    {
        const fileName& path = entries.name();
        const auto scope = path.rfind(patchesKey_);
        file_.name() =
            path.substr(0, scope == fileName::npos ? scope : scope - 1);
        file_.subDictOrAdd(patchesKey_).add(patchName_, entries);
    }

    const dictionary& dict() const
    {
        return file_.subDict(patchesKey_).subDict(patchName_);
    }

private:
    static constexpr const char* patchesKey_ = "boundaryField";

    word patchName_;
    dictionary file_;
};

}

#endif
