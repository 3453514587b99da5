// SPDX-License-Identifier: GPL-3.0-or-later
#include "CovarianceBudget.H"
#include "foamCompat.H"

#include <map>

Foam::CovarianceBudget::CovarianceBudget(
    const Species& species, const Time& time)
    : species_(species), time_(time),
      table_(
          time, "species", "covarianceBudget",
          "Rates of the covariance with the solid fraction, in 1/s")
{
}

void Foam::CovarianceBudget::mark(
    const Cause cause, const scalarField& masses, const scalarField& solid)
{
    causes_.push_back(cause);
    const scalarField weighted(masses * solid);
    sums_.append(vector2D(sum(masses), sum(weighted)));
    for (const scalarField& values : species_.fractions)
    {
        sums_.append(
            vector2D(sumProd(masses, values), sumProd(weighted, values)));
    }
}

void Foam::CovarianceBudget::addReactionParts(
    const word& name, const scalar decay, const scalar variance,
    const scalar triple)
{
    table_.add(name + "_decay", decay);
    table_.add(name + "_variance", variance);
    table_.add(name + "_triple", triple);
}

void Foam::CovarianceBudget::endStep()
{
    List<vector2D> sums(sums_);
    combineOnAllRanks(sums, plusEqOp<vector2D>());
    const label stride = species_.names.size() + 1;
    forAll(species_.names, index)
    {
        std::map<Cause, scalar> rates;
        scalar last = 0;
        label first = 0;
        for (const Cause cause : causes_)
        {
            const vector2D& all = sums[first];
            const vector2D own = sums[first + 1 + index] / all.x();
            const scalar covariance = own.y() - own.x() * all.y() / all.x();
            rates[cause] += (covariance - last) / time_.deltaTValue();
            last = covariance;
            first += stride;
        }
        const word& name = species_.names[index];
        table_.add(name + "_convection", rates[Cause::convection]);
        table_.add(name + "_diffusion", rates[Cause::diffusion]);
        table_.add(name + "_solidChange", rates[Cause::solidChange]);
        table_.add(name + "_reaction", rates[Cause::reaction]);
    }
    table_.endRow();
    causes_.clear();
    sums_.clear();
}
