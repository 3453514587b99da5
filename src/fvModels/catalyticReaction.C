// SPDX-License-Identifier: GPL-3.0-or-later

#include "catalyticReaction.H"
#include "FluidCoupling.H"
#include "addToRunTimeSelectionTable.H"
#include "cloudMeans.H"
#include "dictionaryChecks.H"
#include "readKinetics.H"
#include "solverQueries.H"
#include "withFileName.H"

namespace Foam::fv
{
defineTypeNameAndDebug(catalyticReaction, 0);
addToRunTimeSelectionTable(option, catalyticReaction, dictionary);

}

Foam::fv::catalyticReaction::catalyticReaction(
    const word& name, const word& modelType, const dictionary& dict,
    const fvMesh& mesh)
    : option(name, modelType, withFileName(dict), mesh)
{
    readSettings(dict);
}

void Foam::fv::catalyticReaction::readSettings(const dictionary& dict)
{
    allowOptionKeys(dict, {"rates", "alphaPacked", "deactivation"});
    alphaPacked_ = readNumber(dict, "alphaPacked", above(0).upTo(1), 0.634);

    // OpenFOAM warns of these names if the solver has no species.
    fieldNames_ = readSubDict(dict, "rates").toc();
    applied_.setSize(fieldNames_.size(), false);
    settings_ = dict;
}

bool Foam::fv::catalyticReaction::read(const dictionary& dict)
{
    readSettings(withFileName(dict));
    return option::read(dict);
}

Foam::scalar Foam::fv::catalyticReaction::readRate(
    const dictionary& step, const FluidCoupling& coupling)
{
    refuseUnknownKeys(
        step, {"k", "Da", "length", "products", "Ta", "Tref", "heat"});
    if (readOneKeyOf(step, {"k", "Da"}) == "k")
    {
        refuseInapplicable(step, {"length"}, "Da");
        return readNumber(step, "k", atLeast(0));
    }
    const scalar perLength = readNumber(step, "Da", atLeast(0))
                             / readNumber(step, "length", above(0));
    if (mag(coupling.cloud().gravity()) == 0)
    {
        refuseEntry(
            step, "Da",
            "It rests on the clusters' fall, so needs gravity. Give k.");
    }

    // Eq. 5.7
    const CloudMeans means = cloudMeans(coupling.cloud());
    const scalar fall =
        clusterFallSpeed(coupling.cloud(), means, coupling.rho());
    const scalar fraction = means.volume / gSum(mesh_.V().field());
    const scalar speed = fraction > 0 ? fall * alphaPacked_ / fraction : 0;
    firstSpeed_ = firstSpeed_ > 0 ? firstSpeed_ : speed;
    if (mag(speed - firstSpeed_) > 0.01 * firstSpeed_
        && !std::exchange(warnedOfDrift_, true))
    {
        WarningInFunction << describeEntry(step, "Da").c_str()
                          << " The particles have changed, and k changes to "
                          << "hold that number." << nl
                          << "    For a catalyst of fixed activity, give k."
                          << endl;
    }
    return perLength * speed;
}

std::vector<closures::ReactionStep> Foam::fv::catalyticReaction::steps(
    const wordList& species, const FluidCoupling& coupling, const bool withHeat)
{
    applied_ = true;
    const dictionary& rates = settings_.subDict("rates");
    std::vector<closures::ReactionStep> all;
    for (const word& reactant : fieldNames_)
    {
        const auto index =
            static_cast<int>(speciesIndex(rates, reactant, species));
        const bool plain = !rates.isDict(reactant);
        const dictionary& step =
            plain ? dictionary::null : rates.subDict(reactant);
        const scalar rate = plain ? readNumber(rates, reactant, atLeast(0))
                                  : readRate(step, coupling);
        if (!withHeat)
        {
            refuseThermalKeys(step);
        }
        all.push_back(
            {index, rate / alphaPacked_, readArrhenius(step),
             readProducts(step, species),
             readNumber(step, "heat", above(-GREAT), 0)});
    }
    return all;
}

void Foam::fv::catalyticReaction::addRates(
    const wordList& species, const FluidCoupling& coupling,
    std::vector<std::vector<scalar>>& columns)
{
    for (const closures::ReactionStep& step : steps(species, coupling, false))
    {
        step.addTo(columns, 1);
    }
}

std::vector<Foam::scalar>
Foam::fv::catalyticReaction::deactivationRates(const wordList& species) const
{
    return readBySpecies(
        readOptionalSubDict(settings_, "deactivation"), species);
}
