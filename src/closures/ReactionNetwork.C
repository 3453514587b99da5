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

void addChange(
    const std::vector<Amounts>& columns, Amounts& values, Amounts& scratch)
{
    multiply(columns, values, scratch);
    for (std::size_t i = 0; i < values.size(); ++i)
    {
        values[i] += scratch[i];
    }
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

void closures::ReactionNetwork::addChangeBySeries(
    const Amounts& start, const double duration, Amounts& amounts)
{
    term_ = start;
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
                Amounts pure(rates_.size(), 0);
                pure[i] = 1;
                addChangeBySeries(pure, unit_, next[i]);
            }
            else
            {
                next[i] = propagators_.back()[i];
                addChange(propagators_.back(), next[i], product_);
                for (std::size_t to = 0; to < next.size(); ++to)
                {
                    next[i][to] += propagators_.back()[i][to];
                }
            }
        }
        propagators_.push_back(std::move(next));
    }
    return propagators_[level];
}

void closures::ReactionNetwork::advance(Amounts& amounts, const double duration)
{
    double units = std::floor(duration / unit_);
    addChangeBySeries(
        amounts, std::clamp(duration - units * unit_, 0.0, unit_), amounts);
    for (std::size_t level = 0; units > 0; ++level)
    {
        if (std::fmod(units, 2) > 0)
        {
            addChange(propagator(level), amounts, product_);
        }
        units = std::floor(units / 2);
    }
}
