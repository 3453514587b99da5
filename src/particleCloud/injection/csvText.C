// SPDX-License-Identifier: GPL-3.0-or-later

#include "csvText.H"

#include <algorithm>
#include <cfenv>
#include <charconv>
#include <cmath>
#include <cstdlib>

namespace
{

bool isPadding(const char c)
{
    return c == ' ' || c == '\t';
}

//- Of the quote that the text begins with. A doubled one does not close it.
std::size_t closingQuote(const std::string_view text)
{
    std::size_t at = text.find('"', 1);
    while (at < text.size() - 1 && text[at + 1] == '"')
    {
        at = text.find('"', at + 2);
    }
    return at;
}

std::string_view unquoted(const std::string_view cell)
{
    const bool isQuoted = cell.size() >= 2 && cell.front() == cell.back()
                          && (cell.front() == '"' || cell.front() == '\'');
    return isQuoted ? particleCsv::trimmed(cell.substr(1, cell.size() - 2))
                    : cell;
}

bool parseWhole(const std::string_view text, double& value)
{
#if __cpp_lib_to_chars >= 201611 && _GLIBCXX_RELEASE >= 12
    const char* const end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, value);
    return result.ec == std::errc() && result.ptr == end;
#else
    // Slower, and an overflow in it must not spring the floating-point trap.
    const std::string copy(text);
    char* end = nullptr;
    std::fenv_t traps;
    std::feholdexcept(&traps);
    value = std::strtod(copy.c_str(), &end);
    std::fesetenv(&traps);
    return !copy.empty() && end == copy.c_str() + copy.size()
           && copy.find_first_not_of("0123456789+-.eE") == std::string::npos;
#endif
}

//- Move the character that the text begins with to the result, simplified
void simplifyBeyondAscii(std::string_view& text, std::string& result)
{
    constexpr std::pair<std::string_view, std::string_view> spellings[]{
        {"\u2212", "-"},     {"\u2013", "-"},   {"\u2011", "-"},
        {"\u207B", "-"},     {"\u00B9", "1"},   {"\u00A0", " "},
        {"\u202F", " "},     {"\u2009", " "},   {"\u3000", " "},
        {"\u00B7", " "},     {"\u200B", ""},    {"\uFEFF", ""},
        {"\u201C", ""},      {"\u201D", ""},    {"\u00B5", "u"},
        {"\u03BC", "u"},     {"\u039C", "u"},   {"\u03C9", "omega"},
        {"\u03A9", "omega"}, {"\u00B0", "deg"}, {"\uFF08", "("},
        {"\uFF09", ")"},     {"\uFF3B", "["},   {"\uFF3D", "]"},
        {"\x96", "-"},       {"\xA0", " "},     {"\xB5", "u"},
        {"\xB0", "deg"}};
    for (const auto& [from, to] : spellings)
    {
        if (particleCsv::startsWith(text, from))
        {
            result += to;
            text.remove_prefix(from.size());
            return;
        }
    }
    // The later bytes of UTF-8 must not be taken for those of a code page.
    do
    {
        result += text.front();
        text.remove_prefix(1);
    } while (!text.empty() && (text.front() & 0xC0) == 0x80);
}

}

bool particleCsv::split(
    std::string_view line, const char delimiter, Cells& cells)
{
    cells.clear();
    if (delimiter == ' ')
    {
        line = trimmed(line);
    }
    for (;;)
    {
        while (!line.empty() && isPadding(line.front())
               && (line.front() != delimiter || delimiter == ' '))
        {
            line.remove_prefix(1);
        }
        std::size_t end = startsWith(line, "\"") ? closingQuote(line) : 0;
        if (end == std::string_view::npos)
        {
            cells.push_back(line);
            return false;
        }
        end = delimiter == ' '
                  ? std::find_if(line.begin() + end, line.end(), isPadding)
                        - line.begin()
                  : line.find(delimiter, end);
        cells.push_back(unquoted(trimmed(line.substr(0, end))));
        if (end >= line.size())
        {
            return true;
        }
        line.remove_prefix(end + 1);
    }
}

std::string_view particleCsv::trimmed(std::string_view text)
{
    while (!text.empty() && isPadding(text.front()))
    {
        text.remove_prefix(1);
    }
    while (!text.empty() && isPadding(text.back()))
    {
        text.remove_suffix(1);
    }
    return text;
}

bool particleCsv::isBlank(const std::string_view line)
{
    // The last is the mark with which DOS ends a file.
    return line.find_first_not_of(" \t,;|\f\x1A") == std::string_view::npos
           || (line.find_first_not_of(" \t,;|\"") == std::string_view::npos
               && std::count(line.begin(), line.end(), '"') % 2 == 0);
}

std::optional<std::string_view> particleCsv::commentIn(std::string_view line)
{
    line = trimmed(line);
    if (!startsWith(line, "#") && !startsWith(line, "%")
        && !startsWith(line, "//"))
    {
        return std::nullopt;
    }
    return line.substr(std::min(line.find_first_not_of("#%/"), line.size()));
}

std::optional<double> particleCsv::finiteNumber(const std::string_view cell)
{
    double value = 0;
    if (!parseWhole(cell, value))
    {
        std::string respelt = simplified(cell);
        std::replace(respelt.begin(), respelt.end(), ',', '.');
        std::replace(respelt.begin(), respelt.end(), 'd', 'e');
        std::string_view number = trimmed(respelt);
        if (startsWith(number, "+") && !startsWith(number, "+-"))
        {
            number.remove_prefix(1);
        }
        if (!parseWhole(number, value))
        {
            return std::nullopt;
        }
    }
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::string particleCsv::simplified(std::string_view text)
{
    std::string result;
    result.reserve(text.size());
    while (!text.empty())
    {
        const unsigned char c = text.front();
        if (c >= 0x80)
        {
            simplifyBeyondAscii(text, result);
            continue;
        }
        result += static_cast<char>(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
        text.remove_prefix(1);
    }
    return result;
}

std::string particleCsv::shown(const std::string_view text)
{
    constexpr std::size_t longest = 60;
    constexpr std::string_view hexDigits = "0123456789abcdef";
    std::string result = "'";
    for (const unsigned char c : text.substr(0, longest))
    {
        if (c >= ' ' && c <= '~')
        {
            result += static_cast<char>(c);
        }
        else
        {
            result += {'\\', 'x', hexDigits[c / 16], hexDigits[c % 16]};
        }
    }
    return result + (text.size() > longest ? "...'" : "'");
}
