// SPDX-License-Identifier: GPL-3.0-or-later
#include "readKinetics.H"
#include "dictionaryChecks.H"

#include <numeric>

Foam::label Foam::speciesIndex(
    const dictionary& dict, const word& name, const wordList& species)
{
    if (!species.found(name))
    {
        refuseEntry(
            dict, name,
            "constant/speciesProperties has "
                + (species.empty() ? "no species" : "only " + listed(species))
                + ". Add it there, or correct the name.");
    }
    return species.find(name);
}

std::vector<Foam::scalar>
Foam::readBySpecies(const dictionary& dict, const wordList& species)
{
    std::vector<scalar> numbers(species.size(), 0);
    for (const word& name : dict.toc())
    {
        numbers[speciesIndex(dict, name, species)] =
            readNumber(dict, name, atLeast(0));
    }
    return numbers;
}

std::vector<Foam::scalar>
Foam::readProducts(const dictionary& step, const wordList& species)
{
    std::vector<scalar> shares =
        readBySpecies(readOptionalSubDict(step, "products"), species);
    if (std::accumulate(shares.begin(), shares.end(), 0.0) > 1 + 1e-9)
    {
        refuseEntry(
            step, "products",
            "These are shares of a mass. Make them add up to one or less.");
    }
    return shares;
}

closures::Arrhenius Foam::readArrhenius(const dictionary& step)
{
    if (!step.found("Ta"))
    {
        refuseInapplicable(step, {"Tref"}, "Ta");
    }
    return {
        readNumber(step, "Ta", atLeast(0), 0),
        step.found("Tref") ? 1 / readNumber(step, "Tref", atLeast(1)) : 0};
}

void Foam::refuseThermalKeys(const dictionary& step)
{
    refuseInapplicable(
        step, {"Ta", "Tref", "heat"},
        "the entry heat in constant/thermoProperties");
}
