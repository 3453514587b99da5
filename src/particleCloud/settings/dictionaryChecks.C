// SPDX-License-Identifier: GPL-3.0-or-later

#include "dictionaryChecks.H"
#include "StringStream.H"

namespace Foam
{
namespace
{

//- The keys that lead from the file's top to this dictionary
std::string scopeOf(const dictionary& dict)
{
    const dictionary& parent = dict.parent();
    if (&dict == &dictionary::null || &parent == &dictionary::null)
    {
        return "";
    }
    for (const entry& sibling : parent)
    {
        if (sibling.dictPtr() == &dict)
        {
            return scopeOf(parent) + sibling.keyword() + "/";
        }
    }
    return scopeOf(parent) + dict.dictName() + "/";
}

//- Undefined unless the entry is there and holds exactly one token
token onlyToken(const dictionary& dict, const word& key)
{
    const entry* found = dict.findEntry(key);
    const bool isSingle =
        found && found->isStream() && found->stream().size() == 1;
    return isSingle ? found->stream()[0] : token();
}

}
}

Foam::string Foam::entryText(const dictionary& dict, const word& key)
{
    constexpr label mostTokens = 12;
    OStringStream text;
    text.precision(12);
    text << (scopeOf(dict) + key).c_str();
    const entry* found = dict.findEntry(key);
    if (found && found->isStream())
    {
        const tokenList& tokens = found->stream();
        for (label i = 0; i < min(tokens.size(), mostTokens); ++i)
        {
            text << ' ' << tokens[i];
        }
        text << (tokens.size() > mostTokens ? " ..." : "");
    }
    return text.str();
}

Foam::string Foam::describeEntry(const dictionary& dict, const word& key)
{
    return "In " + dict.topDict().name() + ": '" + entryText(dict, key)
           + (dict.found(key) ? "'." : "' is missing.");
}

Foam::string Foam::listed(const wordList& names)
{
    string text;
    for (const word& name : names)
    {
        text += (text.empty() ? "" : ", ") + name;
    }
    return text;
}

void Foam::refuseEntry(
    const dictionary& dict, const word& key, const std::string& advice)
{
    FatalIOErrorInFunction(dict) << describeEntry(dict, key).c_str() << nl
                                 << advice.c_str() << exit(FatalIOError);
    // OpenFOAM's exit is not declared as never returning.
    std::abort();
}

void Foam::refuseUnknownKeys(const dictionary& dict, const wordList& known)
{
    for (const word& key : dict.toc())
    {
        if (!known.found(key))
        {
            refuseEntry(
                dict, key,
                "This key is unknown or not supported. Valid keys: "
                    + listed(known) + ".");
        }
    }
}

void Foam::warnInapplicable(
    const dictionary& dict, const wordList& keys, const std::string& condition)
{
    for (const word& key : keys)
    {
        if (dict.found(key))
        {
            Info << "    Warning: " << entryText(dict, key).c_str()
                 << " is not used. It applies only with " << condition.c_str()
                 << "." << nl;
        }
    }
}

void Foam::refuseInapplicable(
    const dictionary& dict, const wordList& keys, const std::string& condition)
{
    for (const word& key : keys)
    {
        if (dict.found(key))
        {
            refuseEntry(
                dict, key,
                "It applies only with " + condition + ". Remove it.");
        }
    }
}

Foam::word Foam::readOneKeyOf(const dictionary& dict, const wordList& keys)
{
    wordList given;
    for (const word& key : keys)
    {
        if (dict.found(key))
        {
            given.append(key);
        }
    }
    if (given.size() != 1)
    {
        refuseEntry(
            dict, given.empty() ? keys.first() : given.last(),
            "Give exactly one of: " + listed(keys) + ".");
    }
    return given.first();
}

Foam::scalar Foam::readNumberOfAnySize(
    const dictionary& dict, const word& key, const NumberRange& range,
    const std::optional<scalar> fallback)
{
    if (fallback && !dict.found(key))
    {
        return *fallback;
    }
    const token given = onlyToken(dict, key);
    if (!given.isNumber() || !std::isfinite(given.number())
        || !range.contains(given.number()))
    {
        const bool isAny = range.low <= -1e30 && range.high == VGREAT;
        refuseEntry(
            dict, key,
            "Give one number" + (isAny ? "" : " " + range.text()) + ".");
    }

    return given.number();
}

