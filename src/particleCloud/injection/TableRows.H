// SPDX-License-Identifier: GPL-3.0-or-later
// The rows of delimited text, which a quoted cell may spread over lines.

#ifndef TableRows_H
#define TableRows_H

#include "TextLines.H"
#include "csvText.H"

namespace particleCsv
{

//- As split, but a row that is quoted whole is opened. A spreadsheet saves one
//  so when it did not know the delimiter.
bool splitRow(std::string_view row, char delimiter, Cells& cells);

//- Whether the line has as many numbers as a particle needs
bool holdsParticle(std::string_view line, char delimiter);

class TableRows
{
public:
    //- Starts at the present line
    explicit TableRows(TextLines& lines) : lines_(lines) { takeLine(); }

    void next();

    bool atEnd() const { return atEnd_; }

    std::string_view text() const { return text_; }

    //- Where the row begins
    std::int64_t row() const { return row_; }

    //- Takes in further lines while a quote is open
    const Cells& cells(char delimiter);

    [[noreturn]] void
    refuse(const std::string& fault, const std::string& remedy) const;

private:
    void takeLine();

    TextLines& lines_;
    bool atEnd_ = false;
    std::string_view text_;
    std::int64_t row_ = 0;
    std::string joined_;
    Cells cells_;
};

}

#endif
