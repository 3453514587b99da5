// SPDX-License-Identifier: GPL-3.0-or-later
// Reads dictionary entries, and refuses bad ones by file, entry and value.

#ifndef dictionaryChecks_H
#define dictionaryChecks_H

#include "NumberRange.H"
#include "dictionary.H"
#include "readFunction.H"
#include "vector.H"

#include <memory>
#include <optional>

namespace Foam
{

//- The keys that lead to an entry, and its value: "contact/e 0.9"
string entryText(const dictionary& dict, const word& key);

//- The file and entryText, or that the entry is missing
string describeEntry(const dictionary& dict, const word& key);

//- "a, b, c"
string listed(const wordList& names);

//- End the run with a FatalIOError. The advice says why, and what to do.
[[noreturn]] void
refuseEntry(const dictionary& dict, const word& key, const std::string& advice);

void refuseUnknownKeys(const dictionary& dict, const wordList& known);

//- Refuse any of these keys, which apply only under the condition
void refuseInapplicable(
    const dictionary& dict, const wordList& keys, const std::string& condition);

//- The same as a warning, so that changing a model takes only its one word
void warnInapplicable(
    const dictionary& dict, const wordList& keys, const std::string& condition);

//- The one of these keys that is there. Refuses none, and several.
word readOneKeyOf(const dictionary& dict, const wordList& keys);

// Without a fallback, an entry must be there.

scalar readNumber(
    const dictionary& dict, const word& key, const NumberRange& range,
    std::optional<scalar> fallback = std::nullopt);

//- For a mere limit, where a huge number stands for none
scalar readNumberOfAnySize(
    const dictionary& dict, const word& key, const NumberRange& range,
    std::optional<scalar> fallback = std::nullopt);

scalar readWholeNumber(
    const dictionary& dict, const word& key, const NumberRange& range,
    std::optional<scalar> fallback = std::nullopt);

//- At least one. A fraction is dropped, with a warning.
label readIterations(const dictionary& dict, const word& key, label fallback);

vector readVector(
    const dictionary& dict, const word& key,
    const std::optional<vector>& fallback = std::nullopt);

//- Scaled to a length of one
vector readDirection(const dictionary& dict, const word& key);

word readChoice(
    const dictionary& dict, const word& key, const wordList& choices,
    const word& fallback = word::null);

bool readSwitch(
    const dictionary& dict, const word& key,
    std::optional<bool> fallback = std::nullopt);

//- With <constant> and $VARIABLES expanded. A relative path starts from folder.
string
readPath(const dictionary& dict, const word& key, const std::string& folder);

const dictionary& readSubDict(const dictionary& dict, const word& key);

//- An empty dictionary where the entry is missing
const dictionary& readOptionalSubDict(const dictionary& dict, const word& key);

}

#endif
