// SPDX-License-Identifier: GPL-3.0-or-later
// A name in quotes may hold anything, but saved files have only plain words.

#ifndef savedNames_H
#define savedNames_H

#include "dictionary.H"

namespace Foam
{

//- The name itself, where that reads back as it is
word savedName(const word& given);

word givenName(const word& saved);

using Renaming = word(const word&);

wordList renamed(wordList names, Renaming& rename);

//- Of a dictionary of dictionaries
dictionary renamed(const dictionary& byName, Renaming& rename);

}

#endif
