// SPDX-License-Identifier: GPL-3.0-or-later

#include "inlineCsvTables.H"
#include "TextLines.H"
#include "csvText.H"
#include "dictionaryChecks.H"
#include "labelList.H"
#include "particleCsv.H"
#include "primitiveEntry.H"

#include <fstream>

namespace Foam
{
namespace
{

struct CsvLayout
{
    scalar nHeaderLines;
    char separator = ',';
    bool merges;

    //- The time's first
    labelList columns;

    explicit CsvLayout(const dictionary& dict)
        : nHeaderLines(readWholeNumber(dict, "nHeaderLine", atLeast(0))),
          merges(readSwitch(dict, "mergeSeparators", false)),
          columns(
              1,
              label(readWholeNumber(dict, "refColumn", atLeast(0).upTo(1e6))))
    {
        const auto given = dict.getOrDefault<string>("separator", ",");
        if (given.size() != 1)
        {
            refuseEntry(dict, "separator", "Give one character, in quotes.");
        }
        separator = given[0];
        columns.append(dict.get<labelList>("componentColumns"));
        if ((columns.size() != 2 && columns.size() != 4) || min(columns) < 0)
        {
            refuseEntry(
                dict, "componentColumns",
                "Give one column for a number, or three for a vector. They "
                "count from 0.");
        }
    }
};

//- A spreadsheet's errors begin as comments do, but have numbers beside them.
bool isComment(const std::string_view line, const CsvLayout& layout)
{
    const std::size_t end = line.find(layout.separator);
    const std::string_view first = line.substr(0, end);
    const bool isError = first.size() > 1 && first[0] == '#'
                         && (first == "#N/A" || first.back() == '!'
                             || first.back() == '?' || first.back() == '#');
    return particleCsv::commentIn(line)
           && !(isError && end != std::string_view::npos);
}

scalarList
numbersInRow(const particleCsv::TextLines& lines, const CsvLayout& layout)
{
    particleCsv::Cells cells;
    particleCsv::split(lines.line(), layout.separator, cells);
    if (layout.merges)
    {
        cells.erase(std::remove(cells.begin(), cells.end(), ""), cells.end());
    }
    scalarList numbers;
    for (const label column : layout.columns)
    {
        if (column >= label(cells.size()))
        {
            lines.refuse(
                "there is no column " + std::to_string(column) + ".",
                "Columns count from 0. Check them, and the separator.");
        }
        const auto number = particleCsv::finiteNumber(cells[column]);
        if (!number)
        {
            lines.refuse(
                particleCsv::shown(cells[column]) + " is not a number.",
                "Mend it, or check nHeaderLine and the separator.");
        }
        numbers.append(*number);
    }
    return numbers;
}

//- As they would stand in a dictionary
tokenList readTableTokens(std::istream& file, const CsvLayout& layout)
{
    const token open(token::BEGIN_LIST);
    const token close(token::END_LIST);
    DynamicList<token> tokens({token(word("table")), open});
    scalar lastTime = -VGREAT;
    for (particleCsv::TextLines lines(file); lines.next();)
    {
        if (scalar(lines.row()) <= layout.nHeaderLines
            || particleCsv::isBlank(lines.line())
            || isComment(lines.line(), layout))
        {
            continue;
        }
        const scalarList row = numbersInRow(lines, layout);
        if (row[0] <= std::exchange(lastTime, row[0]))
        {
            lines.refuse(
                "the time does not rise.",
                "Sort the rows. For a jump, give two times a little apart.");
        }
        tokens.append({open, token(row[0])});
        if (row.size() == 2)
        {
            tokens.append({token(row[1]), close});
        }
        else
        {
            tokens.append(
                {open, token(row[1]), token(row[2]), token(row[3]), close,
                 close});
        }
    }
    if (lastTime == -VGREAT)
    {
        throw particleCsv::Refusal(
            "has no rows of numbers.\nCheck nHeaderLine.");
    }
    tokens.append(close);
    return tokens;
}

void inlineCsvTable(dictionary& function, const word& key)
{
    const CsvLayout layout(function);
    const string path = readPath(function, "file", ".");
    std::ifstream file(path, std::ios::binary);
    if (!file)
    {
        refuseEntry(
            function, "file", "Cannot open " + path + ". Check the path.");
    }
    try
    {
        function.set(new primitiveEntry(key, readTableTokens(file, layout)));
    }
    catch (const particleCsv::Refusal& refusal)
    {
        FatalErrorInFunction << "The table of " << key << ", " << path.c_str()
                             << ", " << refusal.what() << exit(FatalError);
    }
    function.set("type", word("table"));
    function.remove("file");
}

}
}

void Foam::inlineCsvTables(dictionary& functions)
{
    for (const word& key : functions.toc())
    {
        if (dictionary* function = functions.findDict(key))
        {
            inlineCsvTables(*function);
            if (function->getOrDefault<word>("type", "") == "csvFile")
            {
                inlineCsvTable(*function, key);
            }
        }
    }
}
