// SPDX-License-Identifier: GPL-3.0-or-later

#include "Ghosts.H"
#include "Timed.H"

#include <algorithm>
#include <unordered_set>
#include <utility>

void Foam::Ghosts::create(dem::Particles& particles)
{
    const Neighbours& neighbours = halo_.neighbours();
    sources_.resize(neighbours.size());
    identityMail_.resize(neighbours.size());
    for (std::size_t n = 0; n < sources_.size(); ++n)
    {
        sources_[n].clear();
        identityMail_[n].clear();
    }
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        halo_.forEachLinkAt(
            dem::xyz(particles.motion[i].position),
            [&](const int link)
            {
                const std::size_t n = halo_.link(link).neighbour;
                sources_[n].push_back({i, link});
                identityMail_[n].push_back(particles.identity[i]);
            });
    }

    counts_ = neighbours.exchangeCounts(identityMail_);
    particles.setGhostCount(static_cast<int>(Neighbours::total(counts_)));
    neighbours.exchange(
        identityMail_, counts_, particles.identity.data() + particles.nOwned());
    nOwned_ = particles.nOwned();
    hasGhosts_.clear();
    update(particles, true);
}

void Foam::Ghosts::dropHidden(
    const dem::Particles& particles, dem::HotArray<dem::Pair>& pairs) const
{
    if (!halo_.gates())
    {
        return;
    }
    const std::vector<dem::Vec3> ghostShifts = shifts();
    const auto isHidden = [&](const dem::Pair& pair)
    {
        const auto [owned, ghost] = std::minmax(pair.first, pair.second);
        if (ghost < nOwned_ || length(ghostShifts[ghost - nOwned_]) == 0)
        {
            return false;
        }

        // They may yet move into each other's sight.
        const dem::Motion& a = particles.motion[owned];
        const dem::Motion& b = particles.motion[ghost];
        return !halo_.gates()->open(
            dem::xyz(a.position), dem::xyz(b.position),
            min(a.radius(), b.radius()) / 2);
    };
    pairs.erase(
        std::remove_if(pairs.begin(), pairs.end(), isHidden), pairs.end());
}

void Foam::Ghosts::update(dem::Particles& particles, const bool shiftImages)
{
    send(particles, shiftImages);
    haveArrived(true);
}

void Foam::Ghosts::send(dem::Particles& particles, const bool shiftImages)
{
    const dem::Timed timed(dem::Phase::messages);
    dem::Motion* const ghosts = particles.motion.data() + particles.nOwned();
    const Neighbours& neighbours = halo_.neighbours();
    motionMail_.resize(sources_.size());
    std::size_t offset = 0;
    for (std::size_t n = 0; n < sources_.size(); offset += counts_[n++])
    {
        // This rank's own periodic images go straight to their places.
        dem::Motion* copy = ghosts + offset;
        if (neighbours.rank(n) != UPstream::myProcNo())
        {
            motionMail_[n].resize(sources_[n].size());
            copy = motionMail_[n].data();
        }
        for (const Source& source : sources_[n])
        {
            *copy = particles.motion[source.particle];
            if (shiftImages)
            {
                copy->position += packed(halo_.link(source.link).shift);
            }
            ++copy;
        }
    }
    firstRequest_ = neighbours.beginExchange(motionMail_, counts_, ghosts);
}

bool Foam::Ghosts::haveArrived(const bool wait)
{
    if (firstRequest_ < 0)
    {
        return true;
    }
    for (label n = firstRequest_; n < UPstream::nRequests() && !wait; ++n)
    {
        if (!UPstream::finishedRequest(n))
        {
            return false;
        }
    }
    const dem::Timed timed(dem::Phase::messages);
    UPstream::waitRequests(std::exchange(firstRequest_, -1));
    return true;
}

bool Foam::Ghosts::anyRemote() const
{
    const Neighbours& neighbours = halo_.neighbours();
    return neighbours.size() > 1
           || (neighbours.size() == 1
               && neighbours.rank(0) != UPstream::myProcNo());
}

std::vector<dem::Vec3> Foam::Ghosts::shifts() const
{
    Neighbours::Mail<dem::Vec3> mail(sources_.size());
    for (std::size_t n = 0; n < sources_.size(); ++n)
    {
        for (const Source& source : sources_[n])
        {
            mail[n].push_back(halo_.link(source.link).shift);
        }
    }
    std::vector<dem::Vec3> shifts(Neighbours::total(counts_));
    halo_.neighbours().exchange(mail, counts_, shifts.data());
    return shifts;
}

void Foam::Ghosts::tell(std::vector<dem::FlightNews>& news)
{
    if (hasGhosts_.empty())
    {
        hasGhosts_.resize(nOwned_);
        for (const std::vector<Source>& sources : sources_)
        {
            for (const Source& source : sources)
            {
                hasGhosts_[source.particle] = true;
            }
        }
    }

    // In the post, a particle goes by its place among that neighbour's ghosts.
    Neighbours::Mail<dem::FlightNews> mail(sources_.size());
    for (const dem::FlightNews& item : news)
    {
        for (std::size_t n = 0; n < mail.size() && hasGhosts_[item.particle];
             ++n)
        {
            const auto [first, end] = std::equal_range(
                sources_[n].begin(), sources_[n].end(),
                Source{item.particle, 0},
                [](const Source& a, const Source& b)
                { return a.particle < b.particle; });
            for (auto source = first; source != end; ++source)
            {
                mail[n].push_back(item);
                mail[n].back().particle =
                    static_cast<int>(source - sources_[n].begin());
            }
        }
    }

    const std::vector<std::size_t> arrivals =
        halo_.neighbours().exchangeCounts(mail);
    std::size_t next = news.size();
    news.resize(next + Neighbours::total(arrivals));
    halo_.neighbours().exchange(mail, arrivals, news.data() + next);
    int firstGhost = nOwned_;
    for (std::size_t n = 0; n < arrivals.size(); ++n)
    {
        for (std::size_t k = 0; k < arrivals[n]; ++k)
        {
            news[next++].particle += firstGhost;
        }
        firstGhost += static_cast<int>(counts_[n]);
    }
}

void Foam::Ghosts::share(
    const dem::Particles& particles,
    std::vector<dem::ContactRecord>& records) const
{
    Neighbours::Mail<dem::ContactRecord> mail(sources_.size());
    for (std::size_t n = 0; n < sources_.size(); ++n)
    {
        if (halo_.neighbours().rank(n) == UPstream::myProcNo())
        {
            continue;
        }
        std::unordered_set<std::int64_t> ids;
        for (const Source& source : sources_[n])
        {
            ids.insert(particles.identity[source.particle].id);
        }
        for (const dem::ContactRecord& record : records)
        {
            if (ids.count(record.idA) > 0)
            {
                mail[n].push_back(record);
            }
        }
    }
    halo_.neighbours().exchange(mail, records);
}
