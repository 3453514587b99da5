// SPDX-License-Identifier: GPL-3.0-or-later

#include "columnNames.H"
#include "csvText.H"

#include <algorithm>
#include <numeric>
#include <vector>

namespace particleCsv
{
namespace
{

bool isAmong(
    const std::string_view word,
    const std::initializer_list<std::string_view> words)
{
    return std::find(words.begin(), words.end(), word) != words.end();
}

//- "Particle Velocity_X" becomes "velocityx"
std::string bareName(const std::string_view name)
{
    std::string bare = simplified(name);
    const auto isPunctuation = [](const char c)
    {
        return std::string_view(" \t\n_-:.()[]").find(c) != std::string::npos;
    };
    bare.erase(
        std::remove_if(bare.begin(), bare.end(), isPunctuation), bare.end());
    constexpr std::string_view prefix = "particle";
    return startsWith(bare, prefix) ? bare.substr(prefix.size()) : bare;
}

//- The quantity of the vector's first component
int vectorNamed(const std::string_view stem)
{
    if (isAmong(
            stem, {"pos", "position", "points", "coord", "coordinate",
                   "coordinates", "centre", "center"}))
    {
        return 0;
    }
    if (isAmong(stem, {"u", "v", "vel", "velocity"}))
    {
        return velocityQuantity;
    }
    if (isAmong(stem, {"omega", "spin", "angvel", "angularvelocity"}))
    {
        return spinQuantity;
    }
    return noQuantity;
}

int quantityNamed(const std::string_view bare)
{
    constexpr std::string_view letters = "xyzduvw";
    if (bare.size() < 2)
    {
        const std::size_t place = letters.find(bare);
        if (!bare.empty() && place != std::string::npos)
        {
            return static_cast<int>(place);
        }
        return noQuantity;
    }
    if (isAmong(bare, {"dp", "dia", "diam", "diameter"}))
    {
        return diameterQuantity;
    }
    const auto component = [](const std::string_view stem,
                              const std::string_view axes, const char axis)
    {
        const std::size_t place = axes.find(axis);
        const int first =
            place == std::string::npos ? noQuantity : vectorNamed(stem);
        return first == noQuantity ? first
                                   : first + static_cast<int>(place % 3);
    };
    // "xu" is LAMMPS's unwrapped x, and no velocity.
    const int axisLast =
        component(bare.substr(0, bare.size() - 1), "xyz012", bare.back());
    return axisLast != noQuantity || bare.size() == 2
               ? axisLast
               : component(bare.substr(1), "xyz", bare.front());
}

Column columnWithoutUnit(const std::string_view name)
{
    const std::string bare = bareName(name);
    const bool isRadius = isAmong(bare, {"r", "rad", "radius"});
    return {
        "", isRadius ? diameterQuantity : quantityNamed(bare), isRadius,
        startsWith(bare, "points")};
}

std::optional<double> lengthsPerMetre(std::string_view unit)
{
    if (unit.size() > 2 && unit.back() == 's')
    {
        unit.remove_suffix(1);
    }
    constexpr std::pair<std::string_view, double> lengths[]{
        {"m", 1},
        {"metre", 1},
        {"meter", 1},
        {"cm", 100},
        {"centimetre", 100},
        {"centimeter", 100},
        {"mm", 1e3},
        {"millimetre", 1e3},
        {"millimeter", 1e3},
        {"um", 1e6},
        {"micron", 1e6},
        {"micrometre", 1e6},
        {"micrometer", 1e6},
        {"nm", 1e9},
        {"in", 1 / 0.0254},
        {"inch", 1 / 0.0254},
        {"inche", 1 / 0.0254},
        {"ft", 1 / 0.3048}};
    for (const auto& [name, count] : lengths)
    {
        if (unit == name)
        {
            return count;
        }
    }
    return std::nullopt;
}

//- "mm" of "mm/s" or "mm s^-1"
std::optional<std::string_view> perSecond(const std::string_view unit)
{
    for (const std::string_view ending :
         {"/s", "/sec", "_s", "_per_s", "ps", "s-1", "s^-1"})
    {
        const std::size_t size = unit.size() - ending.size();
        if (unit.size() >= ending.size() && unit.substr(size) == ending)
        {
            const std::string_view rest = unit.substr(0, size);
            return rest.substr(0, rest.find_last_not_of(" .*") + 1);
        }
    }
    return std::nullopt;
}

//- Levenshtein's distance
std::size_t editsBetween(const std::string_view a, const std::string_view b)
{
    std::vector<std::size_t> edits(b.size() + 1);
    std::iota(edits.begin(), edits.end(), 0);
    for (const char letter : a)
    {
        std::size_t diagonal = edits[0]++;
        for (std::size_t j = 0; j < b.size(); ++j)
        {
            const std::size_t replaced = diagonal + (letter != b[j]);
            diagonal = edits[j + 1];
            edits[j + 1] = std::min({replaced, diagonal + 1, edits[j] + 1});
        }
    }
    return edits.back();
}

}
}

