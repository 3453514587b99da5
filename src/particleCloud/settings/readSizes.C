// SPDX-License-Identifier: GPL-3.0-or-later

#include "readSizes.H"
#include "dictionaryChecks.H"
#include "distributionModel.H"
#include "readDistributionModel.H"
#include "Tuple2.H"

namespace Foam
{
namespace
{

dem::ShareBasis readBasis(const dictionary& dict, const word& fallback)
{
    return readChoice(dict, "basis", {"number", "mass"}, fallback) == "mass"
               ? dem::ShareBasis::mass
               : dem::ShareBasis::number;
}

bool givenByMass(const dictionary& dict)
{
    return readBasis(dict, "number") == dem::ShareBasis::mass;
}

//- In rows of equal ratio, since the fines are many though they weigh little
dem::SizeLaw tabulated(
    const std::function<scalar(scalar)>& shareBelow, const scalar smallest,
    const scalar largest, const dem::ShareBasis basis)
{
    constexpr label nRows = 1000;
    std::vector<dem::SizeShare> rows;
    for (label row = 0; row <= nRows; ++row)
    {
        const scalar diameter =
            largest * pow(smallest / largest, 1 - scalar(row) / nRows);
        rows.push_back({diameter, shareBelow(diameter) - shareBelow(smallest)});
    }
    return dem::sieveCurve(rows, basis);
}

dem::SizeLaw readLognormal(const dictionary& dict)
{
    refuseUnknownKeys(
        dict, {"type", "basis", "mean", "standardDeviation", "min", "max"});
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
    if (givenByMass(dict))
    {
        return tabulated(
            [&](const scalar d) { return law.shareBetween(smallest, d); },
            smallest, largest, dem::ShareBasis::mass);
    }
    return law.truncated(smallest, largest);
}

dem::SizeLaw readTable(const dictionary& dict)
{
    refuseUnknownKeys(dict, {"type", "basis", "fractions", "cumulative"});
    const dem::ShareBasis basis = readBasis(dict, word::null);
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

//- Samples would miss the fines, so this one is tabulated from its formula.
dem::SizeLaw
readRosinRammler(const dictionary& coeffs, const dem::ShareBasis basis)
{
    const word scaleKey = coeffs.found("lambda") ? "lambda" : "d";
    const scalar scale = readNumber(coeffs, scaleKey, above(0));
    const scalar n = readNumber(coeffs, "n", above(0));
    const scalar smallest = readNumber(coeffs, "minValue", above(0));
    const scalar largest = readNumber(coeffs, "maxValue", above(smallest));
    const auto shareBelow = [&](const scalar diameter)
    {
        return -std::expm1(-std::exp(min(n * log(diameter / scale), 5.0)));
    };
    if (shareBelow(largest) - shareBelow(smallest) < 1e-6)
    {
        refuseEntry(
            coeffs, scaleKey,
            "Hardly any of this distribution lies between minValue and "
            "maxValue. Widen them, and give all three in metres.");
    }
    return tabulated(shareBelow, smallest, largest, basis);
}

//- Each of OpenFOAM's draws stands for an equal mass of particles.
dem::SizeLaw readDistributionByMass(const dictionary& dict, const word& type)
{
    const dictionary& coeffs = readSubDict(dict, type + "Distribution");
    if (type == "RosinRammler" || type == "massRosinRammler")
    {
        warnOfUnusedCoefficients(dict);

        // The second gives the masses of a Rosin-Rammler curve by number.
        return readRosinRammler(
            coeffs, type == "RosinRammler" ? dem::ShareBasis::mass
                                           : dem::ShareBasis::number);
    }
    readNumber(coeffs, "minValue", above(0), 1);
    const dem::SizeLaw parcels = readDistributionLaw(dict);
    constexpr std::size_t nSamples = 100000;
    std::vector<dem::SizeShare> samples(nSamples);
    for (std::size_t n = 0; n < nSamples; ++n)
    {
        samples[n] = {parcels.draw(dem::Draws(n)), 1};
    }
    return dem::sizeClasses(samples, dem::ShareBasis::mass);
}

}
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
    refuseUnknownKeys(dict, {"type", "basis", word(type + "Distribution")});
    if (givenByMass(dict))
    {
        return readDistributionByMass(dict, type);
    }
    if (type.ends_with("RosinRammler") && !dict.found("basis"))
    {
        Info << "    Warning: " << entryText(dict, "type").c_str()
             << " is drawn by number, so the particles are far coarser than "
             << "OpenFOAM's parcels of equal mass. For those add basis mass, "
             << "or else basis number." << nl;
    }
    return readDistributionLaw(dict);
}
