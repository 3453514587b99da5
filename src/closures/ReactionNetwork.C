// SPDX-License-Identifier: GPL-3.0-or-later

#include "ReactionNetwork.H"

#include <algorithm>
#include <cmath>

namespace
{

using Amounts = closures::ReactionNetwork::Amounts;

void multiply(
    const std::vector<Amounts>& columns, Amounts& values, Amounts& scratch)
{
    scratch.assign(values.size(), 0);
    for (std::size_t from = 0; from < values.size(); ++from)
    {
        for (std::size_t to = 0; to < values.size(); ++to)
        {
            scratch[to] += columns[from][to] * values[from];
        }
    }
    values.swap(scratch);
}

double unitDuration(const std::vector<Amounts>& columns)
{
    double fastest = 1e-100;
    for (std::size_t i = 0; i < columns.size(); ++i)
    {
        fastest = std::max(fastest, -columns[i][i]);
    }
    return 0.125 / fastest;
}

}

closures::ReactionNetwork::ReactionNetwork(std::vector<Amounts> columns)
    : rates_(std::move(columns)), unit_(unitDuration(rates_))
{
}

void closures::ReactionNetwork::advanceBySeries(
    Amounts& amounts, const double duration)
{
    term_ = amounts;
    double bound = 1;
    for (int order = 1; bound > 1e-15; ++order)
    {
        multiply(rates_, term_, product_);
        for (std::size_t i = 0; i < amounts.size(); ++i)
        {
            term_[i] *= duration / order;
            amounts[i] += term_[i];
        }
        bound *= duration / (4 * unit_ * order);
    }
}

const closures::ReactionNetwork::Matrix&
closures::ReactionNetwork::propagator(const std::size_t level)
{
    while (propagators_.size() <= level)
    {
        Matrix next(rates_.size(), Amounts(rates_.size(), 0));
        for (std::size_t i = 0; i < next.size(); ++i)
        {
            if (propagators_.empty())
            {
                next[i][i] = 1;
                advanceBySeries(next[i], unit_);
            }
            else
            {
                next[i] = propagators_.back()[i];
                multiply(propagators_.back(), next[i], product_);
            }
        }
        propagators_.push_back(std::move(next));
    }
    return propagators_[level];
}

void closures::ReactionNetwork::advance(Amounts& amounts, const double duration)
{
    double units = std::floor(duration / unit_);
    advanceBySeries(amounts, std::clamp(duration - units * unit_, 0.0, unit_));
    for (std::size_t level = 0; units > 0; ++level)
    {
        if (std::fmod(units, 2) > 0)
        {
            multiply(propagator(level), amounts, product_);
        }
        units = std::floor(units / 2);
    }
}
