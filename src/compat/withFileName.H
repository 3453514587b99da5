// SPDX-License-Identifier: GPL-3.0-or-later
// The master alone reads a case's dictionaries. The copies that it sends to
// the other ranks are named after the stream, and so would their refusals be.

#ifndef withFileName_H
#define withFileName_H

#include "IOobject.H"
#include "dictionary.H"

#include <utility>

namespace Foam
{

//- Of the dictionary and of all its entries
inline void replaceStreamName(dictionary& dict, const fileName& file)
{
    const auto mend = [&](fileName& name)
    {
        // The stream's name depends on the release.
        const std::string top = name.substr(0, name.find_first_of("./"));
        if (top == "IOstream" || top == "stream")
        {
            name.std::string::replace(0, top.size(), file);
        }
    };
    mend(dict.name());

    // On v1912, only a const iterator survives a last entry that was
    // overridden.
    for (const entry& given : std::as_const(dict))
    {
        auto& item = const_cast<entry&>(given);
        item.isDict() ? replaceStreamName(item.dict(), file)
                      : mend(item.name());
    }
}

//- Give the whole file that holds this dictionary its name back. A copy of a
//  part no longer knows its file, which must then be given.
inline const dictionary&
withFileName(const dictionary& dict, const fileName& fileOfCopy = {})
{
    // Names serve only for messages.
    auto& top = const_cast<dictionary&>(dict.topDict());
    const auto* file = dynamic_cast<const IOobject*>(&top);
    if (file || !fileOfCopy.empty())
    {
        replaceStreamName(
            top, file ? file->instance() / file->local() / file->name()
                      : fileOfCopy);
    }
    return dict;
}

}

#endif
