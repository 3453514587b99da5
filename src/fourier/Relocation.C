// SPDX-License-Identifier: GPL-3.0-or-later
#include "Relocation.H"
#include "Pstream.H"

Foam::Relocation::Relocation(const labelList& ranks, const labelList& places)
{
    labelListList sources(Pstream::nProcs());
    labelListList targets(Pstream::nProcs());
    labelList counts(Pstream::nProcs(), 0);
    for (const label rank : ranks)
    {
        ++counts[rank];
    }
    forAll(counts, rank)
    {
        sources[rank].setSize(counts[rank]);
        targets[rank].setSize(std::exchange(counts[rank], 0));
    }
    forAll(ranks, index)
    {
        sources[ranks[index]][counts[ranks[index]]] = index;
        targets[ranks[index]][counts[ranks[index]]++] = places[index];
    }
    labelListList arrivals(Pstream::nProcs());
    Pstream::exchange<labelList, label>(targets, arrivals);

    std::vector<int> partners;
    forAll(sources, rank)
    {
        if (!sources[rank].empty() || !arrivals[rank].empty())
        {
            partners.push_back(rank);
            sent_.emplace_back(sources[rank].begin(), sources[rank].end());
            received_.emplace_back(
                arrivals[rank].begin(), arrivals[rank].end());
        }
    }
    partners_ = Neighbours(partners);
}

void Foam::Relocation::move(
    const scalar* from, const Neighbours::Mail<label>& taken, scalar* to,
    const Neighbours::Mail<label>& put) const
{
    Neighbours::Mail<scalar> mail(partners_.size());
    std::vector<std::size_t> counts(partners_.size(), 0);
    for (std::size_t n = 0; n < partners_.size(); ++n)
    {
        const bool stays = partners_.rank(n) == Pstream::myProcNo();
        mail[n].resize(stays ? 0 : taken[n].size());
        counts[n] = stays ? 0 : put[n].size();
        for (std::size_t i = 0; i < taken[n].size(); ++i)
        {
            (stays ? to[put[n][i]] : mail[n][i]) = from[taken[n][i]];
        }
    }
    std::vector<scalar> arrived(Neighbours::total(counts));
    partners_.exchange(mail, counts, arrived.data());
    const scalar* next = arrived.data();
    for (std::size_t n = 0; n < partners_.size(); ++n)
    {
        for (std::size_t i = 0; i < counts[n]; ++i)
        {
            to[put[n][i]] = *next++;
        }
    }
}
