// SPDX-License-Identifier: GPL-3.0-or-later
// Tangential history by particle ids, while no neighbour list holds it: across
// rebuilds, ranks and restarts.

#ifndef dem_ContactMemory_H
#define dem_ContactMemory_H

#include "Vec3.H"

#include <functional>
#include <vector>

namespace dem
{

struct ContactRecord
{
    static constexpr std::int64_t wall = -1;

    //- The lower id of a pair
    std::int64_t idA;
    std::int64_t idB;

    //- From A to B. It tells apart contacts with two walls or two images.
    Vec3 normal;

    //- Of A past B
    Vec3 shear;

    //- The angle that A has rolled beyond B, times the effective radius
    Vec3 roll{};
};

//- Takes a record, and the index of its particle A
using ContactVisitor = std::function<void(const ContactRecord&, int)>;

//- Looks records up by their two ids. They must outlive it, unchanged.
class ContactMemory
{
public:
    explicit ContactMemory(const std::vector<ContactRecord>& records)
        : records_(records)
    {
        while ((std::size_t{1} << bits_) < 2 * records.size())
        {
            ++bits_;
        }
        slots_.assign(std::size_t{1} << bits_, vacant);
        for (std::size_t index = 0; index < records.size(); ++index)
        {
            std::size_t slot = slotOf(records[index].idA, records[index].idB);
            while (slots_[slot] != vacant)
            {
                slot = next(slot);
            }
            slots_[slot] = static_cast<int>(index);
        }
    }

    bool empty() const { return records_.empty(); }

    template<class Visit>
    void forEach(
        const std::int64_t idA, const std::int64_t idB,
        const Visit& visit) const
    {
        for (std::size_t slot = slotOf(idA, idB); slots_[slot] != vacant;
             slot = next(slot))
        {
            const ContactRecord& record = records_[slots_[slot]];
            if (record.idA == idA && record.idB == idB)
            {
                visit(record);
            }
        }
    }

private:
    static constexpr int vacant = -1;

    std::size_t slotOf(const std::uint64_t idA, const std::uint64_t idB) const
    {
        constexpr std::uint64_t goldenRatio = 0x9e3779b97f4a7c15;
        return ((idA * goldenRatio) ^ idB) * goldenRatio >> (64 - bits_);
    }

    std::size_t next(const std::size_t slot) const
    {
        return (slot + 1) & (slots_.size() - 1);
    }

    const std::vector<ContactRecord>& records_;
    int bits_ = 1;
    std::vector<int> slots_;
};

}

#endif
