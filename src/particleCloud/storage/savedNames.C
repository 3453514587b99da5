// SPDX-License-Identifier: GPL-3.0-or-later

#include "savedNames.H"

#include <cctype>
#include <cstdlib>

namespace
{

//- Other characters than letters and digits then follow as %XX.
const char* const encodedMark = "name%";

bool readsBack(const Foam::word& name)
{
    int depth = 0;
    for (const char c : name)
    {
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        if (!Foam::word::valid(c) || depth < 0)
        {
            return false;
        }
    }
    return depth == 0 && !name.empty() && !name.starts_with(encodedMark)
           && name != "FoamFile"
           && std::string("0123456789.+-*=,:([]#$").find(name[0])
                  == std::string::npos;
}

}

Foam::word Foam::savedName(const word& given)
{
    if (readsBack(given))
    {
        return given;
    }
    const std::string digits = "0123456789ABCDEF";
    std::string saved = encodedMark;
    for (const unsigned char c : given)
    {
        saved += std::isalnum(c) != 0
                     ? std::string(1, static_cast<char>(c))
                     : std::string{'%', digits[c / 16], digits[c % 16]};
    }
    return {saved, false};
}

Foam::word Foam::givenName(const word& saved)
{
    if (!saved.starts_with(encodedMark))
    {
        return saved;
    }
    const std::string& text = saved;
    std::string given;
    for (std::size_t at = std::string(encodedMark).size(); at < text.size();
         ++at)
    {
        if (text[at] == '%')
        {
            given += static_cast<char>(
                std::strtol(text.substr(at + 1, 2).c_str(), nullptr, 16));
            at += 2;
        }
        else
        {
            given += text[at];
        }
    }
    return {given, false};
}

Foam::wordList Foam::renamed(wordList names, Renaming& rename)
{
    for (word& name : names)
    {
        name = rename(name);
    }
    return names;
}

Foam::dictionary Foam::renamed(const dictionary& byName, Renaming& rename)
{
    dictionary result;
    for (const entry& item : byName)
    {
        result.add(rename(item.keyword()), item.dict());
    }
    return result;
}
