// SPDX-License-Identifier: GPL-3.0-or-later

#include "Heading.H"
#include "particleCsv.H"

#include <algorithm>
#include <bitset>

namespace particleCsv
{
namespace
{

std::vector<Column> columnsIn(const std::string_view text, const char delimiter)
{
    Cells cells;
    splitRow(text, delimiter, cells);
    while (!cells.empty() && cells.back().empty())
    {
        cells.pop_back();
    }
    std::vector<Column> columns;
    bool tookUnit = true;
    for (const std::string_view cell : cells)
    {
        // Between spaces, "x [m]" is still one name.
        tookUnit = !tookUnit && delimiter == ' '
                   && (startsWith(cell, "[") || startsWith(cell, "("));
        if (tookUnit)
        {
            columns.back() =
                columnNamed(columns.back().name + " " + std::string(cell));
        }
        else
        {
            columns.push_back(columnNamed(cell));
        }
    }
    return columns;
}

Heading headingAt(TableRows& rows, const std::string& delimiters)
{
    // A wrapped cell of a spreadsheet goes on in the next line.
    if (!commentIn(rows.text()))
    {
        for (const char delimiter : {',', ';', '\t'})
        {
            Cells cells;
            if (!split(rows.text(), delimiter, cells)
                && columnNamed(cells.back().substr(1)).quantity != noQuantity)
            {
                rows.cells(delimiter);
            }
        }
    }
    Heading best{std::string(rows.text()), rows.row()};
    for (const char delimiter : delimiters)
    {
        std::vector<Column> columns =
            columnsIn(commentIn(best.text).value_or(best.text), delimiter);
        std::bitset<velocityQuantity> named;
        for (const Column& column : columns)
        {
            if (column.quantity >= 0 && column.quantity < velocityQuantity)
            {
                named.set(column.quantity);
            }
        }
        if (named.count() > best.score)
        {
            best.score = named.count();
            best.delimiter = delimiter;
            best.columns = std::move(columns);
        }
    }
    return best;
}

}
}

particleCsv::Heading
particleCsv::findHeader(TableRows& rows, std::vector<Heading>& titles)
{
    // A large file without a header is refused at once.
    constexpr std::size_t mostBytes = 4 * TextLines::longestLine;
    std::size_t bytes = 0;
    std::string delimiters = ",;\t| ";
    std::optional<Heading> header;
    for (; !rows.atEnd() && bytes < mostBytes; rows.next())
    {
        bytes += rows.text().size();
        if (rows.text().size() > 4 && startsWith(rows.text(), "sep="))
        {
            delimiters = rows.text()[4] + std::string(",;\t| ");
            continue;
        }
        Heading heading = headingAt(rows, delimiters);
        const bool isComment =
            header && isCommentRow(heading.text, header->delimiter);

        // A title may list the columns too. The last such row counts.
        if (heading.isHeader() && (!isComment || commentIn(header->text)))
        {
            if (header)
            {
                titles.push_back(std::move(*header));
            }
            header = std::move(heading);
        }
        else if (header && !isComment)
        {
            break;
        }
        else
        {
            titles.push_back(std::move(heading));
        }
    }
    if (header)
    {
        return std::move(*header);
    }
    const auto nearest = std::max_element(
        titles.begin(), titles.end(),
        [](const Heading& a, const Heading& b) { return a.score < b.score; });
    if (nearest == titles.end())
    {
        throw Refusal(1, "the file has no header.", headerAdvice);
    }
    if (nearest->score >= 2)
    {
        return *nearest;
    }
    if (nearest->text.find('\0') != std::string::npos)
    {
        throw Refusal(
            nearest->row, shown(nearest->text) + " is binary data.",
            "Save the file as uncompressed text, such as CSV in UTF-8.");
    }
    throw Refusal(
        titles[0].row,
        "the file begins with " + shown(titles[0].text) + " and has no header.",
        headerAdvice);
}

bool particleCsv::isCommentRow(std::string_view row, const char delimiter)
{
    if (!commentIn(row))
    {
        return false;
    }
    row = trimmed(row);
    const std::string_view cell = row.substr(0, row.find(delimiter));
    const bool isError =
        cell.size() > 2 && cell.size() < row.size() && cell[0] == '#'
        && (cell == "#N/A" || cell == "#NV"
            || (cell[1] >= 'A' && cell[1] <= 'Z'
                && cell.find(' ') == std::string::npos
                && (cell.back() == '!' || cell.back() == '?'))
            || (cell.find_first_not_of('#') == std::string::npos
                && delimiter != ' '));
    return !isError;
}
