// SPDX-License-Identifier: GPL-3.0-or-later
// Connected regions of few or many particles, measured and followed in time:
// Capecelatro sections 2.7.4 and 4.4.2.

#include "CloudFunction.H"
#include "FluidProperties.H"
#include "RegionTracker.H"
#include "ResultTable.H"
#include "addToRunTimeSelectionTable.H"
#include "volFields.H"

#include <algorithm>
#include <numeric>

namespace Foam
{

class BubblesAndClusters : public CloudFunction
{
public:
    TypeName("bubbles");

    BubblesAndClusters(
        const word& name, const Time& time, const dictionary& dict)
        : CloudFunction(name, time), table_(
                                         time, name, dict.get<word>("type"),
                                         "A row for each region, in SI units"),
          summary_(time, name, "summary", "All regions together")
    {
        read(dict);
    }

    //- Looking and writing go together, so that velocity spans two rows
    bool write() override;

private:
    void readSettings(const dictionary& dict) override;
    scalarField solidFraction() const;
    scalar solidThreshold(const scalarField& solid) const;
    boolList cellsAtOpenPatches() const;
    void keepAndSort(Regions& regions) const;
    void addShape(const Region& region);

    bool bubbles_ = true;
    word fieldName_;
    bool fieldIsFluid_ = true;

    //- Of the fraction of the phase that the regions are rich in
    std::optional<scalar> threshold_;

    scalar deviations_ = 2;
    scalar minVolume_ = 0;
    labelList openPatches_;
    std::unique_ptr<RegionTracker> tracker_;
    ResultTable table_;
    ResultTable summary_;
};

defineTypeNameAndDebug(BubblesAndClusters, 0);
addToRunTimeSelectionTable(functionObject, BubblesAndClusters, dictionary);
addNamedToRunTimeSelectionTable(
    functionObject, BubblesAndClusters, dictionary, clusters);

}

void Foam::BubblesAndClusters::readSettings(const dictionary& dict)
{
    allowKeys(
        dict, {"threshold", "deviations", "fluidFraction", "solidFraction",
               "minVolume", "openPatches"});
    bubbles_ = dict.get<word>("type") == "bubbles";
    threshold_.reset();
    if (dict.found("threshold") || (bubbles_ && !dict.found("deviations")))
    {
        refuseInapplicable(dict, {"deviations"}, "no threshold");
        threshold_ = readNumber(dict, "threshold", above(0).below(1), 0.8);
    }
    deviations_ = readNumber(dict, "deviations", atLeast(0), 2);

    fieldIsFluid_ = !dict.found("solidFraction");
    if (!fieldIsFluid_)
    {
        refuseInapplicable(dict, {"fluidFraction"}, "no solidFraction");
    }
    const IOdictionary transport(IOobject(
        "transportProperties", time_.constant(), mesh(),
        IOobject::READ_IF_PRESENT, IOobject::NO_WRITE, false));
    fieldName_ = dict.getOrDefault<word>(
        fieldIsFluid_ ? "fluidFraction" : "solidFraction",
        IOobject::groupName("alpha", continuousPhase(transport)));

    const auto* particles =
        mesh().findObject<ParticleCloud>(ParticleCloud::typeName);
    if (particles && fieldIsFluid_ && !dict.found("fluidFraction")
        && !(particles->particles().inFluid() && particles->settings().twoWay))
    {
        refuseEntry(
            dict, "solidFraction",
            "This run keeps no fluid fraction. Put a particleFields function "
            "before this one, and give its solidFraction.");
    }
    minVolume_ = readNumber(dict, "minVolume", atLeast(0), 0);

    const auto names = dict.getOrDefault<wordRes>("openPatches", {});
    openPatches_ = mesh().boundaryMesh().patchSet(names, false).sortedToc();
    if (!names.empty() && openPatches_.empty())
    {
        refuseEntry(dict, "openPatches", "It matches no patch. Correct it.");
    }
    const auto* p = mesh().findObject<volScalarField>("p");
    if (bubbles_ && p && !dict.found("openPatches"))
    {
        for (const fvPatchScalarField& values : p->boundaryField())
        {
            if (values.fixesValue())
            {
                openPatches_.append(values.patch().index());
            }
        }
    }
    if (bubbles_ && openPatches_.empty())
    {
        Info << name()
             << " has no openPatches, so any freeboard counts as a bubble"
             << nl;
    }
    if (!tracker_)
    {
        if (postProcess)
        {
            propertyDict().clear();
        }
        tracker_ = std::make_unique<RegionTracker>(
            fieldMesh(), name() + "Id", propertyDict());
    }
}

