// SPDX-License-Identifier: GPL-3.0-or-later

#include "AveragingFunction.H"
#include "SHA1Digest.H"
#include "Time.H"
#include "primitiveEntry.H"

void Foam::AveragingFunction::begin(
    const dictionary& dict, wordList keys, const label nScalars)
{
    byStep_ =
        !functionObject::postProcess
        && dict.getOrDefault<word>("executeControl", "timeStep") == "timeStep";
    keys.append(wordList{"timeStart", "executeControl", "executeInterval"});
    dictionary sampling;
    for (const word& key : keys)
    {
        if (const entry* given = dict.findEntry(key))
        {
            sampling.add(*given);
        }
    }
    settings_ = sampling.digest().str();
    if (functionObject::postProcess && totals_.size() == nScalars)
    {
        return;
    }

    totals_ = scalarField(nScalars, Zero);
    if (functionObject::postProcess || !foundProperty("sums"))
    {
        return;
    }
    const auto saved = getProperty<scalarList>("sums");
    if (getProperty<label>("formatVersion") == 1
        && saved.size() == totals_.size()
        && getProperty("settings", string()) == settings_)
    {
        totals_ = saved;
    }
    else
    {
        Info << name()
             << ": the saved sums are for other settings, or of a later "
             << "release, so the averages start afresh" << nl;
    }
}

void Foam::AveragingFunction::add(scalarField& sample)
{
    combineOnAllRanks(sample, plusEqOp<scalar>());
    totals_ += (byStep_ ? time_.deltaTValue() : 1) * sample;
    if (functionObject::postProcess)
    {
        return;
    }
    setProperty<label>("formatVersion", 1);
    setProperty("settings", settings_);

    // Tokens keep every digit, whatever writePrecision is.
    tokenList tokens(totals_.size() + 2, token(token::END_LIST));
    tokens.first() = token::BEGIN_LIST;
    forAll(totals_, i)
    {
        tokens[i + 1] = totals_[i];
    }
    propertyDict().set(new primitiveEntry("sums", std::move(tokens)));
}
