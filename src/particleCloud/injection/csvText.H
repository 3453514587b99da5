// SPDX-License-Identifier: GPL-3.0-or-later
// The cells and numbers of one line of delimited text.

#ifndef csvText_H
#define csvText_H

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace particleCsv
{

using Cells = std::vector<std::string_view>;

//- Cut the line into cells without their padding and quotes. A delimiter of
//  ' ' is any run of spaces and tabs. False if the last quote is still open.
bool split(std::string_view line, char delimiter, Cells& cells);

std::string_view trimmed(std::string_view text);

inline bool
startsWith(const std::string_view text, const std::string_view start)
{
    return text.substr(0, start.size()) == start;
}

//- Whether the line holds nothing but padding, quotes and delimiters
bool isBlank(std::string_view line);

//- What follows the marks that begin a comment, if there are any
std::optional<std::string_view> commentIn(std::string_view line);

//- Nothing unless the whole cell is one finite decimal number. It may have a
//  decimal comma, a typographic minus, or Fortran's D for E.
std::optional<double> finiteNumber(std::string_view cell);

//- In lower case, and with ASCII for the typographic signs, spaces and Greek
//  letters of UTF-8 and Windows-1252 that names, units and numbers may have
std::string simplified(std::string_view text);

//- Quoted, printable and short enough for a message
std::string shown(std::string_view text);

}

#endif