Foam::scalarField Foam::BubblesAndClusters::solidFraction() const
{
    const auto* known = mesh().findObject<volScalarField>(fieldName_);
    scalarField values(
        known ? known->primitiveField()
              : volScalarField(
                    IOobject(
                        fieldName_, time_.timeName(), mesh(),
                        IOobject::MUST_READ, IOobject::NO_WRITE, false),
                    fieldMesh())
                    .primitiveField());
    return fieldIsFluid_ ? scalarField(1 - values) : values;
}

Foam::scalar
Foam::BubblesAndClusters::solidThreshold(const scalarField& solid) const
{
    if (threshold_)
    {
        return bubbles_ ? 1 - *threshold_ : *threshold_;
    }
    return spreadOf(mesh(), solid)
        .threshold(bubbles_ ? -deviations_ : deviations_);
}

Foam::boolList Foam::BubblesAndClusters::cellsAtOpenPatches() const
{
    boolList open(mesh().nCells(), false);
    for (const label patch : openPatches_)
    {
        UIndirectList<bool>(open, mesh().boundaryMesh()[patch].faceCells()) =
            true;
    }
    return open;
}

//- The order, and with it each new id, does not depend on the ranks
void Foam::BubblesAndClusters::keepAndSort(Regions& regions) const
{
    const boundBox& bounds = mesh().bounds();
    std::vector<std::pair<std::array<long, 4>, label>> order;
    label index = 0;
    for (Region& region : regions.all)
    {
        region.weightedCentre =
            tracker_->nearestImage(region.weightedCentre, bounds.centre());
        const vector place =
            1e7 / mag(bounds.span()) * (region.weightedCentre - bounds.min());
        if (!region.open && region.volume >= minVolume_)
        {
            order.push_back(
                {{-std::lround(1e7 * std::log(region.volume)),
                  std::lround(place.z()), std::lround(place.y()),
                  std::lround(place.x())},
                 index});
        }
        ++index;
    }
    std::sort(order.begin(), order.end());

    labelList newIndices(index, -1);
    std::vector<Region> kept;
    for (const auto& entry : order)
    {
        newIndices[entry.second] = static_cast<label>(kept.size());
        kept.push_back(regions.all[entry.second]);
    }
    regions.all = kept;
    inplaceRenumber(newIndices, regions.ofCell);
}

void Foam::BubblesAndClusters::addShape(const Region& region)
{
    table_.add("diameter", equivalentDiameter(mesh(), region));
    const Ellipsoid shape = equivalentEllipsoid(mesh(), region);
    table_.add("a", shape.semiAxes.x());
    table_.add("b", shape.semiAxes.y());
    table_.add("c", shape.semiAxes.z());
    table_.add("aAxis_", shape.axes.x());
    table_.add("bAxis_", shape.axes.y());
    table_.add("endless", region.endless ? 1 : 0);
}

bool Foam::BubblesAndClusters::write()
{
    const scalarField solid = solidFraction();
    const scalar threshold = solidThreshold(solid);
    boolList inside(solid.size());
    forAll(solid, cell)
    {
        inside[cell] =
            bubbles_ ? solid[cell] < threshold : solid[cell] > threshold;
    }
    Regions regions = findRegions(
        mesh(), inside, bubbles_ ? scalarField(1 - solid) : solid,
        cellsAtOpenPatches());
    keepAndSort(regions);
    const std::vector<RegionTracker::Track> tracks =
        tracker_->follow(regions, propertyDict());

    scalar volume = 0;
    for (std::size_t n = 0; n < tracks.size(); ++n)
    {
        const Region& region = regions.all[n];
        const scalar richness = region.amount / region.volume;
        volume += region.volume;
        table_.add("id", tracks[n].id);
        table_.add("volume", region.volume);
        table_.add("solidFraction", bubbles_ ? 1 - richness : richness);
        table_.add("centre_", region.weightedCentre);
        addShape(region);
        table_.add("age", tracks[n].age);
        table_.add("U_", tracks[n].velocity);
        table_.add("growth", tracks[n].growth);
        table_.endRow();
    }
    summary_.add("count", static_cast<scalar>(tracks.size()));
    summary_.add("volume", volume);
    summary_.add("solidThreshold", threshold);
    summary_.endRow();
    Log << name() << ": count = " << static_cast<label>(tracks.size())
        << ", volume = " << volume << nl;
    if (postProcess || time_.writeTime())
    {
        tracker_->writeIds();
    }
    return true;
}
