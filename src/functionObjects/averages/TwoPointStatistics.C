// SPDX-License-Identifier: GPL-3.0-or-later
// The radial distribution function and the two-point velocity correlation along
// a periodic direction, from pairs of particles and from their filtered fields:
// Capecelatro Eqs. 4.11 and 6.10 to 6.13.

#include "AveragingFunction.H"
#include "CellColumns.H"
#include "FilteredParticles.H"
#include "ProfileBins.H"
#include "ResultTable.H"
#include "addToRunTimeSelectionTable.H"
#include "deliverToRanks.H"
#include "demConversions.H"

#include <algorithm>

namespace Foam
{
namespace
{

//- A volume of particles, and that times their velocity
struct Content
{
    scalar solid;
    vector flow;

    void add(const Content& other)
    {
        solid += other.solid;
        flow += other.flow;
    }
};

//- Over pairs, each weighted by the product of its two volumes
struct Products
{
    scalar weight;
    vector meanVelocity;
    scalar dotProduct;

    static Products of(const Content& a, const Content& b)
    {
        return {
            a.solid * b.solid, (a.solid * b.flow + b.solid * a.flow) / 2,
            a.flow & b.flow};
    }

    void add(const Products& other, const scalar factor)
    {
        weight += factor * other.weight;
        meanVelocity += factor * other.meanVelocity;
        dotProduct += factor * other.dotProduct;
    }
};

//- Over one group of columns, at one separation
struct PairSums
{
    Content single;

    //- Each over its cell's volume
    Products pairs;

    scalar distribution(const scalar volume) const
    {
        return single.solid > 0 ? pairs.weight * volume / sqr(single.solid) : 0;
    }

    scalar correlation() const
    {
        if (pairs.weight == 0)
        {
            return 0;
        }
        const vector mean = single.flow / single.solid;
        const scalar sum = pairs.dotProduct - 2 * (mean & pairs.meanVelocity);
        return (sum / pairs.weight + magSqr(mean)) / 2;
    }
};

enum Kind
{
    lagrangian,
    eulerian
};

struct Sums
{
    scalar volume;
    scalar level;
    std::array<PairSums, 2> kinds;
};

struct CellRecord
{
    label column;
    label layer;
    label group;
    scalar volume;
    scalar level;
    std::array<Content, 2> kinds;

    //- Of distinct particles
    Products pairsWithin;
};

}

class TwoPointStatistics : public AveragingFunction
{
public:
    TypeName("twoPointStatistics");

    TwoPointStatistics(
        const word& name, const Time& time, const dictionary& dict)
        : AveragingFunction(name, time)
    {
        read(dict);
    }

    bool execute() override;

    bool write() override;

private:
    void readSettings(const dictionary& dict) override;

    label nSeparations() const { return columns_->nLayers / 2 + 1; }

    std::vector<CellRecord> describeCells() const;
    void addColumn(const CellRecord* cells, std::vector<Sums>& sums) const;

    std::optional<FilterChoice> filter_;
    std::optional<FilteredParticles> fields_;
    std::optional<CellColumns> columns_;
    std::optional<ProfileBins> groups_;
};

defineTypeNameAndDebug(TwoPointStatistics, 0);
addToRunTimeSelectionTable(functionObject, TwoPointStatistics, dictionary);

}

void Foam::TwoPointStatistics::readSettings(const dictionary& dict)
{
    const wordList keys{"direction", "groups",   "class",
                        "width",     "adaptive", "particlesInFilter"};
    allowKeys(dict, keys);
    filter_.emplace(dict, true);
    fields_.emplace(fieldMesh(), readClass(dict));
    columns_.emplace(mesh(), cloud().periods(), dict);
    groups_.reset();
    if (dict.found("groups"))
    {
        const dictionary& groups = readSubDict(dict, "groups");
        refuseUnknownKeys(groups, {"normal", "axis", "origin", "bins"});
        groups_.emplace(mesh(), groups);
        const point middle = mesh().bounds().centre();
        const vector& period = columns_->period;
        if (mag(groups_->level(middle + period) - groups_->level(middle))
            > 1e-4 * mag(period))
        {
            refuseEntry(
                dict, "groups",
                "They cut the columns. Give an axis along the direction, or a "
                "normal across it.");
        }
    }
    beginSums<Sums>(
        dict, keys, (groups_ ? groups_->size() : 1) * nSeparations());
}

