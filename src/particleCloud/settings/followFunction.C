// SPDX-License-Identifier: GPL-3.0-or-later

#include "followFunction.H"
#include "TableBase.H"
#include "dictionaryChecks.H"
#include "readFunction.H"

namespace Foam
{
namespace
{

std::vector<double>
dividedSpans(const scalarField& corners, const int nParts, const scalar delay)
{
    std::vector<double> times;
    for (label row = 1; row < corners.size(); ++row)
    {
        const scalar step = (corners[row] - corners[row - 1]) / nParts;
        for (int n = 0; n < nParts; ++n)
        {
            times.push_back(delay + corners[row - 1] + n * step);
        }
    }
    times.push_back(delay + corners.last());
    return times;
}

template<class Type>
const Function1Types::TableBase<Type>* asTable(const Function1<Type>& function)
{
    return dynamic_cast<const Function1Types::TableBase<Type>*>(&function);
}

void followRows(
    const scalarField& rows, const bool repeats, const int nParts,
    const scalar delay, dem::Timeline& timeline)
{
    if (!repeats || rows.size() < 2)
    {
        timeline.addBreaks(dividedSpans(rows, nParts, delay));
        return;
    }
    std::vector<double> phases = dividedSpans(rows, nParts, -rows.first());
    phases.pop_back();
    timeline.cycles.push_back(
        {delay + rows.first(), rows.last() - rows.first(), std::move(phases)});
}

void followWave(
    const dictionary& wave, const word& key, const scalar delay,
    dem::Timeline& timeline)
{
    const scalar origin = wave.getOrDefault<scalar>("t0", 0);
    const auto function = makeFunction<scalar>(wave, key);
    const auto* table = asTable(*function);
    const scalarField values =
        table ? table->y()() : scalarField(1, function->value(origin));
    const scalar value = key == "period" ? min(values) : max(values);
    if (!(value > 0))
    {
        refuseEntry(wave, key, "Give a number above 0, or a table of them.");
    }
    const scalar period = key == "period" ? value : 1 / value;
    timeline.longestStep = min(timeline.longestStep, period / stepsInPeriod);

    if (wave.get<word>("type") == "square")
    {
        const scalar mark = wave.getOrDefault<scalar>(
            "mark", wave.getOrDefault<scalar>("markSpace", 1));
        const scalar share =
            mark / (mark + wave.getOrDefault<scalar>("space", 1));
        if (function->value(origin) == function->value(origin + 1))
        {
            timeline.cycles.push_back(
                {delay + origin, period, {0, share * period}});
        }
        else if (share > 0 && share < 1)
        {
            timeline.longestStep =
                min(timeline.longestStep, min(share, 1 - share) * period);
        }
    }
}

}
}

template<class Type>
void Foam::followFunction(
    const dictionary& dict, const word& key, const int nParts,
    const scalar delay, dem::Timeline& timeline)
{
    const dictionary details = functionCoefficients(dict, key);
    const word type = details.getOrDefault<word>("type", "");
    if (type == "table" || type == "tableFile" || type == "csvFile")
    {
        const auto function = makeFunction<Type>(dict, key);
        followRows(
            asTable(*function)->x()(),
            details.getOrDefault<word>("outOfBounds", "") == "repeat", nParts,
            delay, timeline);
    }
    else if (type == "step" || type.ends_with("Ramp"))
    {
        scalarField ends(2, details.getOrDefault<scalar>("start", 0));
        ends[1] += details.getOrDefault<scalar>("duration", 0);
        timeline.addBreaks(dividedSpans(ends, nParts, delay));
    }
    else if (type == "scale")
    {
        followFunction<scalar>(details, "scale", nParts, delay, timeline);
        followFunction<Type>(details, "value", nParts, delay, timeline);
    }
    else if (type == "sine" || type == "cosine" || type == "square")
    {
        followWave(
            details, details.found("period") ? "period" : "frequency", delay,
            timeline);
        followFunction<scalar>(details, "amplitude", nParts, delay, timeline);
        followFunction<Type>(details, "scale", nParts, delay, timeline);
        followFunction<Type>(details, "level", nParts, delay, timeline);
    }
}

template void Foam::followFunction<Foam::scalar>(
    const dictionary&, const word&, int, scalar, dem::Timeline&);
template void Foam::followFunction<Foam::vector>(
    const dictionary&, const word&, int, scalar, dem::Timeline&);