particleCsv::Column particleCsv::columnNamed(const std::string_view name)
{
    // A longer one is a remark, and would be slow to cut in every way.
    constexpr std::size_t longestName = 64;
    if (name.size() > longestName)
    {
        return {std::string(name)};
    }
    const std::string text = simplified(name);
    Column column = columnWithoutUnit(text);
    constexpr const char* beforeUnit = "([ \n_/,";
    for (std::size_t cut = text.find_first_of(beforeUnit);
         cut != std::string::npos && column.quantity == noQuantity;
         cut = text.find_first_of(beforeUnit, cut + 1))
    {
        Column start = columnWithoutUnit(text.substr(0, cut));
        const bool isBracket = text[cut] == '(' || text[cut] == '[';
        start.unit = trimmed(text.substr(isBracket ? cut : cut + 1));
        const bool isLastBracket =
            isBracket && text.find_first_of("([", cut + 1) == std::string::npos;
        if (start.quantity != noQuantity
            && (isLastBracket || unitsPerSI(start.unit, start.quantity)))
        {
            column = start;
        }
    }
    column.name = name;
    return column;
}

std::optional<double>
particleCsv::unitsPerSI(const std::string_view text, const int quantity)
{
    const std::string simple = simplified(text);
    std::string_view unit = trimmed(simple);
    if (unit.size() >= 2
        && ((unit.front() == '[' && unit.back() == ']')
            || (unit.front() == '(' && unit.back() == ')')))
    {
        unit = trimmed(unit.substr(1, unit.size() - 2));
    }
    if (startsWith(unit, "in "))
    {
        unit.remove_prefix(3);
    }
    if (quantity < velocityQuantity)
    {
        return lengthsPerMetre(unit);
    }
    const std::optional<std::string_view> travel = perSecond(unit);
    if (quantity < spinQuantity)
    {
        return travel ? lengthsPerMetre(*travel) : std::nullopt;
    }
    constexpr double turn = 2 * 3.14159265358979323846;
    if (isAmong(unit, {"rpm", "rev/min"}))
    {
        return 60 / turn;
    }
    if (isAmong(unit, {"rev/s", "rps"}))
    {
        return 1 / turn;
    }
    if (travel && *travel == "deg")
    {
        return 360 / turn;
    }
    if (travel && isAmong(*travel, {"rad", "1", ""}))
    {
        return 1;
    }
    return std::nullopt;
}

bool particleCsv::resembles(
    const std::string_view name, const int vectorQuantity)
{
    const std::string text = simplified(name);
    std::string stem = bareName(text.substr(0, text.find_first_of("([", 1)));
    const auto isAxis = [](const char c)
    {
        return std::string_view("xyz0123").find(c) != std::string::npos;
    };
    const bool hasAxis = stem.size() > 1 && isAxis(stem.back());
    if (hasAxis)
    {
        stem.pop_back();
    }
    const auto has = [&](const char* part)
    {
        return stem.find(part) != std::string::npos;
    };
    // As in "u_knots" and "vx particle"
    const int leading =
        quantityNamed(bareName(text.substr(0, text.find_first_of(" _/,"))));
    if (leading >= vectorQuantity && leading < vectorQuantity + 3
        && (!hasAxis || stem != "w"))
    {
        return true;
    }
    const bool isAngular = has("ang") || has("rot");
    if (vectorQuantity == velocityQuantity)
    {
        return !isAngular
               && (has("veloc") || has("speed") || startsWith(stem, "vel")
                   || editsBetween(stem, "velocity") <= 3
                   || (hasAxis && editsBetween(stem, "vel") <= 2
                       && stem.find('v') != std::string::npos)
                   || isAmong(stem, {"u", "v", "up", "vp", "vxp", "uu", "vv"}));
    }
    return has("omeg") || has("spin") || editsBetween(stem, "omega") <= 2
           || editsBetween(stem, "angularvelocity") <= 3
           || (isAngular && (has("vel") || has("speed") || has("rate")))
           || (hasAxis
               && (editsBetween(stem, "spin") <= 2 || startsWith(stem, "rot")
                   || isAmong(stem, {"w", "o", "om", "av"})));
}

bool particleCsv::namesTime(const std::string_view name)
{
    return isAmong(
        bareName(name), {"time", "times", "timestep", "step", "frame"});
}
