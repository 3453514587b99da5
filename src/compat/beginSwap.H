// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef beginSwap_H
#define beginSwap_H

#include "UIPstream.H"
#include "UOPstream.H"

#include <cstring>

namespace Foam
{

//- Swap bytes with a rank, which may be this one. UPstream::waitRequests ends
// it.
inline void beginSwap(
    const int rank, const void* outgoing, const std::size_t outgoingBytes,
    void* incoming, const std::size_t incomingBytes)
{
    if (rank == UPstream::myProcNo())
    {
        if (outgoingBytes > 0)
        {
            std::memcpy(incoming, outgoing, outgoingBytes);
        }
        return;
    }
    if (incomingBytes > 0)
    {
        UIPstream::read(
            UPstream::commsTypes::nonBlocking, rank,
            static_cast<char*>(incoming),
            static_cast<std::streamsize>(incomingBytes));
    }
    if (outgoingBytes > 0)
    {
        UOPstream::write(
            UPstream::commsTypes::nonBlocking, rank,
            static_cast<const char*>(outgoing),
            static_cast<std::streamsize>(outgoingBytes));
    }
}

}

#endif
