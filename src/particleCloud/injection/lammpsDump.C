// SPDX-License-Identifier: GPL-3.0-or-later

#include "lammpsDump.H"
#include "DumpBox.H"
#include "ParticleColumns.H"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace particleCsv
{
namespace
{

constexpr const char* dumpAdvice =
    "Write it with: dump ID all custom N FILE id x y z radius. That may add "
    "vx vy vz and omegax omegay omegaz, each as a whole set.";

//- How many of its units make one of SI
struct UnitStyle
{
    std::string_view name;
    double length;
    double velocity;
    double spin;
};

constexpr UnitStyle unitStyles[]{
    {"si", 1, 1, 1},
    {"cgs", 100, 100, 1},
    {"micro", 1e6, 1, 1e-6},
    {"nano", 1e9, 1, 1e-9}};

//- What stands above a snapshot's atoms
struct Snapshot
{
    std::int64_t timestep = 0;
    std::int64_t nAtoms = 0;
    DumpBox box;
    std::string columnNames;
    std::int64_t headerRow = 0;

    //- Only the first snapshot states them.
    std::string units;
    std::int64_t unitsRow = 1;
};

std::string_view readItemValue(TextLines& lines)
{
    if (!lines.next())
    {
        lines.refuse("the file ends above a snapshot's atoms.", damageAdvice);
    }
    return trimmed(lines.line());
}

std::int64_t readItemCount(TextLines& lines)
{
    const std::string_view text = readItemValue(lines);
    const char* const end = text.data() + text.size();
    std::int64_t count = 0;
    const auto result = std::from_chars(text.data(), end, count);
    if (result.ec != std::errc() || result.ptr != end || count < 0)
    {
        lines.refuse(shown(text) + " is not a whole number.", damageAdvice);
    }
    return count;
}

//- What follows "ITEM: name" in the present line, if it is that item
std::optional<std::string> item(const TextLines& lines, const std::string& name)
{
    const std::string_view line = trimmed(lines.line());
    const std::string start = "ITEM: " + name;
    if (line != start && !startsWith(line, start + " "))
    {
        return std::nullopt;
    }
    return std::string(line.substr(start.size()));
}

std::string requireItem(const TextLines& lines, const std::string& name)
{
    std::optional<std::string> rest = item(lines, name);
    if (!rest)
    {
        lines.refuse(
            shown(lines.line()) + " stands where 'ITEM: " + name + "' should.",
            std::string(damageAdvice) + " Its style must be custom.");
    }
    return std::move(*rest);
}

//- From a snapshot's first line to that which names its columns
void readItems(TextLines& lines, Snapshot& snapshot)
{
    if (item(lines, "UNITS"))
    {
        snapshot.units = readItemValue(lines);
        snapshot.unitsRow = lines.row();
        readItemValue(lines);
    }
    if (item(lines, "TIME"))
    {
        readItemValue(lines);
        readItemValue(lines);
    }
    requireItem(lines, "TIMESTEP");
    snapshot.timestep = readItemCount(lines);
    readItemValue(lines);
    requireItem(lines, "NUMBER OF ATOMS");
    snapshot.nAtoms = readItemCount(lines);
    readItemValue(lines);
    snapshot.box = DumpBox(requireItem(lines, "BOX BOUNDS"), lines);
    readItemValue(lines);
    snapshot.columnNames = requireItem(lines, "ATOMS");
    snapshot.headerRow = lines.row();
}

//- Or the start of one, where the file was cut
bool startsItem(const TextLines& lines)
{
    const std::string_view line = trimmed(lines.line());
    return startsWith("ITEM:", line.substr(0, 5));
}

//- Leaves the lines at the next snapshot, if there is one
bool skipAtoms(TextLines& lines, const Snapshot& snapshot)
{
    std::int64_t count = 0;
    bool hasMore = false;
    for (;; ++count)
    {
        // A cut within the last number would leave another number.
        if (!lines.hasLineEnd())
        {
            lines.refuse(
                "the file stops within " + shown(lines.line()) + ".",
                std::string(damageAdvice)
                    + " If the row is whole, add its line end.");
        }
        hasMore = lines.next();
        if (!hasMore || startsItem(lines))
        {
            break;
        }
    }
    if (count != snapshot.nAtoms)
    {
        lines.refuse(
            "timestep " + std::to_string(snapshot.timestep) + " has "
                + std::to_string(count) + " atoms, but should have "
                + std::to_string(snapshot.nAtoms) + ".",
            damageAdvice);
    }
    return hasMore;
}

Snapshot chooseSnapshot(TextLines& lines, const Options& options, Notes& notes)
{
    Snapshot snapshot;
    std::int64_t first = 0;
    std::int64_t count = 0;
    for (bool hasMore = true; hasMore;)
    {
        readItems(lines, snapshot);
        hasMore = skipAtoms(lines, snapshot);
        first = ++count == 1 ? snapshot.timestep : first;
        if (options.timestep == snapshot.timestep)
        {
            break;
        }
    }
    const std::string last = std::to_string(snapshot.timestep);
    if (options.timestep && *options.timestep != snapshot.timestep)
    {
        lines.refuse(
            "the dump ends without timestep "
                + std::to_string(*options.timestep) + ".",
            "Choose one of its " + std::to_string(count) + " snapshots, from "
                + std::to_string(first) + " to " + last + ".");
    }
    notes.push_back("a LAMMPS dump, at timestep " + last);
    if (!options.timestep && count > 1)
    {
        notes.back() += ": the last of " + std::to_string(count)
                        + " snapshots. The key timestep chooses another";
    }
    return snapshot;
}

UnitStyle
chooseUnits(const Snapshot& snapshot, const Options& options, Notes& notes)
{
    const auto styleNamed = [](const std::string& name)
    {
        const auto* const style = std::find_if(
            std::begin(unitStyles), std::end(unitStyles),
            [&](const UnitStyle& known) { return known.name == name; });
        return style == std::end(unitStyles) ? nullptr : style;
    };
    if (snapshot.units.empty() && options.units.empty())
    {
        notes.emplace_back("it states no units, and is taken as si. The key "
                           "units names others");
        return unitStyles[0];
    }
    const std::string& name =
        options.units.empty() ? snapshot.units : options.units;
    if (name != snapshot.units && !snapshot.units.empty()
        && snapshot.units != "lj")
    {
        throw Refusal(
            snapshot.unitsRow,
            "the dump's units are " + shown(snapshot.units)
                + ", but the injector's are " + shown(name) + ".",
            "Remove units from the injector.");
    }
    const UnitStyle* const style = styleNamed(name);
    if (!style)
    {
        throw Refusal(
            snapshot.unitsRow,
            "the units " + shown(name) + " cannot be converted.",
            "Write the dump in si, cgs, micro or nano. For lj, give the "
            "injector's units as the one of those that its numbers are in.");
    }
    notes.push_back("its units are " + name);
    return *style;
}

//- Of the coordinates that are there whole: "", "u", "s" or "su"
std::string
coordinateSuffix(const std::vector<Column>& columns, const Options& options)
{
    for (const char* const suffix : {"", "u", "s", "su"})
    {
        const auto has = [&](const std::string& axis)
        {
            return std::any_of(
                columns.begin(), columns.end(),
                [&](const Column& column) {
                    return column.name == axis + suffix
                           && !isIgnored(column, options);
                });
        };
        if (has("x") && has("y") && has("z"))
        {
            return suffix;
        }
    }
    return "";
}

//- Only LAMMPS's own names count: its "v_x" is a variable, and no velocity.
void assignQuantities(
    std::vector<Column>& columns, const std::string& suffix,
    const UnitStyle& units)
{
    const double length = startsWith(suffix, "s") ? 1 : units.length;
    const std::pair<std::string, double> known[]{
        {"x" + suffix, length}, {"y" + suffix, length},
        {"z" + suffix, length}, {"diameter", units.length},
        {"vx", units.velocity}, {"vy", units.velocity},
        {"vz", units.velocity}, {"omegax", units.spin},
        {"omegay", units.spin}, {"omegaz", units.spin}};
    for (Column& column : columns)
    {
        column.isRadius = column.name == "radius";
        for (std::size_t quantity = 0; quantity < std::size(known); ++quantity)
        {
            const auto& [name, perSI] = known[quantity];
            if (name == (column.isRadius ? "diameter" : column.name))
            {
                column.quantity = static_cast<int>(quantity);
                column.perSI = perSI;
            }
        }
    }
}

//- Tells whether a dump's ids rise from row to row
class IdOrder
{
public:
    explicit IdOrder(const Cells& names)
        : place_(std::find(names.begin(), names.end(), "id") - names.begin())
    {
    }

    void observe(const Cells& cells)
    {
        if (place_ < cells.size() && isSorted_)
        {
            const double id = finiteNumber(cells[place_]).value_or(last_);
            isSorted_ = id >= last_;
            last_ = id;
        }
    }

    bool isSorted() const { return isSorted_; }

private:
    std::size_t place_;
    double last_ = 0;
    bool isSorted_ = true;
};

void visitAtoms(
    TextLines& lines, const Snapshot& snapshot, const ParticleColumns& columns,
    const bool isScaled, IdOrder& ids, const Visitor& visit, Notes& notes)
{
    lines.rewind();
    while (lines.row() < snapshot.headerRow)
    {
        readItemValue(lines);
    }
    std::int64_t nWrapped = 0;
    Cells cells;
    for (std::int64_t n = 0; n < snapshot.nAtoms; ++n)
    {
        split(readItemValue(lines), ' ', cells);
        if (cells.size() != columns.size())
        {
            lines.refuse(
                shown(lines.line()) + " has " + std::to_string(cells.size())
                    + " values, but ITEM: ATOMS names "
                    + std::to_string(columns.size()) + " columns.",
                damageAdvice);
        }
        Particle particle = columns.particle(cells, lines.row());
        if (isScaled)
        {
            particle.position = snapshot.box.unscaled(particle.position);
        }
        nWrapped += snapshot.box.wrap(particle.position);
        for (const double coordinate : particle.position)
        {
            if (std::abs(coordinate) > largestValue)
            {
                lines.refuse(
                    shown(lines.line()) + " lies beyond 1e15 m.", damageAdvice);
            }
        }
        ids.observe(cells);
        visit(particle);
    }
    if (nWrapped > 0)
    {
        notes.push_back(
            "moved by whole periods into the dump's box: "
            + std::to_string(nWrapped));
    }
}

}
}