Foam::scalar Foam::readNumber(
    const dictionary& dict, const word& key, const NumberRange& range,
    const std::optional<scalar> fallback)
{
    const scalar number = readNumberOfAnySize(dict, key, range, fallback);

    // Beyond these sizes, derived coefficients could overflow.
    const scalar size = mag(number);
    if (dict.found(key) && (size > 1e30 || (size > 0 && size < 1e-30)))
    {
        refuseEntry(
            dict, key, "Give a size between 1e-30 and 1e30, in SI units.");
    }
    return number;
}

Foam::scalar Foam::readWholeNumber(
    const dictionary& dict, const word& key, const NumberRange& range,
    const std::optional<scalar> fallback)
{
    const scalar number = readNumber(dict, key, range, fallback);
    if (number != std::floor(number))
    {
        refuseEntry(dict, key, "Give a whole number.");
    }
    return number;
}

Foam::label Foam::readIterations(
    const dictionary& dict, const word& key, const label fallback)
{
    const scalar number = readNumber(dict, key, atLeast(1).upTo(1e6), fallback);
    const auto whole = static_cast<label>(number);
    if (number != whole)
    {
        Info << "    Warning: " << entryText(dict, key).c_str()
             << " is taken as " << whole << ". Give a whole number." << nl;
    }
    return whole;
}

Foam::vector Foam::readVector(
    const dictionary& dict, const word& key,
    const std::optional<vector>& fallback)
{
    if (fallback && !dict.found(key))
    {
        return *fallback;
    }
    const entry* found = dict.findEntry(key);
    const tokenList given =
        found && found->isStream()
            ? tokenList(static_cast<const tokenList&>(found->stream()))
            : tokenList();
    const auto isSound = [&](const label i)
    {
        return given[i].isNumber() && std::isfinite(given[i].number())
               && mag(given[i].number()) <= 1e30;
    };
    if (given.size() != 5 || given[0] != token::BEGIN_LIST || !isSound(1)
        || !isSound(2) || !isSound(3))
    {
        refuseEntry(dict, key, "Give three numbers in brackets, as (0 0 1).");
    }
    return {given[1].number(), given[2].number(), given[3].number()};
}

Foam::vector Foam::readDirection(const dictionary& dict, const word& key)
{
    const vector given = readVector(dict, key);
    if (mag(given) < 1e-30)
    {
        refuseEntry(dict, key, "Give a direction that is not zero.");
    }
    return given / mag(given);
}

Foam::word Foam::readChoice(
    const dictionary& dict, const word& key, const wordList& choices,
    const word& fallback)
{
    if (!fallback.empty() && !dict.found(key))
    {
        return fallback;
    }
    const token given = onlyToken(dict, key);
    for (const word& choice : choices)
    {
        if ((given.isWord() && given.wordToken() == choice)
            || (given.isString() && given.stringToken() == choice))
        {
            return choice;
        }
    }
    refuseEntry(
        dict, key,
        (dict.found(key) ? "This is unknown or not supported. " : "")
            + ("Valid names: " + listed(choices) + "."));
}

bool Foam::readSwitch(
    const dictionary& dict, const word& key, const std::optional<bool> fallback)
{
    if (fallback && !dict.found(key))
    {
        return *fallback;
    }
    const token given = onlyToken(dict, key);
    if (given.isLabel())
    {
        return given.labelToken() != 0;
    }
    const word text = given.isWord() ? given.wordToken() : word::null;
    const wordList yes{"true", "yes", "on", "t", "y"};
    const wordList no{"false", "no", "off", "f", "n", "none"};
    if (!yes.found(text) && !no.found(text))
    {
        refuseEntry(dict, key, "Give true or false.");
    }
    return yes.found(text);
}

Foam::string Foam::readPath(
    const dictionary& dict, const word& key, const std::string& folder)
{
    const token given = onlyToken(dict, key);
    if (!given.isWord() && !given.isString())
    {
        refuseEntry(dict, key, "Give one path, in double quotes.");
    }
    string path = given.isWord() ? given.wordToken() : given.stringToken();
    path.expand();
    return path[0] == '/' ? path : string(folder + "/" + path);
}

const Foam::dictionary&
Foam::readSubDict(const dictionary& dict, const word& key)
{
    const dictionary* found = dict.findDict(key);
    if (!found)
    {
        refuseEntry(dict, key, "Give a dictionary: " + key + " { ... }");
    }
    return *found;
}

const Foam::dictionary&
Foam::readOptionalSubDict(const dictionary& dict, const word& key)
{
    return dict.found(key) ? readSubDict(dict, key) : dictionary::null;
}
