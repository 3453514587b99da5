// SPDX-License-Identifier: GPL-3.0-or-later

#include "readDistributionModel.H"
#include "dictionaryChecks.H"
#include "distributionModel.H"
#include "readSizes.H"
#include "scalarList.H"

namespace Foam
{
namespace
{

//- Of the gamma distribution that massRosinRammler draws (d/scale)^n from
scalar massShareBetween(const scalar low, const scalar high, const scalar n)
{
    constexpr label nSteps = 1000;
    const scalar power = 3 / n;
    const auto reduced = [&](const scalar ratio)
    {
        return exp(min(n * log(max(ratio, 1e-30)), log(50 + 3 * power)));
    };
    const scalar step = (reduced(high) - reduced(low)) / nSteps;
    scalar share = 0;
    for (label i = 0; i < nSteps && step > VSMALL; ++i)
    {
        const scalar x = reduced(low) + (i + 0.5) * step;
        share += step * exp(power * log(x) - x - std::lgamma(power + 1));
    }
    return share;
}

bool hasPeakNear(const dictionary& coeffs, const scalar low, const scalar high)
{
    const auto peaks = coeffs.getOrDefault<scalarList>("expectation", {});
    const auto widths = coeffs.getOrDefault<scalarList>("variance", {});
    bool near = peaks.empty() || peaks.size() != widths.size();
    for (label i = 0; !near && i < peaks.size(); ++i)
    {
        near = max(low - peaks[i], peaks[i] - high) < 4 * widths[i];
    }
    return near;
}

//- Some releases draw until a diameter lies within the bounds.
void refuseEndlessDraws(const dictionary& coeffs, const word& type)
{
    const scalar low = readNumber(coeffs, "minValue", atLeast(0));
    const scalar high = readNumber(coeffs, "maxValue", atLeast(low));
    bool endless = type == "multiNormal" && !hasPeakNear(coeffs, low, high);
    if (type == "massRosinRammler" && coeffs.found("d"))
    {
        const scalar scale = readNumber(coeffs, "d", above(0));
        const scalar n = readNumber(coeffs, "n", above(0));
        endless = massShareBetween(low / scale, high / scale, n) < 1e-6;
    }
    if (endless)
    {
        refuseEntry(
            coeffs, "maxValue",
            "Hardly any of this distribution lies between minValue and "
            "maxValue. Widen them, and give all sizes in metres.");
    }
}

//- OpenFOAM's own complaints name no file, or end in a stack trace.
autoPtr<distributionModel>
constructOrRefuse(const dictionary& distribution, Random& random)
{
    const bool threw = FatalError.throwExceptions();
    const bool threwOnInput = FatalIOError.throwExceptions();
    autoPtr<distributionModel> model;
    string complaint;
    try
    {
        model = distributionModel::New(distribution, random);
    }
    catch (const error& fault)
    {
        complaint = fault.message();
    }
    FatalError.throwExceptions(threw);
    FatalIOError.throwExceptions(threwOnInput);
    if (model.get() == nullptr)
    {
        refuseEntry(
            distribution, "type",
            "OpenFOAM says: " + complaint
                + "\nCorrect that. For lambda, mu, sigma and weight, older "
                  "releases need d, expectation, variance and strength.");
    }
    return model;
}

//- Releases that lack the switch would take the curve for a density.
void refuseUnheededCumulative(const dictionary& distribution)
{
    const dictionary& coeffs = readSubDict(distribution, "generalDistribution");
    if (!readSwitch(coeffs, "cumulative", false))
    {
        return;
    }
    dictionary density(distribution);
    density.subDict("generalDistribution").remove("cumulative");
    const auto firstDraw = [](const dictionary& dict)
    {
        Random random(0);
        return constructOrRefuse(dict, random)->sample();
    };
    if (firstDraw(distribution) == firstDraw(density))
    {
        refuseEntry(
            coeffs, "cumulative",
            "This release of OpenFOAM lacks it. Give the density instead, or "
            "a sizeDistribution of type table in particleProperties.");
    }
}

}
}

Foam::wordList Foam::distributionModelNames()
{
    return distributionModel::dictionaryConstructorTablePtr_->sortedToc();
}

void Foam::warnOfUnusedCoefficients(const dictionary& distribution)
{
    const HashTable<wordList> keysByType{
        {"RosinRammler", {"minValue", "maxValue", "d", "lambda", "n"}},
        {"massRosinRammler", {"minValue", "maxValue", "d", "lambda", "n"}},
        {"normal",
         {"minValue", "maxValue", "expectation", "variance", "mu", "sigma"}},
        {"multiNormal",
         {"minValue", "maxValue", "expectation", "variance", "strength", "mu",
          "sigma", "weight"}},
        {"exponential", {"minValue", "maxValue", "lambda"}},
        {"uniform", {"minValue", "maxValue"}},
        {"fixedValue", {"value"}},
        {"binned", {"distribution"}},
        {"general", {"distribution", "cumulative"}}};
    const word type = distribution.get<word>("type");
    const dictionary& coeffs = readSubDict(distribution, type + "Distribution");
    for (const word& key : coeffs.toc())
    {
        if (keysByType.found(type) && !keysByType[type].found(key))
        {
            Info << "    Warning: " << entryText(coeffs, key).c_str()
                 << " is not used. Valid keys: "
                 << listed(keysByType[type]).c_str() << "." << nl;
        }
    }
}

Foam::autoPtr<Foam::distributionModel>
Foam::readDistributionModel(const dictionary& distribution, Random& random)
{
    const word type =
        readChoice(distribution, "type", distributionModelNames());
    const dictionary& coeffs = readSubDict(distribution, type + "Distribution");
    warnOfUnusedCoefficients(distribution);
    if (coeffs.found("minValue"))
    {
        refuseEndlessDraws(coeffs, type);
    }
    if (type.ends_with("RosinRammler"))
    {
        readNumber(coeffs, "d", above(0), 1);
        readNumber(coeffs, "n", above(0));
    }
    if (type == "fixedValue"
        && readNumber(coeffs, "value", atLeast(-1e30)) <= 0)
    {
        refuseEntry(distribution, "type", "Give it a positive value.");
    }
    if (type == "general")
    {
        refuseUnheededCumulative(distribution);
    }
    return constructOrRefuse(distribution, random);
}
