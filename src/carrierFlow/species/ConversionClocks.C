// SPDX-License-Identifier: GPL-3.0-or-later
#include "ConversionClocks.H"
#include "EveryDigit.H"
#include "caseFiles.H"
#include "withFileName.H"

Foam::ConversionClocks::ConversionClocks(const objectRegistry& mesh)
    : state_(IOobject(
        "conversionClocks", mesh.time().timeName(), "uniform", mesh,
        IOobject::READ_IF_PRESENT, IOobject::AUTO_WRITE))
{
    withFileName(state_);
    requireFormatVersion(state_, 1);
}

void Foam::ConversionClocks::start(
    const word& name, const bool goesOn, const scalar mean)
{
    lastMeans_.set(name, mean);
    dictionary& clock = state_.subDictOrAdd("species").subDictOrAdd(name);
    if (clock.empty() || !goesOn)
    {
        setExactly(clock, "start", state_.time().value());
        setExactly(clock, "initial", mean);
        setExactly(clock, "time99", 0);
    }
}

void Foam::ConversionClocks::follow(
    const word& name, const scalar mean, ResultTable& table)
{
    const Time& time = state_.time();
    dictionary& clock = state_.subDict("species").subDict(name);
    const scalar goal = clock.get<scalar>("initial") / 100;
    const scalar last = std::exchange(lastMeans_[name], mean);
    if (clock.get<scalar>("time99") == 0 && goal > 0 && mean <= goal
        && last > goal)
    {
        // Within the step, the decay is taken to be exponential.
        const scalar share =
            log(last / goal) / log(last / max(mean, ROOTVSMALL * goal));
        const scalar taken = time.value() - (1 - share) * time.deltaTValue()
                             - clock.get<scalar>("start");
        setExactly(clock, "time99", taken);
        Info << "Species " << name << " is 99% converted after " << taken
             << " s" << nl;
    }
    for (const char* key : {"start", "initial", "time99"})
    {
        table.add(name + '_' + key, clock.get<scalar>(key));
    }
}
