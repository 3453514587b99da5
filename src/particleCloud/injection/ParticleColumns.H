// SPDX-License-Identifier: GPL-3.0-or-later
// Checks the columns of a particle file, and turns their cells into particles.

#ifndef ParticleColumns_H
#define ParticleColumns_H

#include "columnNames.H"
#include "csvText.H"
#include "particleCsv.H"

namespace particleCsv
{

// Far beyond any real particle, and near enough that masses cannot overflow
constexpr double largestValue = 1e15;
constexpr double smallestLength = 1e-15;

//- Take their quantities from the columns that ignoreColumns names
void ignore(std::vector<Column>& columns, const Options&, std::int64_t row);

bool isIgnored(const Column& column, const Options& options);

class ParticleColumns
{
public:
    //- Refuses a column that is missing, with the advice, or repeated
    ParticleColumns(
        std::vector<Column> columns, std::int64_t headerRow,
        const std::string& advice);

    std::size_t size() const { return columns_.size(); }

    const Column& operator[](const std::size_t i) const { return columns_[i]; }

    //- From at least size() cells, in SI units
    Particle particle(const Cells& cells, std::int64_t row) const;

    //- Name the columns that are not used, and the vectors that are zero
    void describe(Notes& notes) const;

private:
    bool has(const int quantity) const { return sources_[quantity] >= 0; }

    void addSource(int place, std::int64_t row);

    std::vector<Column> columns_;

    //- For each quantity the column that gives it, or -1
    std::array<int, quantityNames.size()> sources_;

    //- Columns that give a quantity again, and must agree
    std::vector<int> twins_;
};

}

#endif
