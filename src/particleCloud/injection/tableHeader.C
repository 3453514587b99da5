// SPDX-License-Identifier: GPL-3.0-or-later

#include "tableHeader.H"
#include "tableUnits.H"

#include <algorithm>

namespace particleCsv
{
namespace
{

void refuseParticleAsTitle(const Heading& title, const Heading& header)
{
    Cells cells;
    splitRow(title.text, header.delimiter, cells);
    if (!commentIn(title.text) && cells.size() >= header.columns.size()
        && holdsParticle(title.text, header.delimiter))
    {
        throw Refusal(
            title.row,
            shown(title.text)
                + " looks like a particle, but the header is in row "
                + std::to_string(header.row) + ".",
            "Move the header above it, or begin it with # if it is a title.");
    }
}

//- numpy writes a header as it was typed, whatever parts the numbers.
char bodyDelimiter(const TableRows& rows, const Heading& header)
{
    if (!holdsParticle(rows.text(), header.delimiter))
    {
        for (const char delimiter : {' ', ';', ','})
        {
            Cells cells;
            split(rows.text(), delimiter, cells);
            if (cells.size() == header.columns.size()
                && std::all_of(cells.begin(), cells.end(), finiteNumber))
            {
                return delimiter;
            }
        }
    }
    return header.delimiter;
}

//- Only velocity and spin can be lost so, as the other columns are required.
void refuseMisspelt(const Heading& header, const Options& options)
{
    const auto& columns = header.columns;
    for (const int vector : {velocityQuantity, spinQuantity})
    {
        const auto isOfVector = [&](const Column& column)
        {
            return column.quantity >= vector && column.quantity < vector + 3;
        };
        if (std::any_of(columns.begin(), columns.end(), isOfVector))
        {
            continue;
        }
        for (const Column& column : columns)
        {
            if (column.quantity == noQuantity && !isIgnored(column, options)
                && resembles(column.name, vector))
            {
                const bool isSpin = vector == spinQuantity;
                throw Refusal(
                    header.row,
                    "unknown column " + shown(column.name) + " looks like a "
                        + (isSpin ? "spin" : "velocity")
                        + ", which no other column gives.",
                    std::string("Name the components ")
                        + (isSpin ? "omegaX,omegaY,omegaZ" : "u,v,w")
                        + ", or list it in the injector's ignoreColumns.");
            }
        }
    }
}

}
}

particleCsv::TableHeader
particleCsv::readHeader(TableRows& rows, const Options& options, Notes& notes)
{
    std::vector<Heading> titles;
    Heading header = findHeader(rows, titles);
    ignore(header.columns, options, header.row);

    if (!titles.empty() && titles.back().row > header.row)
    {
        notes.push_back(
            "comments below the header are left out, up to row "
            + std::to_string(titles.back().row));
    }
    if (!titles.empty() && titles.front().row < header.row)
    {
        notes.push_back(
            "the header is in row " + std::to_string(header.row)
            + ", below the title " + shown(titles.front().text));
    }
    readUnits(rows, header, titles, options, notes);
    ParticleColumns columns(header.columns, header.row, headerAdvice);
    refuseMisspelt(header, options);
    for (const Heading& title : titles)
    {
        refuseParticleAsTitle(title, header);
    }
    columns.describe(notes);
    return {bodyDelimiter(rows, header), std::move(columns)};
}
