// SPDX-License-Identifier: GPL-3.0-or-later
// All clusters together, beside the correlations of Capecelatro's chapter 4.

#include "FilteredParticles.H"
#include "FluidCoupling.H"
#include "ResultTable.H"
#include "addToRunTimeSelectionTable.H"
#include "cloudMeans.H"
#include "clusterCorrelations.H"
#include "findRegions.H"
#include "wallPolyPatch.H"

namespace Foam
{

class ClusterFigures : public CloudFunction
{
public:
    TypeName("clusterFigures");

    ClusterFigures(const word& name, const Time& time, const dictionary& dict)
        : CloudFunction(name, time),
          table_(time, name, typeName, "At each time, in SI units")
    {
        read(dict);
    }

    bool write() override;

private:
    void readSettings(const dictionary& dict) override;
    boolList cellsAtWalls() const;

    //- Of all clusters, or of those that touch a wall
    void addClusters(const Regions& regions, bool atWalls, scalar minVolume);

    void addCorrelations(scalar meanFraction);

    std::optional<FilterChoice> filter_;
    std::optional<FilteredParticles> fields_;
    vector up_;
    scalar deviations_ = 2;

    //- Negative for the default
    scalar minVolume_ = -1;

    ResultTable table_;
};

defineTypeNameAndDebug(ClusterFigures, 0);
addToRunTimeSelectionTable(functionObject, ClusterFigures, dictionary);

}

void Foam::ClusterFigures::readSettings(const dictionary& dict)
{
    allowKeys(dict, {"width", "deviations", "minVolume", "up"});
    filter_.emplace(dict, false);
    fields_.emplace(fieldMesh(), ParticleSelection());
    up_ = readUp(dict);
    deviations_ = readNumber(dict, "deviations", atLeast(0), 2);
    minVolume_ = readNumber(dict, "minVolume", atLeast(0), -1);
}

Foam::boolList Foam::ClusterFigures::cellsAtWalls() const
{
    boolList atWall(mesh().nCells(), false);
    for (const polyPatch& patch : mesh().boundaryMesh())
    {
        if (isA<wallPolyPatch>(patch))
        {
            UIndirectList<bool>(atWall, patch.faceCells()) = true;
        }
    }
    return atWall;
}

void Foam::ClusterFigures::addClusters(
    const Regions& regions, const bool atWalls, const scalar minVolume)
{
    scalarField volumes(mesh().cellVolumes());
    forAll(volumes, cell)
    {
        const label index = regions.ofCell[cell];
        if (index < 0 || regions.all[index].volume < minVolume
            || (atWalls && !regions.all[index].open))
        {
            volumes[cell] = 0;
        }
    }
    const scalarField& fraction = fields_->fraction;
    const scalar solid = gSum(volumes * fraction);
    const std::string stem = atWalls ? "wallCluster" : "cluster";
    table_.add(stem + "Share", solid / gSum(mesh().cellVolumes() * fraction));
    table_.add(stem + "Fraction", solid / (gSum(volumes) + ROOTVSMALL));
    table_.add(
        stem + "Fall",
        -(up_ & gSum(volumes * fields_->flux.primitiveField()))
            / (gSum(volumes * fields_->density.primitiveField()) + ROOTVSMALL));
}

void Foam::ClusterFigures::addCorrelations(const scalar meanFraction)
{
    table_.add("deviationIssangya", closures::issangyaDeviation(meanFraction));
    table_.add("deviationWang", closures::wangDeviation(meanFraction));
    table_.add("fractionHarris", closures::wallClusterFraction(meanFraction));
    if (!coupling())
    {
        return;
    }
    table_.add(
        "fallNoymer",
        clusterFallSpeed(cloud(), cloudMeans(cloud()), coupling()->rho()));
}

bool Foam::ClusterFigures::write()
{
    fields_->update(cloud(), *filter_, false);
    const scalarField& fraction = fields_->fraction;
    const Spread spread = spreadOf(mesh(), fraction);
    if (spread.mean == 0)
    {
        return true;
    }
    boolList inside(fraction.size());
    forAll(inside, cell)
    {
        inside[cell] = fraction[cell] > spread.threshold(deviations_);
    }
    const Regions regions =
        findRegions(mesh(), inside, fraction, cellsAtWalls());
    const scalar minVolume =
        minVolume_ >= 0
            ? minVolume_
            : 10 * cloud().settings().volumeOf(cloud().largestDiameter() / 2);

    table_.add("solidFraction", spread.mean);
    table_.add("deviation", spread.deviation);
    addClusters(regions, false, minVolume);
    addClusters(regions, true, minVolume);
    addCorrelations(spread.mean);
    table_.endRow();
    return true;
}
