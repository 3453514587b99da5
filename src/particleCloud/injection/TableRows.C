// SPDX-License-Identifier: GPL-3.0-or-later

#include "TableRows.H"
#include "particleCsv.H"

#include <algorithm>

bool particleCsv::splitRow(
    const std::string_view row, const char delimiter, Cells& cells)
{
    const bool isClosed = split(row, delimiter, cells);
    if (isClosed && cells.size() == 1
        && cells[0].find('"') == std::string::npos)
    {
        split(cells[0], delimiter, cells);
    }
    return isClosed;
}

bool particleCsv::holdsParticle(
    const std::string_view line, const char delimiter)
{
    std::string bare(line);
    bare.erase(std::remove(bare.begin(), bare.end(), '"'), bare.end());
    Cells cells;
    split(bare, delimiter, cells);
    return std::count_if(cells.begin(), cells.end(), finiteNumber) >= 4;
}

void particleCsv::TableRows::next()
{
    atEnd_ = !lines_.next();
    takeLine();
}

void particleCsv::TableRows::takeLine()
{
    text_ = lines_.line();
    row_ = lines_.row();
}

const particleCsv::Cells& particleCsv::TableRows::cells(const char delimiter)
{
    if (splitRow(text_, delimiter, cells_))
    {
        return cells_;
    }
    const std::string opening = shown(cells_.back());
    int nParticles = holdsParticle(text_, delimiter);
    joined_ = std::string(text_);
    int linesLeft = 100;
    do
    {
        // A stray quote must not swallow the particles below it.
        if (--linesLeft == 0 || !lines_.next()
            || (nParticles += holdsParticle(lines_.line(), delimiter)) > 1)
        {
            refuse(
                "the quote in " + opening + " is not closed.",
                "Close it, or remove it.");
        }
        joined_.append("\n").append(lines_.line());
        text_ = joined_;
    } while (!split(text_, delimiter, cells_));
    return cells_;
}

void particleCsv::TableRows::refuse(
    const std::string& fault, const std::string& remedy) const
{
    throw Refusal(row_, fault, remedy);
}
