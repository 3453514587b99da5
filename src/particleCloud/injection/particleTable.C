// SPDX-License-Identifier: GPL-3.0-or-later

#include "particleTable.H"
#include "DecimalMark.H"
#include "tableHeader.H"

#include <algorithm>

namespace particleCsv
{
namespace
{

//- Turns the rows below the header into particles
class TableBody
{
public:
    TableBody(
        TableRows& rows, const TableHeader& header, const Options& options)
        : rows_(rows), delimiter_(header.delimiter), columns_(header.columns)
    {
        for (std::size_t i = 0; i < columns_.size(); ++i)
        {
            if (namesTime(columns_[i].name) && !isIgnored(columns_[i], options))
            {
                times_.push_back({i, std::nullopt});
            }
        }
    }

    Particle particle()
    {
        const Cells& cells = fittingCells();
        refuseSummary(cells[0]);
        const Particle particle = columns_.particle(cells, rows_.row());
        for (std::size_t i = 0; i < columns_.size(); ++i)
        {
            if (columns_[i].quantity != noQuantity)
            {
                mark_.observe(cells[i], rows_.row());
            }
        }
        refuseSecondTime(cells);
        return particle;
    }

    void finish() const { mark_.requireSettled(delimiter_); }

private:
    bool fits(const Cells& cells) const
    {
        return cells.size() >= columns_.size()
               && std::all_of(
                   cells.begin() + columns_.size(), cells.end(),
                   [](const std::string_view cell) { return cell.empty(); });
    }

    const Cells& fittingCells()
    {
        const Cells& cells = rows_.cells(delimiter_);
        if (fits(cells))
        {
            return cells;
        }
        // Columns that were lined up by hand mix tabs and spaces.
        if (delimiter_ == '\t' && split(rows_.text(), ' ', aligned_)
            && aligned_.size() == columns_.size()
            && std::all_of(aligned_.begin(), aligned_.end(), finiteNumber))
        {
            return aligned_;
        }
        rows_.refuse(
            shown(rows_.text()) + " has " + std::to_string(cells.size())
                + " values, but the header names "
                + std::to_string(columns_.size()) + " columns.",
            "Give one value for each column, and name every column. Between "
            "commas, numbers need decimal points. A row that is no particle "
            "must begin with #.");
    }

    //- Its label would go unseen in a column that is not used.
    void refuseSummary(const std::string_view firstCell) const
    {
        if (firstCell.empty() || firstCell[0] < 'A')
        {
            return;
        }
        std::string label = simplified(firstCell);
        label.erase(label.find_last_not_of("s:") + 1);
        for (const char* summary :
             {"total", "grand total", "sum", "mean", "average"})
        {
            if (label == summary)
            {
                rows_.refuse(
                    shown(firstCell) + " marks a summary, and not a particle.",
                    "Remove the row, or begin it with #.");
            }
        }
    }

    void refuseSecondTime(const Cells& cells)
    {
        for (auto& [i, first] : times_)
        {
            if (!first)
            {
                first = cells[i];
            }
            if (cells[i] != *first)
            {
                rows_.refuse(
                    shown(columns_[i].name) + " changes from " + shown(*first)
                        + " to " + shown(cells[i])
                        + ", so the file seems to hold several snapshots.",
                    "Keep the rows of one. If all are meant to enter, list "
                    "the column in the injector's ignoreColumns.");
            }
        }
    }

    TableRows& rows_;
    char delimiter_;
    const ParticleColumns& columns_;
    DecimalMark mark_;
    Cells aligned_;

    //- Each column of times, with its first cell
    std::vector<std::pair<std::size_t, std::optional<std::string>>> times_;
};

}
}

particleCsv::Notes particleCsv::readTable(
    TextLines& lines, const Visitor& visit, const Options& options)
{
    Notes notes;
    TableRows rows(lines);
    const TableHeader header = readHeader(rows, options, notes);
    TableBody body(rows, header, options);
    std::int64_t nComments = 0;
    for (; !rows.atEnd(); rows.next())
    {
        if (isCommentRow(rows.text(), header.delimiter))
        {
            ++nComments;
        }
        else
        {
            visit(body.particle());
        }
    }
    body.finish();
    if (nComments > 0)
    {
        notes.push_back(
            "comments among the particles: " + std::to_string(nComments));
    }
    return notes;
}
