// SPDX-License-Identifier: GPL-3.0-or-later
// Send plain records to ranks that do not expect them. Not for every step: each
// rank asks every other for the size of its message.

#ifndef deliverToRanks_H
#define deliverToRanks_H

#include "PstreamBuffers.H"
#include "UIPstream.H"
#include "UOPstream.H"

#include <map>
#include <vector>

namespace Foam::filtering
{

template<class Record>
using RecordsByRank = std::map<label, std::vector<Record>>;

//- Take records by destination, and return those for this rank by sender
template<class Record>
RecordsByRank<Record> deliverToRanks(const RecordsByRank<Record>& outgoing)
{
    if (!UPstream::parRun())
    {
        return outgoing;
    }

    RecordsByRank<Record> incoming;
    PstreamBuffers buffers(UPstream::commsTypes::nonBlocking);
    for (const auto& [rank, records] : outgoing)
    {
        if (rank == UPstream::myProcNo())
        {
            incoming[rank] = records;
        }
        else if (!records.empty())
        {
            UOPstream stream(rank, buffers);
            stream << label(records.size());
            stream.write(
                reinterpret_cast<const char*>(records.data()),
                std::streamsize(records.size() * sizeof(Record)));
        }
    }

    labelList nBytes;
    buffers.finishedSends(nBytes);
    forAll(nBytes, rank)
    {
        if (nBytes[rank] > 0)
        {
            UIPstream stream(rank, buffers);
            std::vector<Record>& records = incoming[rank];
            records.resize(readLabel(stream));
            stream.read(
                reinterpret_cast<char*>(records.data()),
                std::streamsize(records.size() * sizeof(Record)));
        }
    }
    return incoming;
}

}

#endif
