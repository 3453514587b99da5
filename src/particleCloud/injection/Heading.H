// SPDX-License-Identifier: GPL-3.0-or-later
// Tells a table's header from the titles and comments around it.

#ifndef Heading_H
#define Heading_H

#include "TableRows.H"
#include "columnNames.H"

namespace particleCsv
{

constexpr const char* headerAdvice =
    "A row above the particles must name the columns x,y,z,d, and may add "
    "u,v,w and omegaX,omegaY,omegaZ, each as a whole set. To leave a column "
    "out, list it in the injector's ignoreColumns.";

//- A row from the top of the file, read as if it were the header
struct Heading
{
    std::string text;
    std::int64_t row = 0;
    char delimiter = ',';
    std::vector<Column> columns{};

    //- How many of x, y, z and d it names
    std::size_t score = 0;

    bool isHeader() const { return score == velocityQuantity; }
};

//- Sort the rows that stand above the particles. Where none is a whole header,
//  returns the nearest.
Heading findHeader(TableRows& rows, std::vector<Heading>& titles);

//- A spreadsheet's "#N/A" or "####" in the first cell is not one
bool isCommentRow(std::string_view row, char delimiter);

}

#endif
