// SPDX-License-Identifier: GPL-3.0-or-later
// Copies of other ranks' particles, and periodic images, by lists that stay
// fixed between rebuilds.

#ifndef Ghosts_H
#define Ghosts_H

#include "ContactMemory.H"
#include "Flights.H"
#include "Halo.H"
#include "PairSearch.H"

namespace Foam
{

class Ghosts
{
public:
    explicit Ghosts(const Halo& halo) : halo_(halo) {}

    void create(dem::Particles& particles);

    //- Those with a periodic image that no cyclic face shows
    void dropHidden(const dem::Particles&, dem::HotArray<dem::Pair>&) const;

    void update(dem::Particles& particles, bool shiftImages);

    //- The same, without waiting
    void send(dem::Particles& particles, bool shiftImages);

    bool haveArrived(bool wait);

    bool anyRemote() const;

    //- From each ghost's original to the ghost
    std::vector<dem::Vec3> shifts() const;

    //- Send news of owned particles, and append that of ghosts
    void tell(std::vector<dem::FlightNews>& news);

    void share(
        const dem::Particles&, std::vector<dem::ContactRecord>& records) const;

private:
    struct Source
    {
        int particle;
        int link;
    };

    const Halo& halo_;
    Neighbours::Mail<Source> sources_;
    Neighbours::Mail<dem::Motion> motionMail_;
    Neighbours::Mail<dem::Identity> identityMail_;
    std::vector<std::size_t> counts_;
    int nOwned_ = 0;

    //- Of the messages under way, or -1
    label firstRequest_ = -1;

    //- By owned particle, whether it has ghosts. Empty until it is needed.
    std::vector<bool> hasGhosts_;
};

}

#endif
