// SPDX-License-Identifier: GPL-3.0-or-later

#include "readSizes.H"
#include "dictionaryChecks.H"
#include "distributionModel.H"
#include "Tuple2.H"

namespace Foam
{
namespace
{

wordList distributionModelNames()
{
    return distributionModel::dictionaryConstructorTablePtr_->sortedToc();
}

dem::SizeLaw readLognormal(const dictionary& dict)
{
    refuseUnknownKeys(
        dict, {"type", "mean", "standardDeviation", "min", "max"});
    const dem::Lognormal law(
        readNumber(dict, "mean", above(0)),
        readNumber(dict, "standardDeviation", above(0)));
    const scalar smallest = readNumber(dict, "min", above(0));
    const scalar largest = readNumber(dict, "max", above(smallest));
    if (law.shareBetween(smallest, largest) < 0.01)
    {
        refuseEntry(
            dict, "mean",
            "Less than 1% of this distribution lies between min and max. Widen "
            "them, and give all four in metres.");
    }
    return law.truncated(smallest, largest);
}

dem::SizeLaw readTable(const dictionary& dict)
{
    refuseUnknownKeys(dict, {"type", "basis", "fractions", "cumulative"});
    const auto basis = readChoice(dict, "basis", {"number", "mass"}) == "mass"
                           ? dem::ShareBasis::mass
                           : dem::ShareBasis::number;
    const word key = readOneKeyOf(dict, {"fractions", "cumulative"});
    const bool cumulative = key == "cumulative";

    std::vector<dem::SizeShare> rows;
    dem::SizeShare last{1e-30, 0};
    scalar sum = 0;
    for (const auto& row : dict.get<List<Tuple2<scalar, scalar>>>(key))
    {
        if (row.first() <= last.diameter || row.first() > 1e30
            || row.second() < (cumulative ? last.share : 0))
        {
            refuseEntry(
                dict, key,
                "Row " + name(label(rows.size() + 1))
                    + " is out of order. Give (diameter share) rows with "
                      "positive, rising diameters, and shares that "
                    + (cumulative ? "never fall." : "are not negative."));
        }
        last = {row.first(), row.second()};
        rows.push_back(last);
        sum += last.share;
    }
    if (sum == 0 || (cumulative && rows[0].share != 0))
    {
        refuseEntry(
            dict, key,
            cumulative ? "Start with a share of 0, and end with a larger one."
                       : "Give at least one share above 0.");
    }
    return cumulative ? dem::sieveCurve(rows, basis)
                      : dem::sizeClasses(rows, basis);
}

}
}

Foam::autoPtr<Foam::distributionModel>
Foam::readDistributionModel(const dictionary& distribution, Random& random)
{
    // OpenFOAM answers bad bounds with a stack trace, so we look first.
    const word type =
        readChoice(distribution, "type", distributionModelNames());
    const dictionary& bounds = readSubDict(distribution, type + "Distribution");
    if (bounds.found("minValue"))
    {
        const scalar least = readNumber(bounds, "minValue", atLeast(0));
        readNumber(bounds, "maxValue", atLeast(least));
    }
    if (type == "fixedValue"
        && readNumber(bounds, "value", atLeast(-1e30)) <= 0)
    {
        refuseEntry(distribution, "type", "Give it a positive value.");
    }
    return distributionModel::New(distribution, random);
}

dem::SizeLaw Foam::readDistributionLaw(const dictionary& distribution)
{
    const auto random = std::make_shared<Random>();
    const std::shared_ptr<distributionModel> model(
        readDistributionModel(distribution, *random).ptr());
    const scalar largest = model->maxValue();
    const auto draw =
        [=, origin = describeEntry(distribution, "type")](dem::Draws draws)
    {
        random->reset(static_cast<label>(0x1p31 * draws.uniform()));
        const scalar diameter = model->sample();
        if (!std::isfinite(diameter) || diameter <= 0
            || diameter > (1 + 1e-6) * largest)
        {
            FatalErrorInFunction
                << origin.c_str() << nl << "It gave a diameter of " << diameter
                << ". Choose values that keep every diameter positive, and at "
                << "most " << largest << "." << exit(FatalError);
        }
        return min(diameter, largest);
    };

    // A law that gives nothing usable is refused before the run.
    draw(dem::Draws(0));
    return {draw, largest};
}

dem::SizeLaw Foam::readSizes(const dictionary& injector)
{
    if (readOneKeyOf(injector, {"diameter", "sizeDistribution"}) == "diameter")
    {
        return dem::oneSize(readNumber(injector, "diameter", above(0)));
    }
    const dictionary& dict = readSubDict(injector, "sizeDistribution");
    wordList types{"lognormal", "table"};
    types.append(distributionModelNames());
    const word type = readChoice(dict, "type", types);
    if (type == "lognormal")
    {
        return readLognormal(dict);
    }
    if (type == "table")
    {
        return readTable(dict);
    }
    refuseUnknownKeys(dict, {"type", word(type + "Distribution")});
    if (type == "massRosinRammler")
    {
        Info << "    Warning: " << entryText(dict, "type").c_str()
             << " is drawn as OpenFOAM draws it, for parcels of equal mass. "
             << "Single particles are then far coarser than its curve by "
             << "mass. Give that curve as a table with basis mass." << nl;
    }
    return readDistributionLaw(dict);
}
