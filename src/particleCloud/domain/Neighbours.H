// SPDX-License-Identifier: GPL-3.0-or-later
// Messages to and from a fixed set of ranks, which may include this one. Unlike
// PstreamBuffers, the cost does not grow with the number of ranks in the run.

#ifndef Neighbours_H
#define Neighbours_H

#include "beginSwap.H"

#include <vector>

namespace Foam
{

class Neighbours
{
public:
    //- One list for each neighbour
    template<class Type>
    using Mail = std::vector<std::vector<Type>>;

    Neighbours() = default;

    //- In rising order. Each of these ranks must list this one too.
    explicit Neighbours(std::vector<int> ranks) : ranks_(std::move(ranks)) {}

    std::size_t size() const { return ranks_.size(); }

    int rank(const std::size_t index) const { return ranks_[index]; }

    std::size_t indexOf(int rank) const;

    //- Receive counts[n] items from each neighbour n, one after the other.
    //  With no mail for this rank itself, its part is left as it is.
    template<class Type>
    void exchange(
        const Mail<Type>& outgoing, const std::vector<std::size_t>& counts,
        Type* incoming) const
    {
        UPstream::waitRequests(beginExchange(outgoing, counts, incoming));
    }

    //- The same, without waiting. Returns the first of UPstream's requests.
    template<class Type>
    label beginExchange(
        const Mail<Type>& outgoing, const std::vector<std::size_t>& counts,
        Type* incoming) const
    {
        const label firstRequest = UPstream::nRequests();
        for (std::size_t n = 0; n < size(); ++n)
        {
            beginSwap(
                ranks_[n], outgoing[n].data(),
                outgoing[n].size() * sizeof(Type), incoming,
                counts[n] * sizeof(Type));
            incoming += counts[n];
        }
        return firstRequest;
    }

    //- How many items each neighbour has for this rank
    template<class Type>
    std::vector<std::size_t> exchangeCounts(const Mail<Type>& outgoing) const
    {
        Mail<std::size_t> sizes;
        for (const std::vector<Type>& items : outgoing)
        {
            sizes.push_back({items.size()});
        }
        std::vector<std::size_t> counts(size());
        exchange(sizes, std::vector<std::size_t>(size(), 1), counts.data());
        return counts;
    }

    //- Append all that the neighbours send
    template<class Type>
    void exchange(const Mail<Type>& outgoing, std::vector<Type>& incoming) const
    {
        const std::vector<std::size_t> counts = exchangeCounts(outgoing);
        const std::size_t oldSize = incoming.size();
        incoming.resize(oldSize + total(counts));
        exchange(outgoing, counts, incoming.data() + oldSize);
    }

    static std::size_t total(const std::vector<std::size_t>& counts);

private:
    std::vector<int> ranks_;
};

}

#endif
