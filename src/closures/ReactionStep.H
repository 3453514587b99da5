// SPDX-License-Identifier: GPL-3.0-or-later
// One first-order reaction, and how its rate follows the temperature.

#ifndef ReactionStep_H
#define ReactionStep_H

#include <algorithm>
#include <cmath>
#include <vector>

namespace closures
{

struct Arrhenius
{
    //- The activation energy over the gas constant
    double activationTemperature = 0;

    //- Of the temperature at which the factor is one
    double inverseReference = 0;

    double factor(const double T) const
    {
        // The limits keep a product with any rate finite.
        const double exponent =
            activationTemperature * (inverseReference - 1 / std::max(T, 1.0));
        return std::exp(std::clamp(exponent, -200.0, 100.0));
    }
};

struct ReactionStep
{
    int reactant = 0;

    //- For each unit of solid fraction
    double rate = 0;

    Arrhenius arrhenius;

    //- By species, the share of the reactant's mass that it gets
    std::vector<double> products;

    //- Given off by a kilogram of the reactant
    double heat = 0;

    //- To a ReactionNetwork's columns. A row after the species' gathers heat.
    void
    addTo(std::vector<std::vector<double>>& columns, const double factor) const
    {
        std::vector<double>& column = columns[reactant];
        column[reactant] -= factor * rate;
        for (std::size_t to = 0; to < column.size(); ++to)
        {
            column[to] +=
                factor * rate * (to < products.size() ? products[to] : heat);
        }
    }
};

}

#endif
