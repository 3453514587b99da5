// SPDX-License-Identifier: GPL-3.0-or-later
// The probability density of one quantity, or the joint one of two, beside the
// Poisson and lognormal laws of Capecelatro's Eqs. 4.8 and 4.10.

#include "AveragingFunction.H"
#include "Draws.H"
#include "PdfAxis.H"
#include "ResultTable.H"
#include "addToRunTimeSelectionTable.H"
#include "demConversions.H"
#include "particlePoints.H"

namespace Foam
{
namespace
{

//- The sums begin with these, and go on with the bins
enum Moment
{
    weightSum,
    outsideSum,
    firstSum,
    secondSum,
    randomSum,
    nMoments
};

//- Continued between whole counts, and scaled to this mean and variance
scalar poisson(const scalar value, const scalar mean, const scalar variance)
{
    if (value < 0 || variance == 0)
    {
        return 0;
    }
    const scalar unit = variance / mean;
    const scalar count = value / unit;
    return exp(count * log(mean / unit) - mean / unit - lgamma(count + 1))
           / unit;
}

scalar lognormal(const scalar value, const scalar mean, const scalar variance)
{
    if (value <= 0 || mean <= 0 || variance < SMALL * sqr(mean))
    {
        return 0;
    }
    const scalar spread = std::log1p(variance / sqr(mean));
    return exp(-sqr(log(value / mean) + spread / 2) / (2 * spread))
           / (value * sqrt(2 * M_PI * spread));
}

}

class Pdf : public AveragingFunction
{
public:
    TypeName("pdf");

    Pdf(const word& name, const Time& time, const dictionary& dict)
        : AveragingFunction(name, time)
    {
        read(dict);
    }

    bool execute() override;

    bool write() override;

private:
    void readSettings(const dictionary& dict) override;

    label nAcross() const { return y_ ? y_->size() : 1; }

    bool hasPoisson() const { return x_->isSolidFraction() && !overParticles_; }

    //- What the solid fraction's variance would be at random, times the volume
    scalar randomVariance(const VolumeFilter& filter) const;

    bool overParticles_ = false;
    std::optional<PdfAxis> x_;
    std::optional<PdfAxis> y_;
    std::optional<FilterChoice> filter_;
    std::optional<FilteredParticles> fields_;
};

defineTypeNameAndDebug(Pdf, 0);
addToRunTimeSelectionTable(functionObject, Pdf, dictionary);

}

void Foam::Pdf::readSettings(const dictionary& dict)
{
    const wordList keys{"x", "y", "over", "width", "class"};
    allowKeys(dict, keys);
    overParticles_ = readChoice(dict, "over", {"cells", "particles"}, "cells")
                     == "particles";
    const bool inFluid = coupling() != nullptr;
    x_.emplace(readSubDict(dict, "x"), overParticles_, inFluid);
    y_.reset();
    if (dict.found("y"))
    {
        y_.emplace(readSubDict(dict, "y"), overParticles_, inFluid);
    }
    filter_.reset();
    if (x_->isSolidFraction() || (y_ && y_->isSolidFraction()))
    {
        filter_.emplace(dict, false);
    }
    else
    {
        refuseInapplicable(dict, {"width"}, "the quantity solidFraction");
        if (!overParticles_)
        {
            refuseInapplicable(
                dict, {"class"}, "solidFraction, or over particles");
        }
    }
    fields_.emplace(fieldMesh(), readClass(dict));
    beginSums<scalar>(dict, keys, nMoments + x_->size() * nAcross());
}

//- With random signs, the products of different particles cancel. That leaves
//  what they would give if none knew of the others, on any mesh.
Foam::scalar Foam::Pdf::randomVariance(const VolumeFilter& filter) const
{
    constexpr int nLanes = 8;
    const dem::Particles& particles = cloud().particles();
    std::vector<MeshPoint> points;
    std::vector<FilterValues> amounts;
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        if (!fields_->has(particles, i))
        {
            continue;
        }
        const dem::Identity& identity = particles.identity[i];
        const scalar volume = particles.volume(i);
        dem::Draws draws = dem::Draws(time_.timeIndex()).branch(identity.id);
        points.push_back(pointOf(identity));
        amounts.emplace_back();
        for (int lane = 0; lane < nLanes; ++lane)
        {
            setLane(
                amounts.back(), lane, draws.uniform() < 0.5 ? volume : -volume);
        }
    }
    std::vector<FilterValues> cells;
    filter.spread(points, amounts, cells);
    scalar sum = 0;
    forAll(mesh().cellVolumes(), cell)
    {
        for (int lane = 0; lane < nLanes; ++lane)
        {
            sum += mesh().cellVolumes()[cell] * sqr(laneOf(cells[cell], lane));
        }
    }
    return sum / nLanes;
}

bool Foam::Pdf::execute()
{
    const StrictErrors strict;
    auto sums = emptySample<scalar>();
    cloud().locate();
    AdaptiveFilter* filter =
        filter_ ? fields_->update(cloud(), *filter_, false) : nullptr;
    if (filter && hasPoisson())
    {
        sums[randomSum] = randomVariance(filter->first());
    }

    const dem::Particles& particles = cloud().particles();
    PdfAxis::Sources sources{
        *fields_, coupling(), overParticles_ ? &particles : nullptr, {}};
    for (int i = 0; overParticles_ && i < particles.nOwned(); ++i)
    {
        if (fields_->has(particles, i))
        {
            sources.chosen.push_back(i);
        }
    }
    const scalarField x(x_->sample(sources));
    const scalarField y(y_ ? y_->sample(sources) : scalarField());
    forAll(x, k)
    {
        const scalar weight = overParticles_ ? 1 : mesh().cellVolumes()[k];
        const label row = x_->binOf(x[k]);
        const label column = y_ ? y_->binOf(y[k]) : 0;
        sums[weightSum] += weight;
        sums[firstSum] += weight * x[k];
        sums[secondSum] += weight * sqr(x[k]);
        sums
            [row < 0 || column < 0 ? outsideSum
                                   : nMoments + row * nAcross() + column] +=
            weight;
    }
    addSample(sums);
    return true;
}

bool Foam::Pdf::write()
{
    const auto sums = totals<scalar>();
    const scalar weight = sums[weightSum];
    if (weight == 0)
    {
        return true;
    }
    const scalar mean = sums[firstSum] / weight;
    const scalar variance = sums[secondSum] / weight - sqr(mean);
    const scalar atRandom = sums[randomSum] / weight;
    ResultTable moments(time_, name(), "moments", "Of x, up to this time");
    moments.add("mean", mean);
    moments.add("variance", variance);
    moments.add("outside", sums[outsideSum] / weight);
    if (hasPoisson())
    {
        moments.add("randomVariance", atRandom);
    }
    moments.endRow();

    ResultTable table(
        time_, name(), typeName,
        "Up to this time, of " + x_->quantity()
            + (y_ ? " and " + y_->quantity() : ""));
    const scalar binSize = x_->binWidth() * (y_ ? y_->binWidth() : 1);
    for (label bin = 0; bin < x_->size() * nAcross(); ++bin)
    {
        const scalar x = x_->middle(bin / nAcross());
        table.add("x", x);
        if (y_)
        {
            table.add("y", y_->middle(bin % nAcross()));
        }
        table.add("pdf", sums[nMoments + bin] / (weight * binSize));
        if (!y_)
        {
            table.add("lognormal", lognormal(x, mean, variance));
        }
        if (!y_ && hasPoisson())
        {
            table.add("poisson", poisson(x, mean, atRandom));
        }
        table.endRow();
    }
    return true;
}
