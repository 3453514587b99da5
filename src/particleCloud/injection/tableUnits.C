// SPDX-License-Identifier: GPL-3.0-or-later

#include "tableUnits.H"
#include "ParticleColumns.H"

#include <algorithm>

namespace particleCsv
{
namespace
{

//- The "mm" of "lengths in mm", but not that of "3 mm beads"
std::optional<std::string> lengthUnitIn(const std::string& title)
{
    const std::string text = simplified(title);
    constexpr const char* letters = "abcdefghijklmnopqrstuvwxyz";
    for (std::size_t start = text.find_first_of(letters);
         start != std::string::npos;)
    {
        const std::size_t end = text.find_first_not_of(letters, start);
        const std::string word = text.substr(start, end - start);
        const std::size_t before =
            start == 0 ? std::string::npos
                       : text.find_last_not_of(" -_", start - 1);
        const bool followsNumber = before != std::string::npos
                                   && text[before] >= '0'
                                   && text[before] <= '9';
        if (!followsNumber && word != "in"
            && unitsPerSI(word, 0).value_or(1) != 1)
        {
            return word;
        }
        start = text.find_first_of(letters, end);
    }
    return std::nullopt;
}

void requireLengthUnits(
    const Heading& header, const std::int64_t row, const std::string& reason)
{
    for (const Column& column : header.columns)
    {
        if (column.quantity != noQuantity && column.quantity < velocityQuantity
            && column.unit.empty())
        {
            throw Refusal(
                row,
                reason + ", but column " + shown(column.name) + " has no unit.",
                "Give each column its unit, as in 'x [m]' or 'x [mm]'.");
        }
    }
}

//- Where the present row holds units and no numbers, take them and move on
void readUnitsRow(TableRows& rows, Heading& header)
{
    if (rows.atEnd())
    {
        return;
    }
    const Cells& cells = rows.cells(header.delimiter);
    const std::size_t size = std::min(cells.size(), header.columns.size());
    bool hasUnit = false;
    for (std::size_t i = 0; i < size; ++i)
    {
        const int quantity = header.columns[i].quantity;
        if (quantity != noQuantity && finiteNumber(cells[i]))
        {
            return;
        }
        hasUnit |= quantity != noQuantity && unitsPerSI(cells[i], quantity);
    }
    if (!hasUnit)
    {
        return;
    }
    if (size < header.columns.size() && header.delimiter == ' ')
    {
        rows.refuse(
            shown(rows.text()) + " has fewer units than there are columns.",
            "Give one for each, with - for a column that has none.");
    }
    for (std::size_t i = 0; i < size; ++i)
    {
        Column& column = header.columns[i];
        if (column.quantity == noQuantity || cells[i].empty()
            || cells[i] == "-")
        {
            continue;
        }
        if (!column.unit.empty()
            && unitsPerSI(column.unit, column.quantity)
                   != unitsPerSI(cells[i], column.quantity))
        {
            rows.refuse(
                "column " + shown(column.name) + " has a second unit, "
                    + shown(cells[i]) + ".",
                "Keep only one.");
        }
        column.unit = cells[i];
    }
    rows.next();
}

void lookUpUnits(Heading& header, Notes& notes)
{
    std::string converted;

    // For lengths and velocities, and for spins
    const Column* notSI[2]{};
    const Column* withoutUnit[2]{};
    for (Column& column : header.columns)
    {
        const bool isSpin = column.quantity >= spinQuantity;
        if (column.quantity == noQuantity)
        {
            continue;
        }
        if (column.unit.empty())
        {
            withoutUnit[isSpin] = &column;
            continue;
        }
        const auto perSI = unitsPerSI(column.unit, column.quantity);
        if (!perSI)
        {
            throw Refusal(
                header.row,
                "column " + shown(column.name) + " has the unknown unit "
                    + shown(column.unit) + ".",
                "Give a length in m, cm, mm, um, nm, in or ft, a velocity in "
                "one of those per second, and a spin in rad/s, deg/s, rev/s or "
                "rpm. Or list the column in the injector's ignoreColumns.");
        }
        column.perSI = *perSI;
        if (column.perSI != 1)
        {
            notSI[isSpin] = &column;
            converted += converted.empty() ? "converted to SI: " : ", ";
            converted += quantityNames[column.quantity];
            converted += " from " + shown(column.unit);
        }
    }
    for (const int kind : {0, 1})
    {
        if (notSI[kind] && withoutUnit[kind])
        {
            throw Refusal(
                header.row,
                "column " + shown(notSI[kind]->name) + " is in "
                    + shown(notSI[kind]->unit) + ", but "
                    + shown(withoutUnit[kind]->name) + " has no unit.",
                "Give each column its unit, as in 'x [m]' and 'u [m/s]'.");
        }
    }
    if (!converted.empty())
    {
        notes.push_back(converted);
    }
}

//- Such as a column "unit", or "all in mm" beside the names
void refuseRemarksOnUnits(const Heading& header, const Options& options)
{
    for (const Column& column : header.columns)
    {
        const std::string name = simplified(column.name);
        const bool isRemark =
            startsWith(name, "unit")
            || (name.find("in ") != std::string::npos && lengthUnitIn(name));
        if (isRemark && column.quantity == noQuantity
            && !isIgnored(column, options))
        {
            requireLengthUnits(
                header, header.row,
                "column " + shown(column.name) + " speaks of units");
        }
    }
}

}
}

void particleCsv::readUnits(
    TableRows& rows, Heading& header, const std::vector<Heading>& titles,
    const Options& options, Notes& notes)
{
    readUnitsRow(rows, header);
    lookUpUnits(header, notes);
    refuseRemarksOnUnits(header, options);
    for (const Heading& title : titles)
    {
        if (const auto unit = lengthUnitIn(title.text))
        {
            requireLengthUnits(
                header, title.row, shown(title.text) + " speaks of " + *unit);
        }
    }
}
