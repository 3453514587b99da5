// SPDX-License-Identifier: GPL-3.0-or-later

#include "readFunction.H"
#include "dictionaryChecks.H"
#include "foamCompat.H"
#include "inlineCsvTables.H"
#include "primitiveEntry.H"

#include <cstring>

namespace Foam
{
namespace
{

//- Empty for a bare constant
word functionType(const dictionary& dict, const word& key)
{
    const entry* found = dict.findEntry(key);
    if (found && found->isDict())
    {
        if (!found->dict().found("type"))
        {
            refuseEntry(
                found->dict(), "type",
                "Name a Function1, such as table or sine.");
        }
        return found->dict().get<word>("type");
    }
    return found && !found->stream().empty() && found->stream()[0].isWord()
               ? found->stream()[0].wordToken()
               : word::null;
}

//- Absent for a type that we do not know. The first may follow the type's name.
std::optional<wordList> coefficientsOf(const word& type)
{
    if (type == "constant" || type == "uniform")
    {
        return wordList{"value"};
    }
    if (type == "polynomial")
    {
        return wordList{"coeffs"};
    }
    if (type == "table" || type == "tableFile")
    {
        return wordList{"values", "file", "outOfBounds", "interpolationScheme"};
    }
    if (type == "csvFile")
    {
        return wordList{"file",        "nHeaderLine",
                        "refColumn",   "componentColumns",
                        "separator",   "mergeSeparators",
                        "outOfBounds", "interpolationScheme"};
    }
    if (type == "sine" || type == "cosine")
    {
        return wordList{"t0",     "amplitude", "frequency",
                        "period", "scale",     "level"};
    }
    if (type == "square")
    {
        return wordList{"t0",    "amplitude", "frequency", "period", "scale",
                        "level", "markSpace", "mark",      "space"};
    }
    if (type == "scale")
    {
        return wordList{"scale", "value"};
    }
    if (type == "step" || type.ends_with("Ramp"))
    {
        return wordList{"start", "duration"};
    }
    return std::nullopt;
}

//- The coefficients of a type that are functions themselves
wordList functionsWithin(const word& type)
{
    if (type == "scale")
    {
        return {"scale", "value"};
    }
    return type == "sine" || type == "cosine" || type == "square"
               ? wordList{"amplitude", "frequency", "period", "scale", "level"}
               : wordList();
}

//- Null where they stand beside the function's own entry
const dictionary* ownDictionary(const dictionary& dict, const word& key)
{
    return dict.findDict(dict.isDict(key) ? key : word(key + "Coeffs"));
}

void warnOfUnused(const dictionary& dict, const word& key)
{
    const word type = functionType(dict, key);
    const dictionary* own = ownDictionary(dict, key);
    if (type.empty() || dict.isDict(key))
    {
        warnInapplicable(
            dict, {word(key + "Coeffs")},
            "a function such as '" + key + " sine;'");
    }
    std::optional<wordList> known = coefficientsOf(type);
    if (!own || !known)
    {
        return;
    }
    known->append(wordList{"type", key});
    for (const word& inner : functionsWithin(type))
    {
        *known = withFunctionKeys(*known, *own, inner);
    }
    for (const word& given : own->toc())
    {
        if (!known->found(given))
        {
            warnInapplicable(
                *own, {given},
                "another type, or another spelling: " + type + " takes "
                    + listed(*coefficientsOf(type)));
        }
    }
}

//- Releases differ in the keys that they heed.
void convertWave(dictionary& wave)
{
    for (const auto& [key, other] :
         {std::pair("period", "frequency"), {"mark", "markSpace"}})
    {
        if (wave.found(key) && wave.found(other))
        {
            refuseEntry(
                wave, key, "Give this or " + word(other) + ", and not both.");
        }
    }
    if (wave.found("period") && functionType(wave, "period").empty())
    {
        wave.set("frequency", 1 / readNumber(wave, "period", above(0)));
        wave.remove("period");
    }
    if (wave.found("mark") || wave.found("space"))
    {
        const word mark = wave.found("mark") ? "mark" : "markSpace";
        wave.set(
            "markSpace", readNumber(wave, mark, atLeast(0), 1)
                             / readNumber(wave, "space", above(0), 1));
        wave.remove("mark");
        wave.remove("space");
    }
    if (!wave.found("amplitude"))
    {
        wave.set("amplitude", 1);
    }
}

//- In the one form that every release reads
dictionary portable(const dictionary& dict, const word& key)
{
    dictionary details = functionCoefficients(dict, key);
    const word type = details.get<word>("type");
    const bool isInline = type == "constant" || type == "uniform"
                          || type == "polynomial" || type == "table";
    if (isInline && !details.found(key))
    {
        const word data = coefficientsOf(type)->first();
        if (type == "table" && !details.found(data) && details.found("file"))
        {
            details.set("type", word("tableFile"));
        }
        else if (!details.found(data))
        {
            refuseEntry(dict, key, "Give its " + data + ".");
        }
        else
        {
            tokenList tokens(1, token(type));
            tokens.append(static_cast<const tokenList&>(details.lookup(data)));
            details.set(new primitiveEntry(key, std::move(tokens)));
        }
    }
    if (type == "sine" || type == "cosine" || type == "square")
    {
        convertWave(details);
    }
    if (details.found("file"))
    {
        // As our other paths do, a relative one starts from the case.
        const auto file = details.get<fileName>("file");
        if (!file.empty() && std::strchr("/<$~", file[0]) == nullptr)
        {
            details.set("file", string("<case>/" + file));
        }
    }
    for (const word& inner : functionsWithin(type))
    {
        if (!functionType(details, inner).empty())
        {
            const dictionary converted = portable(details, inner);
            details.remove(inner);
            details.add(inner, converted);
        }
    }
    return details;
}

}
}

