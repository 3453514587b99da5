// SPDX-License-Identifier: GPL-3.0-or-later

#include "Neighbours.H"

#include <algorithm>
#include <numeric>

std::size_t Foam::Neighbours::indexOf(const int rank) const
{
    return std::lower_bound(ranks_.begin(), ranks_.end(), rank)
           - ranks_.begin();
}

std::size_t Foam::Neighbours::total(const std::vector<std::size_t>& counts)
{
    return std::accumulate(counts.begin(), counts.end(), std::size_t{0});
}