std::vector<Foam::CellRecord> Foam::TwoPointStatistics::describeCells() const
{
    std::vector<CellRecord> cells(mesh().nCells());
    forAll(mesh().cellVolumes(), cell)
    {
        const scalar volume = mesh().cellVolumes()[cell];
        const scalar solid = volume * fields_->fraction[cell];
        cells[cell] = {
            columns_->column[cell],
            columns_->layer[cell],
            groups_ ? groups_->ofCell(cell) : 0,
            volume,
            groups_ ? groups_->level(mesh().cellCentres()[cell]) : 0,
            {{{0, Zero}, {solid, solid * fields_->velocity[cell]}}},
            {0, Zero, 0}};
    }
    const dem::Particles& particles = cloud().particles();
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        if (fields_->has(particles, i))
        {
            CellRecord& cell = cells[particles.identity[i].cell];
            const scalar solid = particles.volume(i);
            const Content own{
                solid, solid * toFoam(particles.motion[i].velocity)};
            cell.pairsWithin.add(Products::of(own, cell.kinds[lagrangian]), 2);
            cell.kinds[lagrangian].add(own);
        }
    }
    return cells;
}

void Foam::TwoPointStatistics::addColumn(
    const CellRecord* cells, std::vector<Sums>& sums) const
{
    const label nLayers = columns_->nLayers;
    for (label step = 0; step < nSeparations(); ++step)
    {
        Sums& row = sums[cells[0].group * nSeparations() + step];
        for (label layer = 0; layer < nLayers; ++layer)
        {
            const CellRecord& here = cells[layer];
            const CellRecord& there = cells[(layer + step) % nLayers];
            row.volume += here.volume;
            row.level += here.volume * here.level;
            for (const Kind kind : {lagrangian, eulerian})
            {
                row.kinds[kind].single.add(here.kinds[kind]);
                row.kinds[kind].pairs.add(
                    step == 0 && kind == lagrangian
                        ? here.pairsWithin
                        : Products::of(here.kinds[kind], there.kinds[kind]),
                    1 / here.volume);
            }
        }
    }
}

bool Foam::TwoPointStatistics::execute()
{
    fields_->update(cloud(), *filter_, false);
    filtering::RecordsByRank<CellRecord> outgoing;
    for (const CellRecord& cell : describeCells())
    {
        outgoing[cell.column % Pstream::nProcs()].push_back(cell);
    }
    std::vector<CellRecord> cells;
    for (const auto& sent : filtering::deliverToRanks(outgoing))
    {
        cells.insert(cells.end(), sent.second.begin(), sent.second.end());
    }
    std::sort(
        cells.begin(), cells.end(),
        [](const CellRecord& a, const CellRecord& b)
        { return std::tie(a.column, a.layer) < std::tie(b.column, b.layer); });

    auto sums = emptySample<Sums>();
    for (std::size_t first = 0; first < cells.size();
         first += columns_->nLayers)
    {
        addColumn(&cells[first], sums);
    }
    addSample(sums);
    return true;
}

bool Foam::TwoPointStatistics::write()
{
    ResultTable table(
        time_, name(), typeName, "Averages up to this time, in SI units");
    const scalar spacing = mag(columns_->period) / columns_->nLayers;
    label index = 0;
    for (const Sums& row : totals<Sums>())
    {
        const label step = index++ % nSeparations();
        if (row.volume == 0)
        {
            continue;
        }
        if (groups_)
        {
            table.add("position", row.level / row.volume);
        }
        table.add("separation", step * spacing);
        table.add(
            "gLagrangian", row.kinds[lagrangian].distribution(row.volume));
        table.add("gEulerian", row.kinds[eulerian].distribution(row.volume));
        table.add("RLagrangian", row.kinds[lagrangian].correlation());
        table.add("REulerian", row.kinds[eulerian].correlation());
        table.endRow();
    }
    return true;
}