Foam::dictionary
Foam::functionCoefficients(const dictionary& dict, const word& key)
{
    const word type = functionType(dict, key);
    dictionary details(dict.topDict().name());
    if (type.empty())
    {
        return details;
    }
    if (const dictionary* own = ownDictionary(dict, key))
    {
        details.merge(*own);
    }
    else
    {
        const wordList keys = withFunctionKeys({}, dict, key);
        for (const entry& given : dict)
        {
            if (given.keyword() != key
                && (keys.found(given.keyword()) || !coefficientsOf(type)))
            {
                details.add(given);
            }
        }
    }
    if (!dict.isDict(key) && dict.lookup(key).size() > 1)
    {
        details.set(new primitiveEntry(
            key, tokenList(static_cast<const tokenList&>(dict.lookup(key)))));
    }
    details.set("type", type);
    return details;
}

Foam::wordList
Foam::withFunctionKeys(wordList keys, const dictionary& dict, const word& key)
{
    keys.append(wordList{key, word(key + "Coeffs")});
    const word type = functionType(dict, key);
    if (!ownDictionary(dict, key))
    {
        keys.append(coefficientsOf(type).value_or(wordList()));
        for (const word& inner : functionsWithin(type))
        {
            keys.append(word(inner + "Coeffs"));
        }
    }
    return keys;
}

template<class Type>
std::shared_ptr<const Foam::Function1<Type>>
Foam::readFunction(const dictionary& dict, const word& key)
{
    warnOfUnused(dict, key);
    return makeFunction<Type>(dict, key);
}

template<class Type>
std::shared_ptr<const Foam::Function1<Type>>
Foam::makeFunction(const dictionary& dict, const word& key)
{
    if (functionType(dict, key).empty())
    {
        // Function1 does not check a bare constant, and ignores what follows
        // it.
        if constexpr (std::is_same_v<Type, vector>)
        {
            readVector(dict, key);
        }
        else
        {
            readNumber(dict, key, atLeast(-1e30));
        }
    }

    // With the parent, it has the scope in which it was written.
    dictionary holder(dict, functionEntry(dict, key));
    holder.name() = dict.name();
    inlineCsvTables(holder);
    return std::shared_ptr<const Function1<Type>>(newFunction<Function1<Type>>(
        key, holder, RegistryForFunctions::present()));
}

Foam::dictionary Foam::functionEntry(const dictionary& dict, const word& key)
{
    dictionary holder(dict.name());
    if (functionType(dict, key).empty())
    {
        holder.add(new primitiveEntry(
            key, tokenList(static_cast<const tokenList&>(dict.lookup(key)))));
    }
    else
    {
        holder.add(key, portable(dict, key));
    }
    return holder;
}

template std::shared_ptr<const Foam::Function1<Foam::scalar>>
Foam::readFunction(const dictionary&, const word&);
template std::shared_ptr<const Foam::Function1<Foam::vector>>
Foam::readFunction(const dictionary&, const word&);
template std::shared_ptr<const Foam::Function1<Foam::scalar>>
Foam::makeFunction(const dictionary&, const word&);
template std::shared_ptr<const Foam::Function1<Foam::vector>>
Foam::makeFunction(const dictionary&, const word&);
