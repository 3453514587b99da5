// SPDX-License-Identifier: GPL-3.0-or-later

#include "ParticleColumns.H"

#include <algorithm>
#include <cmath>

namespace particleCsv
{
namespace
{

double valueIn(
    const std::string_view cell, const Column& column, const std::int64_t row)
{
    const auto refuse = [&](const char* remedy)
    {
        const std::string name = shown(column.name);
        throw Refusal(
            row, name.substr(1, name.size() - 2) + " is " + shown(cell) + ".",
            remedy);
    };
    const std::optional<double> number = finiteNumber(cell);
    if (!number
        || std::abs(*number) > largestValue * std::min(column.perSI, 1.0))
    {
        refuse(
            "Give a number such as 0.0025 or 2.5e-3, no larger than 1e15 and "
            "without groups of thousands. A unit belongs in the header, as in "
            "'d [mm]'. A row that is no particle must begin with #.");
    }
    const double value = *number / column.perSI * (column.isRadius ? 2 : 1);
    if (column.quantity == diameterQuantity && value < smallestLength)
    {
        refuse("A diameter must be positive, and at least 1e-15 m.");
    }
    return value;
}

}
}

bool particleCsv::isIgnored(const Column& column, const Options& options)
{
    const auto& names = options.ignoreColumns;
    return std::find(names.begin(), names.end(), column.name) != names.end();
}

void particleCsv::ignore(
    std::vector<Column>& columns, const Options& options,
    const std::int64_t row)
{
    for (const std::string& name : options.ignoreColumns)
    {
        bool found = false;
        for (Column& column : columns)
        {
            if (column.name == name)
            {
                column = {name};
                found = true;
            }
        }
        if (!found)
        {
            throw Refusal(
                row,
                "ignoreColumns has " + shown(name) + ", which is no column.",
                "Spell it as the header does, or remove it.");
        }
    }
}

particleCsv::ParticleColumns::ParticleColumns(
    std::vector<Column> columns, const std::int64_t headerRow,
    const std::string& advice)
    : columns_(std::move(columns))
{
    sources_.fill(-1);
    for (std::size_t i = 0; i < size(); ++i)
    {
        if (columns_[i].quantity != noQuantity)
        {
            addSource(static_cast<int>(i), headerRow);
        }
    }
    for (int quantity = 0; quantity < spinQuantity + 3; ++quantity)
    {
        const int first =
            quantity < spinQuantity ? velocityQuantity : spinQuantity;
        const bool isNeeded = quantity < velocityQuantity || has(first)
                              || has(first + 1) || has(first + 2);
        if (isNeeded && !has(quantity))
        {
            std::string names;
            for (const Column& column : columns_)
            {
                names += (names.empty() ? "" : ", ") + shown(column.name);
            }
            throw Refusal(
                headerRow,
                "column " + shown(quantityNames[quantity]) + " is missing from "
                    + names + ".",
                advice);
        }
    }
}

void particleCsv::ParticleColumns::addSource(int place, const std::int64_t row)
{
    int& source = sources_[columns_[place].quantity];
    if (source < 0)
    {
        source = place;
        return;
    }
    if (simplified(columns_[source].name) == simplified(columns_[place].name))
    {
        throw Refusal(
            row, "column " + shown(columns_[place].name) + " is repeated.",
            "Keep only one.");
    }
    if (columns_[source].isPoints)
    {
        std::swap(source, place);
    }
    twins_.push_back(place);
}

particleCsv::Particle particleCsv::ParticleColumns::particle(
    const Cells& cells, const std::int64_t row) const
{
    std::array<double, quantityNames.size()> v{};
    for (std::size_t quantity = 0; quantity < v.size(); ++quantity)
    {
        if (const int i = sources_[quantity]; i >= 0)
        {
            v[quantity] = valueIn(cells[i], columns_[i], row);
        }
    }
    for (const int i : twins_)
    {
        // ParaView rounds to five digits.
        const int quantity = columns_[i].quantity;
        const double tolerance =
            2e-4 * std::abs(v[quantity])
            + (quantity < velocityQuantity ? 0.01 * v[diameterQuantity] : 0);
        if (std::abs(valueIn(cells[i], columns_[i], row) - v[quantity])
            > tolerance)
        {
            const int source = sources_[quantity];
            throw Refusal(
                row,
                shown(columns_[source].name) + " and " + shown(columns_[i].name)
                    + " both give " + quantityNames[quantity] + ", but are "
                    + shown(cells[source]) + " and " + shown(cells[i]) + ".",
                "List the wrong one in the injector's ignoreColumns.");
        }
    }
    return {
        {v[0], v[1], v[2]}, v[3], {v[4], v[5], v[6]}, {v[7], v[8], v[9]}, row};
}

void particleCsv::ParticleColumns::describe(Notes& notes) const
{
    std::string unused;
    for (std::size_t i = 0; i < size(); ++i)
    {
        const Column& column = columns_[i];
        if (column.quantity == noQuantity
            || sources_[column.quantity] != static_cast<int>(i))
        {
            unused += unused.empty() ? "columns not used: " : ", ";
            unused += column.name.empty()
                          ? "number " + std::to_string(i + 1) + " (no name)"
                          : shown(column.name);
        }
    }
    if (unused.empty())
    {
        return;
    }
    notes.push_back(unused);
    if (!has(velocityQuantity))
    {
        notes.emplace_back("no column gives the velocity, so it is zero");
    }
    if (!has(spinQuantity))
    {
        notes.emplace_back("no column gives the spin, so it is zero");
    }
}
