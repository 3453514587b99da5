// SPDX-License-Identifier: GPL-3.0-or-later

#include "catalyticReaction.H"
#include "FluidCoupling.H"
#include "addToRunTimeSelectionTable.H"
#include "cloudMeans.H"
#include "clusterCorrelations.H"
#include "dictionaryChecks.H"

namespace Foam::fv
{
defineTypeNameAndDebug(catalyticReaction, 0);
addToRunTimeSelectionTable(option, catalyticReaction, dictionary);

namespace
{

label indexOf(const dictionary& dict, const word& name, const wordList& species)
{
    if (!species.found(name))
    {
        refuseEntry(
            dict, name,
            "constant/speciesProperties has only " + listed(species)
                + ". Add it there, or correct the name.");
    }
    return species.find(name);
}

void addProducts(
    const dictionary& step, const wordList& species, const scalar rate,
    std::vector<scalar>& column)
{
    const dictionary& products = readOptionalSubDict(step, "products");
    scalar total = 0;
    for (const word& product : products.toc())
    {
        const scalar share = readNumber(products, product, atLeast(0).upTo(1));
        column[indexOf(products, product, species)] += share * rate;
        total += share;
    }
    if (total > 1 + 1e-9)
    {
        refuseEntry(
            step, "products",
            "These are shares of the reactant's mass. Make them add up to one "
            "or less.");
    }
}

}
}

Foam::fv::catalyticReaction::catalyticReaction(
    const word& name, const word& modelType, const dictionary& dict,
    const fvMesh& mesh)
    : option(name, modelType, dict, mesh)
{
    readSettings(dict);
}

void Foam::fv::catalyticReaction::readSettings(const dictionary& dict)
{
    refuseUnknownKeys(
        dict, {"type", "active", "libs", "log", "rates", "alphaPacked"});
    alphaPacked_ = readNumber(dict, "alphaPacked", above(0).upTo(1), 0.634);

    // OpenFOAM warns of these names if the solver has no species.
    fieldNames_ = readSubDict(dict, "rates").toc();
    applied_.setSize(fieldNames_.size(), false);
    settings_ = dict;
}

bool Foam::fv::catalyticReaction::read(const dictionary& dict)
{
    readSettings(dict);
    return option::read(dict);
}

Foam::scalar Foam::fv::catalyticReaction::readRate(
    const dictionary& step, const FluidCoupling& coupling) const
{
    refuseUnknownKeys(step, {"k", "Da", "length", "products"});
    if (readOneKeyOf(step, {"k", "Da"}) == "k")
    {
        refuseInapplicable(step, {"length"}, "Da");
        return readNumber(step, "k", atLeast(0));
    }
    const scalar perLength = readNumber(step, "Da", atLeast(0))
                             / readNumber(step, "length", above(0));
    const scalar gravity = mag(coupling.cloud().gravity());
    if (gravity == 0)
    {
        refuseEntry(
            step, "Da",
            "It rests on the clusters' fall, so needs gravity. Give k.");
    }

    // Eq. 5.7
    const CloudMeans means = cloudMeans(coupling.cloud());
    const scalar fall = closures::clusterFallSpeed(
        means.density / coupling.rho(), gravity, means.sauterDiameter);
    const scalar fraction = means.volume / gSum(mesh_.V().field());
    return fraction > 0 ? perLength * fall * alphaPacked_ / fraction : 0;
}

void Foam::fv::catalyticReaction::addRates(
    const wordList& species, const FluidCoupling& coupling,
    std::vector<std::vector<scalar>>& columns)
{
    applied_ = true;
    const dictionary& rates = settings_.subDict("rates");
    for (const word& reactant : fieldNames_)
    {
        const label index = indexOf(rates, reactant, species);
        const dictionary* step = rates.findDict(reactant);
        const scalar rate = (step ? readRate(*step, coupling)
                                  : readNumber(rates, reactant, atLeast(0)))
                            / alphaPacked_;
        columns[index][index] -= rate;
        if (step)
        {
            addProducts(*step, species, rate, columns[index]);
        }
    }
}
