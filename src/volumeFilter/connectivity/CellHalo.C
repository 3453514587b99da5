// SPDX-License-Identifier: GPL-3.0-or-later

#include "CellHalo.H"
#include "beginSwap.H"
#include "deliverToRanks.H"

namespace Foam::filtering
{

label CellHalo::slotOf(const CellAddress address)
{
    if (address.rank == UPstream::myProcNo())
    {
        return address.cell;
    }
    const auto [entry, isNew] = remoteSlots_.try_emplace(address, nSlots());
    if (isNew)
    {
        remoteCells_.push_back(address);
    }
    return entry->second;
}

CellAddress CellHalo::addressOf(const label slot) const
{
    return slot < nCells_ ? CellAddress{UPstream::myProcNo(), slot}
                          : remoteCells_[slot - nCells_];
}

void CellHalo::connect()
{
    RecordsByRank<label> wanted;
    for (const auto& [address, slot] : remoteSlots_)
    {
        wanted[address.rank].push_back(address.cell);
        partners_[address.rank].slots.push_back(slot);
    }
    for (auto& [rank, cells] : deliverToRanks(wanted))
    {
        partners_[rank].cells = std::move(cells);
    }
    remoteSlots_.clear();
}

void CellHalo::swapBuffers() const
{
    if (partners_.empty())
    {
        return;
    }
    const label firstRequest = UPstream::nRequests();
    for (const auto& [rank, partner] : partners_)
    {
        beginSwap(
            rank, partner.outgoing.data(), partner.outgoing.size(),
            partner.incoming.data(), partner.incoming.size());
    }
    UPstream::waitRequests(firstRequest);
}

}