std::vector<std::string> particleCsv::dumpUnitStyles()
{
    std::vector<std::string> names;
    for (const UnitStyle& style : unitStyles)
    {
        names.emplace_back(style.name);
    }
    return names;
}

particleCsv::Notes particleCsv::readDump(
    TextLines& lines, const Visitor& visit, const Options& options)
{
    Notes notes;
    Snapshot snapshot = chooseSnapshot(lines, options, notes);
    const UnitStyle units = chooseUnits(snapshot, options, notes);
    snapshot.box.convert(units.length);

    Cells names;
    split(snapshot.columnNames, ' ', names);
    std::vector<Column> named;
    for (const std::string_view name : names)
    {
        named.push_back({std::string(name)});
    }
    const std::string suffix = coordinateSuffix(named, options);
    assignQuantities(named, suffix, units);
    ignore(named, options, snapshot.headerRow);
    const ParticleColumns columns(
        std::move(named), snapshot.headerRow, dumpAdvice);
    columns.describe(notes);

    IdOrder ids(names);
    visitAtoms(
        lines, snapshot, columns, startsWith(suffix, "s"), ids, visit, notes);
    if (!ids.isSorted())
    {
        notes.emplace_back(
            "its ids are not sorted, and ours follow its rows. To keep their "
            "order, write it with: dump_modify ID sort id");
    }
    return notes;
}
